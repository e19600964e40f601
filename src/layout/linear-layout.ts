import { firstPassing, type Range } from '../core/range.js';
import type { Layout, LayoutInput } from './layout.js';
import { SparseSizes } from './sparse-sizes.js';

/** One entry after another. */
export class LinearLayout implements Layout {
  #input: LayoutInput = { count: 0, estimate: 0, gap: 0 };
  #sizes = new SparseSizes();

  get extent(): number {
    const { count, gap } = this.#input;
    return count > 0 ? this.startOf(count) - gap : 0;
  }

  configure(input: LayoutInput): void {
    this.#input = input;
  }

  setSize(index: number, size: number | undefined): void {
    this.#sizes.set(index, size);
  }

  clearSizes(): void {
    this.#sizes = new SparseSizes();
  }

  startOf(index: number): number {
    const { estimate, gap } = this.#input;
    const measured = this.#sizes.countBefore(index);
    return this.#sizes.sumOfFirst(measured) + (index - measured) * estimate + index * gap;
  }

  sizeOf(index: number): number {
    return this.#sizes.get(index) ?? this.#input.estimate;
  }

  rangeBetween(from: number, to: number): Range {
    const { count, gap } = this.#input;
    // An entry of no size counts where it starts: it has to be drawn to be seen growing.
    const reachesIn = (index: number): boolean =>
      this.startOf(index + 1) - gap > from || this.startOf(index) >= from;
    return {
      first: firstPassing(count, reachesIn),
      last: firstPassing(count, (index) => this.startOf(index) >= to) - 1,
    };
  }
}
