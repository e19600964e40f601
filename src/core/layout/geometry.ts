import type { Section } from '../content/entries.js';
import type { ListContent } from '../content/list-content.js';
import type { Layout, LayoutManager, LayoutSource } from './layout.js';
import { LINEAR } from './linear-layout.js';
import { SparseSizes } from './sparse-sizes.js';

/** Once this many entries are measured, small changes of their mean no longer move the scrollbar. */
const ENOUGH_SAMPLES = 32;
const TOLERATED_DRIFT = 0.05;
const NONE: readonly number[] = [];

export interface GeometryInput extends Pick<
  LayoutSource,
  'isHorizontal' | 'gap' | 'viewportSize' | 'crossSize' | 'lanes' | 'estimate'
> {
  readonly manager: LayoutManager;
  /**
   * The sizes of spinners, errors and placeholders, by index. They are left out of the mean, because they say nothing
   * about the size of the data to come.
   */
  readonly provisional: ReadonlyMap<number, number> | undefined;
}

/** Stores measured sizes by entry identity, and keeps the layout, which works with indices, up to date with them. */
export class Geometry implements LayoutSource {
  count = 0;
  isHorizontal = false;
  gap = 0;
  viewportSize = 0;
  crossSize = 0;
  lanes = 1;
  estimate = 0;
  wide = NONE;
  layout: Layout = LINEAR.create(this);
  /** About the mean of the measured sizes; absent until there is one. */
  typicalSize: number | undefined;
  /** How many sizes that mean rests on. */
  samples = 0;
  provisional: GeometryInput['provisional'];
  /** Goes up whenever an entry may have got another position or size. */
  revision = 0;
  readonly #byIdentity = new Map<unknown, number>();
  #byIndex = new SparseSizes();
  #content: ListContent | undefined;
  #manager = LINEAR;
  #total = 0;
  #order: unknown;
  #items: unknown;
  /** The indices whose size has changed since the last call of `layout.update`. */
  #resized: number[] = [];
  #isAfresh = true;

  sizeOf(index: number): number {
    return this.layout.rectOf?.(index)?.size ?? this.#byIndex.get(index) ?? this.estimate;
  }

  isMeasured(index: number): boolean {
    return this.#byIndex.get(index) !== undefined;
  }

  sizeBefore(index: number): number {
    return this.#byIndex.sumBefore(index, this.estimate);
  }

  spanOf(index: number): number {
    return this.#content?.spanAt(index) ?? 1;
  }

  dataOf(index: number): unknown {
    const entry = this.#content?.entryAt(index);
    return entry?.status === 'ready' ? entry.data : undefined;
  }

  identityOf(index: number): unknown {
    return this.#content?.identityAt(index);
  }

  startOf(index: number): number {
    return this.layout.placeOf(index).start;
  }

  knows(identity: unknown): boolean {
    return this.#byIdentity.has(identity);
  }

  /** Whether any of these entries has been measured. */
  knowsAnyOf(entries: Section): boolean {
    return [...this.#byIdentity.keys()].some((identity) => entries.indexOf(identity) >= 0);
  }

  isInStepWith(content: ListContent): boolean {
    return content.order === this.#order;
  }

  /** Moves the measured sizes to their entries' new indices, and forgets the sizes of removed entries. */
  reindex(content: ListContent): void {
    this.#order = content.order;
    this.provisional = undefined;
    this.#byIndex = new SparseSizes();
    this.#isAfresh = true;
    const known: [index: number, size: number][] = [];
    for (const [identity, size] of this.#byIdentity) {
      const index = content.indexOf(identity);
      if (index >= 0) known.push([index, size]);
      else this.#remember(identity, undefined);
    }
    for (const [index, size] of known.sort((a, b) => a[0] - b[0])) this.#byIndex.set(index, size);
  }

  /** Brings the layout up to date. */
  configure(content: ListContent, input: GeometryInput): void {
    const { manager, gap, viewportSize, crossSize, lanes, estimate, provisional } = input;
    const hasChanged =
      content.length !== this.count || estimate !== this.estimate || viewportSize !== this.viewportSize;
    this.#isAfresh ||=
      manager !== this.#manager || gap !== this.gap || lanes !== this.lanes || crossSize !== this.crossSize;
    this.#isAfresh ||= this.layout.rectOf !== undefined && content.items?.contents !== this.#items;
    this.#items = content.items?.contents;
    this.isHorizontal = input.isHorizontal;
    this.#content = content;
    this.count = content.length;
    this.gap = gap;
    this.viewportSize = viewportSize;
    this.crossSize = crossSize;
    this.lanes = lanes;
    this.estimate = estimate;
    if (manager !== LINEAR) this.wide = content.wide;
    this.#setProvisional(provisional);
    if (manager !== this.#manager) this.layout = manager.create(this);
    this.#manager = manager;
    if (this.layout.fill) this.revision++;
    if (hasChanged || this.#isAfresh || this.#resized.length) {
      this.revision++;
      this.layout.update?.(this.#isAfresh ? this.#byIndex.indices : this.#resized, this.#isAfresh);
      this.#resized = [];
      this.#isAfresh = false;
    }
  }

  /** Stores a measured size. Returns true if the layout has to be updated as a result. */
  record(identity: unknown, index: number, size: number): boolean {
    const before = this.typicalSize;
    const moves =
      !this.layout.rectOf?.(index) &&
      (this.sizeOf(index) !== size || (this.layout.update !== undefined && !this.isMeasured(index)));
    if (this.#byIdentity.get(identity) !== size) this.#remember(identity, size);
    this.#setSize(index, size);
    return moves || (this.typicalSize !== before && this.typicalSize !== this.estimate);
  }

  #setProvisional(sizes: GeometryInput['provisional']): void {
    for (const index of this.provisional?.keys() ?? NONE) {
      if (!sizes?.has(index))
        this.#setSize(index, index < this.count ? this.#byIdentity.get(this.identityOf(index)) : undefined);
    }
    sizes?.forEach((size, index) => this.#setSize(index, size));
    this.provisional = sizes;
  }

  #setSize(index: number, size: number | undefined): void {
    if (this.#byIndex.get(index) === size) return;
    if (this.sizeOf(index) !== (size ?? this.estimate)) this.revision++;
    this.#byIndex.set(index, size);
    if (this.layout.update) this.#resized.push(index);
  }

  #remember(identity: unknown, size: number | undefined): void {
    const old = this.#byIdentity.get(identity);
    if (size === undefined) this.#byIdentity.delete(identity);
    else this.#byIdentity.set(identity, size);
    // Entries of size 0 are left out of the mean. Otherwise a single such entry could make the whole list seem to fit.
    const added = Math.max(0, size ?? 0);
    const removed = Math.max(0, old ?? 0);
    this.#total += added - removed;
    this.samples += Math.sign(added) - Math.sign(removed);
    if (this.samples === 0) return;
    const mean = this.#total / this.samples;
    const drift = Math.abs(mean - (this.typicalSize ?? 0)) / mean;
    if (drift > (this.samples < ENOUGH_SAMPLES ? 0.0001 : TOLERATED_DRIFT)) this.typicalSize = mean;
  }
}
