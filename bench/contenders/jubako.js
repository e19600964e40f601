import { html } from 'jubako';
import { litTile } from './tile-lit.js';
import { rows, stage, tiles } from './wall.js';

const tileView = litTile(html);
const wall = Object.assign(document.createElement('jubako-recycler'), {
  items: rows,
  // prettier-ignore
  itemView: (row) => html`<h2>Row ${row}</h2><jubako-carousel .items=${tiles} .itemView=${(tile) => tileView(row, tile)}></jubako-carousel>`,
});
stage.append(wall);
