import { managerFor } from '../../support/layouts.js';
import { range } from '../../support/data.js';

export const VIEWPORT = 400;
const OVERSCAN = 200;
const REACH = 2 * VIEWPORT + 500;

/** Drives a masonry layout as a viewport does, with numbers in place of elements. It is the layout's source, too. */
export class MasonryReader {
  viewportSize = VIEWPORT;
  crossSize = 600;
  #measured = new Set();
  /** The entry that the reader is at, and how far the viewport starts past it. */
  #anchor = { index: 0, offset: 0 };
  #position = 0;

  constructor({ lanes, gap, estimate, entries }) {
    Object.assign(this, { lanes, gap, estimate, entries: entries.map((entry) => ({ ...entry })) });
    this.layout = managerFor('staggered').create(this);
    this.layout.update([], true);
    this.draw(true);
  }

  get count() {
    return this.entries.length;
  }

  isMeasured = (index) => this.#measured.has(this.entries[index]);
  sizeOf = (index) => (this.isMeasured(index) ? this.entries[index].size : this.estimate);
  spanOf = (index) => this.entries[index]?.span ?? 1;
  identityOf = (index) => this.entries[index];

  /** The entries from `margin` above the viewport to as far below it, with `start` counted from its top. */
  drawn(margin = OVERSCAN) {
    const { first, last } = this.#around(margin);
    return range(Math.max(0, last - first + 1), first).map((index) => {
      const { start, lane, span } = this.layout.placeOf(index);
      const top = start - this.#position;
      return { index, lane, span, start: top, end: top + this.sizeOf(index) };
    });
  }

  scrollBy(distance) {
    this.#position = this.#clamp(this.#position + distance);
    this.#mark();
    this.draw(false);
  }

  jumpTo(index) {
    this.#anchor = { index, offset: 0 };
    this.draw(true);
  }

  resize(index, size) {
    this.entries[index].size = size;
    this.layout.update(this.isMeasured(index) ? [index] : [], false);
    this.draw(true);
  }

  /** `change` may do anything to the entries and the lanes. With `isAfresh` false, no entry may change its index. */
  edit(change, isAfresh = true) {
    const { index, offset } = this.#anchor;
    const held = this.entries[index];
    change();
    const found = this.entries.indexOf(held);
    this.#anchor = { index: found < 0 ? Math.min(index, this.count - 1) : found, offset };
    this.layout.update([], isAfresh);
    this.draw(true);
  }

  /**
   * Fills, measures and settles until nothing changes. A round that measures does not count toward the limit: each entry
   * is measured only once, and tiny entries under a large estimate rightly take many such rounds.
   */
  draw(isAtRest) {
    for (let round = 0; round < 30;) {
      const { index, offset } = this.#anchor;
      this.layout.fill(index, REACH - offset, offset + VIEWPORT + REACH);
      const isAtTop = index === 0 && offset <= 0 && this.#position === 0;
      this.#position = isAtTop ? 0 : this.#clamp(this.layout.placeOf(index).start + offset);
      const fresh = this.drawn().filter(({ index }) => !this.isMeasured(index));
      for (const { index } of fresh) this.#measured.add(this.entries[index]);
      this.layout.update(
        fresh.map(({ index }) => index),
        false,
      );
      if (fresh.length > 0) continue;
      this.#mark();
      if (!this.layout.settle(this.#around(0), isAtRest)) return;
      round++;
    }
    throw new Error('It never settles.');
  }

  #mark() {
    const { first, last } = this.#around(0);
    const seen = this.drawn(0).find(({ index, end }) => end > 0 && this.isMeasured(index));
    const index = this.#position === 0 ? 0 : (seen?.index ?? Math.min(first, Math.max(0, last)));
    const offset = this.#position === 0 ? 0 : this.#position - this.layout.placeOf(index).start;
    this.#anchor = { index, offset };
  }

  #around(margin) {
    return this.layout.rangeBetween(this.#position - margin, this.#position + VIEWPORT + margin);
  }

  #clamp(position) {
    return Math.max(0, Math.min(position, this.layout.extent - VIEWPORT));
  }
}
