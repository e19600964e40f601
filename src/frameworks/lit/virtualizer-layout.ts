import type { EntryRect, Layout, LayoutManager, LayoutSource, Placement } from '../../core/layout/layout.js';
import { limitError } from '../../util/limits.js';
import { describe } from '../../util/messages.js';
import type { Range } from '../../util/range.js';
import { firstPassing } from '../../util/search.js';
import { arrange, type Arrangement, type LayoutClass, type LayoutSpecifier, type Placed } from './arrange.js';

/** The virtualizer's layouts work out the position of every item, and do so again whenever the items change. */
const MAX_ENTRIES = 200_000;

/**
 * Runs `grid()` or `masonry()` of `@lit-labs/virtualizer` as a `layoutManager`. Make it once, outside any render: a new
 * one lays the list out afresh.
 */
export function virtualizerLayout(specifier: LayoutSpecifier): LayoutManager {
  const type = (specifier as Partial<LayoutSpecifier> | undefined)?.type;
  if (typeof type !== 'function' || new (type as LayoutClass)(() => undefined).measureChildren) {
    throw new TypeError(
      `virtualizerLayout() got ${type ? 'a layout that measures its items' : describe(specifier)}. Give it grid() or masonry() of @lit-labs/virtualizer. In place of flow(), set no layoutManager.`,
    );
  }
  return { needsCrossSize: true, create: (source) => new VirtualizerLayout(specifier, source) };
}

/**
 * Entries that span all lanes, such as headings and the spinner, size themselves as in any list. The runs of entries
 * between them are arranged by the virtualizer's layout.
 */
class VirtualizerLayout implements Layout {
  extent = 0;
  lanes = 1;
  readonly #specifier: LayoutSpecifier;
  readonly #source: LayoutSource;
  /** An index stands for an entry that spans all lanes. */
  #parts: (Arrangement | number)[] = [];
  /** The sizes of those entries when the parts were last stacked. */
  #wideSizes = '';
  #wide = '';
  #starts: number[] = [];
  /** For each entry, the furthest end of any entry up to it. */
  #reaches: number[] = [];
  #placed: (Placed | undefined)[] = [];

  constructor(specifier: LayoutSpecifier, source: LayoutSource) {
    this.#specifier = specifier;
    this.#source = source;
  }

  update(_resized: readonly number[], isAfresh: boolean): void {
    const source = this.#source;
    const wide = source.wide.filter((index) => source.spanOf(index) === Infinity);
    const isNew = isAfresh || source.count !== this.#starts.length || wide.join() !== this.#wide;
    const wideSizes = wide.map((index) => source.sizeOf(index)).join();
    if (isNew) this.#arrange(wide);
    if (isNew || wideSizes !== this.#wideSizes) this.#stack();
  }

  placeOf(index: number): Placement {
    const placed = this.#placed[index];
    return {
      start: this.#starts[index] ?? this.extent,
      lane: placed?.lane ?? 0,
      span: placed ? 1 : this.lanes,
    };
  }

  rectOf(index: number): EntryRect | undefined {
    return this.#placed[index];
  }

  rangeBetween(from: number, to: number): Range {
    const { length } = this.#starts;
    return {
      first: firstPassing(length, (index) => (this.#reaches[index] as number) > from),
      last: firstPassing(length, (index) => (this.#starts[index] as number) >= to) - 1,
    };
  }

  #arrange(wide: readonly number[]): void {
    const source = this.#source;
    const fault = limitError(
      'virtualizerLayout() has too many entries',
      source.count,
      MAX_ENTRIES,
      'Use layout="grid".',
    );
    if (fault) throw fault;
    this.#parts = [];
    this.#wide = wide.join();
    let first = 0;
    for (const end of [...wide, source.count]) {
      const items = Array.from({ length: end - first }, (_, i) => source.dataOf(first + i));
      if (items.length > 0) this.#parts.push(arrange(this.#specifier, items, source));
      if (end < source.count) this.#parts.push(end);
      first = end + 1;
    }
    this.#placed = this.#parts.flatMap<Placed | undefined>((part) =>
      typeof part === 'number' ? [undefined] : part.placed,
    );
    this.lanes = this.#placed.reduce((lanes, placed) => Math.max(lanes, (placed?.lane ?? 0) + 1), 1);
  }

  #stack(): void {
    const wideSizes: number[] = [];
    const [starts, reaches]: [number[], number[]] = [[], []];
    let offset = 0;
    for (const part of this.#parts) {
      const size = typeof part === 'number' ? this.#source.sizeOf(part) : part.extent;
      if (typeof part === 'number') wideSizes.push(size);
      for (const entry of typeof part === 'number' ? [{ start: 0, size }] : part.placed) {
        starts.push(offset + entry.start);
        reaches.push(Math.max(reaches.at(-1) ?? 0, offset + entry.start + entry.size));
      }
      offset += size;
    }
    [this.#starts, this.#reaches, this.extent, this.#wideSizes] = [starts, reaches, offset, wideSizes.join()];
  }
}
