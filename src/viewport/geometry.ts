import type { Section } from '../content/entries.js';
import type { Layout } from '../layout/layout.js';
import { LinearLayout } from '../layout/linear-layout.js';

/** Once this many entries are measured, small changes of their mean no longer move the scrollbar. */
const ENOUGH_SAMPLES = 32;
const TOLERATED_DRIFT = 0.05;

/** Keeps measured sizes by identity, and a layout, which counts by index, in step with them. */
export class Geometry {
  readonly layout: Layout = new LinearLayout();
  /** About the mean of the measured sizes; absent until there is one. */
  typicalSize: number | undefined;
  readonly #sizes = new Map<unknown, number>();
  #total = 0;
  #samples = 0;
  #order: unknown;
  /** Where spinners, errors and placeholders stand. Their sizes say nothing about the data to come. */
  #provisional: number[] = [];

  has(identity: unknown): boolean {
    return this.#sizes.has(identity);
  }

  isInStepWith(entries: Section): boolean {
    return entries.order === this.#order;
  }

  /** Follows the entries to their new indices. */
  reindex(entries: Section): void {
    this.#order = entries.order;
    this.#provisional = [];
    this.layout.clearSizes();
    const known: [index: number, size: number][] = [];
    for (const [identity, size] of this.#sizes) {
      const index = entries.indexOf(identity);
      if (index >= 0) known.push([index, size]);
      else this.#remember(identity, undefined);
    }
    for (const [index, size] of known.sort((a, b) => a[0] - b[0])) this.layout.setSize(index, size);
  }

  /** Returns true if that moves anything. */
  record(identity: unknown, index: number, size: number): boolean {
    const before = this.typicalSize;
    const moves = this.layout.sizeOf(index) !== size;
    if (this.#sizes.get(identity) !== size) this.#remember(identity, size);
    this.layout.setSize(index, size);
    return moves || this.typicalSize !== before;
  }

  clearProvisional(entries: Section): void {
    for (const index of this.#provisional.splice(0)) {
      this.layout.setSize(
        index,
        index < entries.length ? this.#sizes.get(entries.identityAt(index)) : undefined,
      );
    }
  }

  setProvisional(index: number, size: number): void {
    this.#provisional.push(index);
    this.layout.setSize(index, size);
  }

  #remember(identity: unknown, size: number | undefined): void {
    const old = this.#sizes.get(identity);
    if (size === undefined) this.#sizes.delete(identity);
    else this.#sizes.set(identity, size);
    // Entries of no size are left out, or one of them would make the whole list seem to fit.
    this.#total += (size ?? 0) - (old ?? 0);
    this.#samples += (size ? 1 : 0) - (old ? 1 : 0);
    if (this.#samples === 0) return;
    const mean = this.#total / this.#samples;
    const drift = Math.abs(mean - (this.typicalSize ?? 0)) / mean;
    if (drift > (this.#samples < ENOUGH_SAMPLES ? 0.0001 : TOLERATED_DRIFT)) this.typicalSize = mean;
  }
}
