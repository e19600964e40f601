import { clamp } from '../../util/range.js';
import { firstPassing } from '../../util/search.js';

/** The measured sizes of a list and their prefix sums. The cost depends on how many are measured, not on the length. */
export class SparseSizes {
  readonly #indices: number[] = [];
  readonly #sizes: number[] = [];
  /** `#sums[n]` is the sum of the first n sizes. The array is truncated at a change, and extended again on demand. */
  readonly #sums: number[] = [0];

  /** The measured indices, in ascending order. */
  get indices(): readonly number[] {
    return [...this.#indices];
  }

  get(index: number): number | undefined {
    const slot = this.#countBefore(index);
    return this.#indices[slot] === index ? this.#sizes[slot] : undefined;
  }

  set(index: number, size: number | undefined): void {
    const slot = this.#countBefore(index);
    const replaced = this.#indices[slot] === index ? 1 : 0;
    if (size === undefined) {
      this.#indices.splice(slot, replaced);
      this.#sizes.splice(slot, replaced);
    } else if (slot === this.#indices.length || replaced) {
      this.#indices[slot] = index;
      this.#sizes[slot] = size;
    } else {
      this.#indices.splice(slot, 0, index);
      this.#sizes.splice(slot, 0, size);
    }
    this.#sums.length = Math.min(this.#sums.length, slot + 1);
  }

  /** How many of the entries before `index` are measured. */
  #countBefore(index: number): number {
    const indices = this.#indices;
    const count = indices.length;
    const first = indices[0] ?? 0;
    // Fast path, as this is the most frequent call in a frame: until the reader jumps, the indices are contiguous.
    if (count === 0 || indices[count - 1] === first + count - 1) return clamp(index - first, 0, count);
    return firstPassing(count, (slot) => (indices[slot] as number) >= index);
  }

  /** The sum of the sizes before `index`, with `estimate` for each that is not measured. */
  sumBefore(index: number, estimate: number): number {
    const count = this.#countBefore(index);
    const sums = this.#sums;
    for (let n = sums.length; n <= count; n++)
      sums.push((sums[n - 1] as number) + (this.#sizes[n - 1] as number));
    return (sums[count] as number) + (index - count) * estimate;
  }
}
