import { findLast } from '../util/fallbacks.js';
import { readId, toKey, type Key, type KeyReader } from '../util/keys.js';
import { toError } from '../util/messages.js';
import { clamp } from '../util/range.js';
import type { BaseList } from './base-list.js';
import { CompositeList, driftOf } from './composite-list.js';
import {
  endOf,
  keepIn,
  mapDemand,
  pageNumberAt,
  type Batch,
  type Contents,
  type Demand,
  type LoadedPage,
} from './contents.js';
import { replayOf, spliced, type Edit, type Splice } from './edits.js';
import { failed } from './load-state.js';
import type { LoadState, LoadStates } from './types.js';

/** A filter may leave out this many pages in a row before the list gives up on an endless source. */
const MAX_EMPTY_PAGES = 1000;

/** How a source's pages become those of a derived list. Each hook must return the same batch for the same input. */
export interface Step<T, U> {
  page(page: LoadedPage<T>): Batch<U>;
  /** Whether the step outputs other items than it gets, so that an `itemKey` for the output does not fit the source. */
  readonly replacesItems?: boolean;
  /** Whether edits stay in the derived list, though they would suit the source. */
  readonly keepsEdits?: boolean;
  /** The items to insert between two adjacent pages. `before` is absent at the list's start, and `after` at its end. */
  seam?(before: LoadedPage<T> | undefined, after: LoadedPage<T> | undefined): Batch<U> | undefined;
}

/** A page of the derived list. It was made from the `span` source items that start at position `from`. */
interface Piece<U> extends LoadedPage<U> {
  at: number;
  readonly from: number;
  readonly span: number;
}

/** A list made by passing each page of its first source through a `Step`. Placeholders are left as they are. */
export class DerivedList<T, U> extends CompositeList<U> {
  readonly #step: Step<T, U>;
  #pieces: Piece<U>[] = [];
  /** The inputs that the pieces were made from. If any of them changes, all pieces are rebuilt. */
  #basis: readonly unknown[] = [];
  #pagesDone = 0;
  #lastFilled: LoadedPage<T> | undefined;
  #hasProcessedEnd = false;
  #emptyPages = 0;
  #fault: LoadState | undefined;
  /** The edits that the source could not take. Each is made again whenever its page is, until the source is refreshed. */
  #edits: ((page: Batch<U>) => Batch<U>)[] = [];
  /** For each batch of the step, what it has become, and after how many of the edits. */
  #edited = new WeakMap<object, [page: Batch<U>, count: number]>();
  #editedAt = 0;
  #adoptedKey: KeyReader | undefined;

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

  override keyOf(item: U): Key | undefined {
    const own = this.#adoptedKey ?? readId;
    return this.#step.replacesItems ? toKey(own(item, 0)) : super.keyOf(item);
  }

  /** The source takes an edit if it can, so that the step is applied to the result. */
  override editedSource(): BaseList<unknown> | undefined {
    return (this.#step.replacesItems ?? this.#step.keepsEdits) ? undefined : this.sources[0];
  }

  override edit(edit: Edit<U>): boolean {
    return this.editedSource()?.edit(edit) || super.edit(edit);
  }

  override forget(): void {
    if (this.#edits.length === 0) super.forget();
  }

  protected override splice(target: LoadedPage<U>, splice: Splice<U>): void {
    const replay = replayOf(target, splice);
    // A later page may have an inserted item under another key, as `concat` gives to its later sources.
    const isNew = (item: U): boolean => splice.count > 0 || !splice.keys.includes(this.keyOf(item) ?? NaN);
    this.#edits.push((page) => {
      // Items without keys are known only by the very page that they are in.
      if (page.items === target.items) return spliced(page, splice);
      const next = replay(keepIn(page, (i) => isNew(page.items[i] as U)));
      const isSame =
        next.items.length === page.items.length && next.items.every((item, i) => item === page.items[i]);
      return isSame ? page : next;
    });
    if (!this.contents.pages.includes(target)) Object.assign(target, spliced(target, splice));
    this.recompose();
  }

