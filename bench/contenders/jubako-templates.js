import 'jubako';
import { filmAt, heightOf, rows, stage, tiles } from './wall.js';

// As for the other contenders, a film is worked out only when it is drawn.
class Tile {
  #film;

  constructor(row, tile) {
    this.row = row;
    this.tile = tile;
  }

  get film() {
    return (this.#film ??= filmAt(this.row, this.tile));
  }

  get height() {
    return heightOf(this.row);
  }
}

class Row {
  #tiles;

  constructor(row) {
    this.row = row;
  }

  get tiles() {
    return (this.#tiles ??= tiles.map((tile) => new Tile(this.row, tile)));
  }
}

const tile = `<div class="tile" style="height:{{height}}px"><div class="art" style="background:{{film.colour}}"></div><b>{{film.title}}</b><span>{{film.facts}}</span><button>Add</button></div>`;
const row = `<h2>Row {{row}}</h2><jubako-carousel items="{{tiles}}"><template>${tile}</template></jubako-carousel>`;
stage.innerHTML = `<jubako-recycler><template>${row}</template></jubako-recycler>`;
stage.firstChild.items = rows.map((row) => new Row(row));
