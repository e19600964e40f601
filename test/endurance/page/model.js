export const MAX_SIZE = 220;

/** What the list should show: the server's items, and what the reader has done to them. */
export class Model {
  /** `{ id, size, span, sticky, version, tiles }`, in order. An item is replaced, never changed. */
  items;
  /** What the server still has, while the list has a live edit that the server knows nothing of. */
  unedited;
  /** False from an edit until a rest at which everything has loaded. */
  isLoaded = false;
  /** `{ id, top }`: an item that has to be on screen, and perhaps where. Absent once the reader has moved on. */
  place;
  /** The ids of items of which one has to be on screen at the next rest, where no exact place can be told. */
  neighbourhood;
  /** Whether the reader of a list that sticks to its end is there. Absent where it may be either. */
  isAtEnd;
  /** The place of each row's carousel, as `{ id, left }`. */
  carouselPlaces = new Map();
  /** What each item's view has noted in `view.state`. */
  notes = new Map();
  /** Whether each item or tile is selected, by id: `undefined` where it may be either, and absent where it is not. */
  selected = new Map();
  /** `{ id }` while the list has to hold the focus, with an id where it is known which item does. */
  focus;
  #scene;
  #random;
  #serial = 0;

  constructor(scene, random) {
    this.#scene = scene;
    this.#random = random;
    this.startOver();
  }

  get served() {
    return this.unedited ?? this.items;
  }

  startOver() {
    this.items = this.#make(this.#scene.count);
    this.moved();
    this.isLoaded = false;
    this.carouselPlaces.clear();
    this.notes.clear();
    this.selected.clear();
    this.focus &&= {};
  }

  /** The reader has moved, to `place` if that is known. */
  moved(place) {
    this.place = place;
    this.isAtEnd = undefined;
  }

  /** The entries around the reader may have shifted, and brought the end into view. */
  unsettled() {
    this.place = undefined;
    this.isAtEnd ||= undefined;
  }

  /** Pages load afresh only as far as the reader. The rows beyond leave the list, and what is in them is forgotten. */
  refreshed(hasRows) {
    this.carouselPlaces.clear();
    for (const id of this.selected.keys()) if (id.includes('-')) this.selected.set(id, undefined);
    if (hasRows) this.notes.clear();
  }

  indexOf(id) {
    return this.items.findIndex((item) => item.id === id);
  }

  /** `index` may be one past the end. */
  edit(how, index, count) {
    const items = (this.items = [...this.items]);
    if (how === 'insert') items.splice(index, 0, ...this.#make(count));
    else if (how === 'remove') items.splice(index, count);
    else if (how === 'truncate') items.length = index;
    else if (how === 'move') items.splice(index + count, 0, ...items.splice(index, 1));
    else if (items[index]) this.renew(index, { size: this.#size(items[index].sticky) });
    this.isLoaded = false;
    this.unsettled();
    this.focus &&= {};
  }

  renew(index, changes) {
    const item = this.items[index];
    this.items = this.items.with(index, { ...item, ...changes, version: item.version + 1 });
  }

  #size(isSticky) {
    return this.#scene.name === 'wall' || isSticky ? this.#between(20, 60) : this.#between(20, MAX_SIZE);
  }

  #between(min, max) {
    return min + Math.floor(this.#random() * (max - min + 1));
  }

  #make(count) {
    return Array.from({ length: count }, () => {
      const sticky = this.#scene.hasSticky && this.#random() < 0.12;
      return {
        id: `i${this.#serial++}`,
        size: this.#size(sticky),
        span: this.#scene.hasSpans && this.#random() < 0.08 ? [2, 'all'][this.#between(0, 1)] : 1,
        sticky,
        version: 0,
        tiles: this.#between(1, 60),
      };
    });
  }
}

export const tilesOf = ({ id, tiles }) =>
  Array.from({ length: tiles }, (_, n) => ({ id: `${id}-${n}`, size: 70 + ((n * 37) % 60), version: 0 }));

export const labelOf = ({ id, version }) => `${id} v${version}`;