  override adoptKey(keyOf: KeyReader): void {
    this.#adoptedKey = keyOf;
    // An `itemKey` means that `id` is not the key. If that `itemKey` does not fit the source's items, the source gets
    // no key at all, so that it does not drop items as duplicates by their `id`.
    super.adoptKey(this.#step.replacesItems ? () => undefined : keyOf);
  }

  override retry(): void {
    if (this.#fault) {
      this.#fault = undefined;
      this.#emptyPages = 0;
      this.recompose();
    }
    super.retry();
  }

  protected compose(old: Contents<U>): [Contents<U>, LoadStates] {
    const { contents: source, loadStates } = this.source;
    const hasStart = loadStates.prepend.endReached;
    const hasEnd = loadStates.append.endReached;
    if (this.#editedAt !== this.refreshes) {
      this.#editedAt = this.refreshes;
      this.#edits = [];
      this.resetEnds();
      this.#edited = new WeakMap();
    }
    const basis = [source.revision, source.origin, hasStart, this.#edits.at(-1), ...this.stepInputs];
    const isAppendOnly =
      basis.every((part, i) => part === this.#basis[i]) && (hasEnd || !this.#hasProcessedEnd);
    this.#basis = basis;
    if (!isAppendOnly) {
      this.#pieces = [];
      this.#pagesDone = this.#emptyPages = 0;
      this.#lastFilled = this.#fault = undefined;
      this.#hasProcessedEnd = false;
    }
    try {
      if (!this.#fault) this.#processNewPages(source, hasStart, hasEnd);
    } catch (error) {
      this.#fault = failed(toError(error));
    }

    const pieces = this.#pieces;
    // Rebuilt pieces start at their source's positions. After a prepend or a drop, shift them back so that the items
    // near the reader keep the positions that they had.
    const drift = isAppendOnly
      ? 0
      : (driftOf(pieces, old, this.readerPosition) ??
        driftInSource(pieces, old.pages as Piece<U>[], this.readerPosition));
    if (drift !== 0) for (const piece of pieces) piece.at -= drift;
    const first = pieces[0];
    const last = pieces.at(-1);
    const origin = first ? first.from + source.origin - first.at : source.origin;
    const trailing = this.#fault
      ? 0
      : source.length - source.origin - (last ? last.from + last.span : -source.origin);
    const length = (last ? origin + endOf(last) : 0) + trailing;
    const contents = { pages: pieces, origin, length, revision: isAppendOnly ? old.revision : {} };
    return [contents, this.#fault ? { ...loadStates, append: this.#fault } : loadStates];
  }

  protected distribute(demands: readonly Demand[]): (readonly Demand[] | undefined)[] {
    return [
      this.#fault
        ? []
        : demands.map((demand) => mapDemand(demand, (index, isLast) => this.#toSource(index, isLast))),
    ];
  }

  #processNewPages({ pages, origin, length }: Contents<T>, hasStart: boolean, hasEnd: boolean): void {
    const step = this.#step;
    const isContinuing = this.#pagesDone > 0;
    for (; this.#pagesDone < pages.length; this.#pagesDone++) {
      const page = pages[this.#pagesDone] as LoadedPage<T>;
      const before = this.#lastFilled;
      const isFilled = page.items.length > 0;
      const isJoined = before ? endOf(before) === page.at : hasStart && page.at + origin === 0;
      const between = isFilled && isJoined ? step.seam?.(before, page) : undefined;
      const batch = step.page(page);
      if (between) this.#add(between, page.at, 0);
      this.#add(batch, page.at, page.items.length);
      if (isFilled) this.#lastFilled = page;
      this.#emptyPages = batch.items.length ? 0 : this.#emptyPages + 1;
    }
    const last = this.#lastFilled;
    const isAtEnd = last
      ? endOf(last) + origin === length
      : hasStart && length === 0 && this.source.loadStates.refresh.status === 'loaded';
    if (hasEnd && isAtEnd && !this.#hasProcessedEnd) {
      const between = step.seam?.(last, undefined);
      if (between) this.#add(between, length - origin, 0);
      this.#hasProcessedEnd = true;
    }
    if (isContinuing && !hasEnd && this.#emptyPages >= MAX_EMPTY_PAGES) {
      throw new Error(
        `A transform left ${MAX_EMPTY_PAGES} pages in a row empty, so paging stopped. Filter at the source instead.`,
      );
    }
  }

  #add(batch: Batch<U>, from: number, span: number): void {
    const [known = batch, count] = this.#edited.get(batch.items) ?? [];
    const { items, keys } = this.#edits.slice(count).reduce((page, replay) => replay(page), known);
    this.#edited.set(batch.items, [{ items, keys }, this.#edits.length]);
    const last = this.#pieces.at(-1);
    const at = last ? endOf(last) + from - last.from - last.span : from;
    this.#pieces.push({ at, items, keys, from, span });
  }

  /**
   * Maps an index of this list to an index of the source. The ends map to the source's ends, so that a reader who sees
   * everything that a filter has left still causes a load. Adjacent pages that the step left empty are included too: if
   * the source dropped them, they would turn into placeholders in the viewport.
   */
  #toSource(index: number, isLast: boolean): number {
    const { origin, length } = this.contents;
    const source = this.source.contents;
    const pieces = this.#pieces;
    if (index <= 0 && !isLast) return index;
    if (isLast ? index >= length - 1 : index >= length) return source.length + index - length;
    const position = index - origin;
    const number = pageNumberAt(pieces, position);
    const piece = pieces[number];
    const offset = piece ? position - piece.at : 0;
    const within = piece && offset >= 0 ? Math.floor((offset * piece.span) / piece.items.length) : offset;
    let found = piece ? source.origin + piece.from + within : source.length + index - length;
    const direction = isLast ? 1 : -1;
    for (
      let n = isLast && offset < 0 ? number : number + direction;
      pieces[n]?.items.length === 0;
      n += direction
    ) {
      const { at, from, span } = pieces[n] as Piece<U>;
      if (at !== position + (isLast ? 1 : 0)) break;
      found = source.origin + from + (isLast ? span - 1 : 0);
    }
    return clamp(found, -1, source.length);
  }
}

/**
 * The fallback for `driftOf` after a refresh, when no old piece survives. It gives the shift that keeps the reader's
 * place in the source at the same position in this list.
 */
function driftInSource<U>(pieces: readonly Piece<U>[], old: readonly Piece<U>[], reader: number): number {
  const was = old[pageNumberAt(old, reader)] ?? old.at(-1);
  const now = was && (findLast(pieces, ({ from }) => from <= was.from) ?? pieces[0]);
  if (!was || !now) return 0;
  const beyond = was.from - now.from;
  return (
    now.at +
    (beyond > 0 && beyond < now.span ? Math.floor((beyond * now.items.length) / now.span) : beyond) -
    was.at
  );
}

/** Runs `make` once for each page, however often the list is put together again. */
export function oncePerPage<P extends Batch<unknown>, R>(make: (page: P) => R): (page: P) => R {
  const made = new WeakMap<object, R>();
  return (page) => {
    if (!made.has(page.items)) made.set(page.items, make(page));
    return made.get(page.items) as R;
  };
}

/** Lets a list be edited whose own pages must stay where they are. */
export function editable<T>(list: BaseList<T>): BaseList<T> {
  return new DerivedList<T, T>([list], { page: (page) => page });
}
