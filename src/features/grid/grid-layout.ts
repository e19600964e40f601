import type { Layout, LayoutSource, Placement } from '../../core/layout/layout.js';
import { linesBetween } from '../../core/layout/linear-layout.js';
import { SparseSizes } from '../../core/layout/sparse-sizes.js';
import type { Range } from '../../util/range.js';
import { firstPassing } from '../../util/search.js';

/** An entry that spans several lanes, and the slot where it starts. A slot is `line * lanes + lane`. */
interface Wide {
  readonly index: number;
  readonly slot: number;
  readonly span: number;
}

/**
 * Places entries in lines of equal lanes. Each line is as long as its largest entry. Only the slots of wide entries are
 * stored; all other slots are computed from the preceding wide entry.
 */
export class GridLayout implements Layout {
  readonly #source: LayoutSource;
  #wide: Wide[] = [];
  #wideIndices: readonly number[] | undefined;
  #lineSizes = new SparseSizes();
  #count = 0;

  constructor(source: LayoutSource) {
    this.#source = source;
  }

  get lanes(): number {
    return this.#source.lanes;
  }

  get extent(): number {
    return this.#count > 0 ? this.#startOfLine(this.#lineCount) - this.#source.gap : 0;
  }

  update(resized: readonly number[], isAfresh: boolean): void {
    const { count, wide } = this.#source;
    // Adding or removing entries at the end can change the size of the lines there, so those are measured again.
    const formerEnd =
      isAfresh || count === this.#count
        ? []
        : [Math.min(count, this.#count) - 1, Math.min(count, this.#count)];
    const staleLines = isAfresh ? [] : [...formerEnd, ...resized].map((index) => this.lineOf(index));
    if (isAfresh) this.#lineSizes = new SparseSizes();
    if (isAfresh || wide !== this.#wideIndices) this.#placeWide(wide);
    this.#count = count;
    for (const line of new Set([
      ...staleLines,
      ...[...formerEnd, ...resized].map((index) => this.lineOf(index)),
    ])) {
      if (line >= 0) this.#lineSizes.set(line, this.#measureLine(line));
    }
  }

  placeOf(index: number): Placement {
    const slot = this.#slotOf(index);
    const span = Math.min(this.#source.spanOf(index), this.lanes);
    return { start: this.#startOfLine(Math.floor(slot / this.lanes)), lane: slot % this.lanes, span };
  }

  rangeBetween(from: number, to: number): Range {
    const { first, last } = linesBetween(this.#lineCount, this.#startOfLine, this.#source.gap, from, to);
    return { first: this.#firstOfLine(first), last: this.#firstOfLine(last + 1) - 1 };
  }

  get #lineCount(): number {
    return this.#count > 0 ? this.lineOf(this.#count - 1) + 1 : 0;
  }

  #placeWide(indices: readonly number[]): void {
    const { lanes } = this;
    this.#wideIndices = indices;
    this.#wide = [];
    for (const index of indices) {
      const span = Math.min(this.#source.spanOf(index), lanes);
      const slot = slotAfter(this.#wide.at(-1), index);
      const fits = (slot % lanes) + span <= lanes;
      this.#wide.push({ index, span, slot: fits ? slot : Math.ceil(slot / lanes) * lanes });
    }
  }

  #slotOf(index: number): number {
    const wide = this.#wide;
    const last = wide[firstPassing(wide.length, (n) => (wide[n] as Wide).index > index) - 1];
    return last?.index === index ? last.slot : slotAfter(last, index);
  }

  lineOf(index: number): number {
    return Math.floor(this.#slotOf(index) / this.lanes);
  }

  #firstOfLine(line: number): number {
    return firstPassing(this.#count, (index) => this.lineOf(index) >= line);
  }

  #measureLine(line: number): number | undefined {
    let size: number | undefined;
    for (let index = this.#firstOfLine(line); index < this.#count && this.lineOf(index) === line; index++) {
      if (this.#source.isMeasured(index)) size = Math.max(size ?? 0, this.#source.sizeOf(index));
    }
    return size;
  }

  readonly #startOfLine = (line: number): number =>
    this.#lineSizes.sumBefore(line, this.#source.estimate) + line * this.#source.gap;
}

function slotAfter(wide: Wide | undefined, index: number): number {
  return wide ? wide.slot + wide.span + (index - wide.index - 1) : index;
}
