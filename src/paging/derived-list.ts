import type { Key } from '../core/keys.js';
import { toError } from '../core/messages.js';
import { clamp } from '../core/range.js';
import type { BaseList } from './base-list.js';
import { CompositeList, keepPositions } from './composite-list.js';
import { endOf, mapDemand, pageNumberAt, type Contents, type Demand, type LoadedPage } from './contents.js';
import { failed } from './load-state.js';
import type { LoadState, LoadStates } from './types.js';

/** A filter may leave out this many pages in a row before the list gives up on an endless source. */
const MAX_BARREN_PAGES = 1000;

export interface Batch<T> {
  readonly items: readonly T[];
  readonly keys: readonly (Key | undefined)[];
}

/** How a list's pages become another's. Each hook gives the same batch again for the same input. */
export interface Step<T, U> {
  page(page: LoadedPage<T>): Batch<U>;
  /** What goes where two pages meet, or with one of them missing, at the true start or end. */
  seam?(before: LoadedPage<T> | undefined, after: LoadedPage<T> | undefined): Batch<U> | undefined;
}

/** A stretch of the new list, and the positions in the source that it stands for. */
interface Piece<U> extends LoadedPage<U> {
  at: number;
  readonly from: number;
  readonly span: number;
}

/** A list that is its first source, a page at a time, through a step. Placeholders stay as they are. */
export class DerivedList<T, U> extends CompositeList<U> {
  readonly #step: Step<T, U>;
  #pieces: Piece<U>[] = [];
  /** What the pieces were made from. */
  #basis: readonly unknown[] = [];
  #pagesDone = 0;
  #lastFilled: LoadedPage<T> | undefined;
  #isClosed = false;
  #barrenPages = 0;
  #fault: LoadState | undefined;

  constructor(sources: readonly BaseList<unknown>[], step: Step<T, U>) {
    super(sources);
    this.#step = step;
  }

  protected get source(): BaseList<T> {
    return this.sources[0] as BaseList<T>;
  }

  /** What the step depends on besides the source. When it changes, every page goes through the step again. */
  protected get stepInputs(): readonly unknown[] {
    return [];
  }

  faultAt(index: number): Error | undefined {
    const inSource = this.#toSource(index, false);
    return this.#fault?.error ?? this.source.faultAt(inSource);
  }

  override retry(): void {
    if (this.#fault) {
      this.#fault = undefined;
      this.#barrenPages = 0;
      this.recompose();
    }
    super.retry();
  }

  protected compose(old: Contents<U>): [Contents<U>, LoadStates] {
    const { contents: source, loadStates } = this.source;
    const hasStart = loadStates.prepend.endReached;
    const hasEnd = loadStates.append.endReached;
    const basis = [source.revision, source.origin, hasStart, ...this.stepInputs];
    const goesOn = basis.every((part, i) => part === this.#basis[i]) && (hasEnd || !this.#isClosed);
    this.#basis = basis;
    if (!goesOn) {
      this.#pieces = [];
      this.#pagesDone = this.#barrenPages = 0;
      this.#lastFilled = this.#fault = undefined;
      this.#isClosed = false;
    }
    try {
      if (!this.#fault) this.#takeIn(source, hasStart, hasEnd);
    } catch (error) {
      this.#fault = failed(toError(error));
    }

    const pieces = this.#pieces;
    // Pieces start out at their source's positions; after a prepend or a drop they go back to their own.
    const drift = goesOn ? 0 : (keepPositions(pieces, old) ?? 0);
    if (drift !== 0) for (const piece of pieces) piece.at -= drift;
    const [first, last] = [pieces[0], pieces.at(-1)];
    const origin = first ? first.from + source.origin - first.at : source.origin;
    const trailing = this.#fault
      ? 0
      : source.length - source.origin - (last ? last.from + last.span : -source.origin);
    const length = (last ? origin + endOf(last) : 0) + trailing;
    const contents = { pages: pieces, origin, length, revision: goesOn ? old.revision : {} };
    return [contents, this.#fault ? { ...loadStates, append: this.#fault } : loadStates];
  }

  protected distribute(demands: readonly Demand[]): (readonly Demand[] | undefined)[] {
    return [
      this.#fault
        ? []
        : demands.map((demand) => mapDemand(demand, (index, isLast) => this.#toSource(index, isLast))),
    ];
  }

  #takeIn({ pages, origin, length }: Contents<T>, hasStart: boolean, hasEnd: boolean): void {
    const step = this.#step;
    const isContinuing = this.#pagesDone > 0;
    for (; this.#pagesDone < pages.length; this.#pagesDone++) {
      const page = pages[this.#pagesDone] as LoadedPage<T>;
      const before = this.#lastFilled;
      const isFilled = page.items.length > 0;
      const isJoined = before ? endOf(before) === page.at : hasStart && page.at + origin === 0;
      const seam = isFilled && isJoined ? step.seam?.(before, page) : undefined;
      const batch = step.page(page);
      if (seam) this.#add(seam, page.at, 0);
      this.#add(batch, page.at, page.items.length);
      if (isFilled) this.#lastFilled = page;
      this.#barrenPages = batch.items.length > 0 ? 0 : this.#barrenPages + 1;
    }
    const last = this.#lastFilled;
    const isAtEnd = last
      ? endOf(last) + origin === length
      : hasStart && length === 0 && this.source.loadStates.refresh.status === 'loaded';
    if (hasEnd && isAtEnd && !this.#isClosed) {
      const seam = step.seam?.(last, undefined);
      if (seam) this.#add(seam, length - origin, 0);
      this.#isClosed = true;
    }
    if (isContinuing && !hasEnd && this.#barrenPages >= MAX_BARREN_PAGES) {
      throw new Error(
        `A transform left ${MAX_BARREN_PAGES} pages in a row empty, so paging stopped. Filter at the source instead.`,
      );
    }
  }

  #add({ items, keys }: Batch<U>, from: number, span: number): void {
    const last = this.#pieces.at(-1);
    const at = last ? endOf(last) + from - last.from - last.span : from;
    this.#pieces.push({ at, items, keys, from, span });
  }

  /** The ends map to the source's ends, so that a reader who sees all that a filter has left asks for more. */
  #toSource(index: number, isLast: boolean): number {
    const { origin, length } = this.contents;
    const source = this.source.contents;
    if (index <= 0 && !isLast) return index;
    if (isLast ? index >= length - 1 : index >= length) return source.length + index - length;
    const position = index - origin;
    const piece = this.#pieces[pageNumberAt(this.#pieces, position)];
    if (!piece) return source.length + index - length;
    const offset = position - piece.at;
    const within = offset < 0 ? offset : Math.floor((offset * piece.span) / piece.items.length);
    return clamp(source.origin + piece.from + within, -1, source.length);
  }
}

/** Runs `make` once for each page, however often the list is put together again. */
export function oncePerPage<T, R>(make: (page: LoadedPage<T>) => R): (page: LoadedPage<T>) => R {
  const made = new WeakMap<readonly T[], R>();
  return (page) => {
    if (!made.has(page.items)) made.set(page.items, make(page));
    return made.get(page.items) as R;
  };
}
