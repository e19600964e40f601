import { findLast } from '../util/fallbacks.js';
import type { Key } from '../util/keys.js';
import { clamp } from '../util/range.js';
import type { BaseList } from './base-list.js';
import { CompositeList, driftOf } from './composite-list.js';
import { mapDemand, type Contents, type Demand, type LoadedPage } from './contents.js';
import { editable, oncePerPage } from './derived-list.js';
import { COMPLETE, IDLE, LOADED, LOADING, NOTHING_TO_LOAD } from './load-state.js';
import { toList, type ListLike } from './to-list.js';
import type { LoadState, LoadStates, PagedList } from './types.js';

type ItemOf<List> = List extends ListLike<infer T> ? T : never;

/** One list after another. Each starts loading when the reader nears it, and fails and retries alone. */
export function concat<Lists extends ListLike<unknown>[]>(...lists: Lists): PagedList<ItemOf<Lists[number]>> {
  const sources = (lists.length ? lists : [[]]).map((list) => toList(list, 'concat()'));
  return editable(new ConcatList(sources));
}

/** Two sources may use the same ids, so the keys of every source but the first are prefixed with its number. */
export function keyFrom(source: number, key: Key | undefined): Key | undefined {
  return source === 0 || key === undefined ? key : `${source}:${key}`;
}

/**
 * A source's place in the combined list. `before` and `after` are 1 where a placeholder on that side shows the source's
 * own spinner or error, and otherwise 0.
 */
interface Part {
  readonly source: BaseList<unknown>;
  readonly start: number;
  readonly before: number;
  readonly after: number;
}

class ConcatList<T> extends CompositeList<T> {
  #parts: Part[] = [];
  readonly #keysOf = this.sources.map((_, n) =>
    oncePerPage(({ keys }: LoadedPage<unknown>) => keys.map((key) => keyFrom(n, key))),
  );

  faultAt(index: number): Error | undefined {
    const part = findLast(this.#current, ({ start, before }) => start - before <= index);
    if (!part) return undefined;
    const { source, start } = part;
    if (index < start) return source.loadStates.prepend.error;
    return index < start + source.length ? source.faultAt(index - start) : tailOf(source).error;
  }

  /** The parts, brought up to date. */
  get #current(): Part[] {
    return this.contents && this.#parts;
  }

  protected compose(old: Contents<T>): [Contents<T>, LoadStates] {
    // A source that has been reached stays, even if an earlier one then has more to load.
    const shown: BaseList<unknown>[] = [];
    for (const source of this.sources) {
      const previous = shown.at(-1);
      const isReached = !previous || tailOf(previous).endReached || tailOf(previous).error !== undefined;
      if (!isReached && !(shown.length < this.#parts.length && source.started)) break;
      shown.push(source);
    }

    let length = 0;
    const pages: LoadedPage<T>[] = [];
    this.#parts = shown.map((source, n) => {
      const { contents, loadStates } = source;
      const before = n > 0 && contents.length && !loadStates.prepend.endReached ? 1 : 0;
      const after = n < shown.length - 1 && !tailOf(source).endReached ? 1 : 0;
      const start = length + before;
      for (const page of contents.pages) {
        pages.push({
          at: start + contents.origin + page.at,
          items: page.items as T[],
          keys: this.#keysOf[n]?.(page) ?? [],
        });
      }
      length = start + contents.length + after;
      return { source, start, before, after };
    });

    const origin =
      driftOf(pages, old, this.readerPosition) ?? (shown[0] as BaseList<unknown>).contents.origin;
    const placed = pages.map((page) => ({ ...page, at: page.at - origin }));
    const isAppendOnly =
      origin === old.origin &&
      old.pages.every(({ at, items }, i) => placed[i]?.at === at && placed[i].items === items);
    return [
      { pages: placed, origin, length, revision: isAppendOnly ? old.revision : {} },
      combine(shown, this.sources.length, length),
    ];
  }

  protected distribute(demands: readonly Demand[]): (readonly Demand[] | undefined)[] {
    return this.#current.map(({ source, start, before, after }, n, parts) => {
      const first = n === 0 ? -Infinity : start - before;
      const last = start + source.length + after;
      const isLast = n === parts.length - 1;
      const isFirstToLoad = parts.slice(0, n).every((part) => part.source.loadStates === COMPLETE);
      const own = demands
        .filter(({ near }) => near.last + 1 >= first && (isLast || near.first < last))
        .map((demand) =>
          mapDemand(demand, (index) => clamp(index - start, -1, isLast ? Infinity : source.length)),
        );
      return own.length ||
        n === 0 ||
        source.started ||
        start - before === 0 ||
        parts[n - 1]?.after ||
        isFirstToLoad
        ? own
        : undefined;
    });
  }
}

/** The load state at a source's end: `append`, or `refresh` while the source has no page yet. */
function tailOf({ length, loadStates: { refresh, append } }: BaseList<unknown>): LoadState {
  return length === 0 && refresh.status !== 'loaded' ? refresh : append;
}

function combine(shown: readonly BaseList<unknown>[], total: number, length: number): LoadStates {
  const [first, last] = [shown[0], shown.at(-1)] as [BaseList<unknown>, BaseList<unknown>];
  const active = shown.filter((source) => source.started || source === first);
  const pick = (states: LoadState[]): LoadState | undefined =>
    states.find(({ error }) => error) ?? states.find(({ status }) => status === 'loading');
  // For the combined list, loading a later source's first page is an append, not a refresh.
  const refreshes = active
    .filter((source) => source === first || source.length > 0 || length === 0)
    .map(({ loadStates }) => loadStates.refresh);
  const tails = active
    .map(tailOf)
    .filter((state) => !refreshes.includes(state) || (state === LOADING && length > 0));
  const endReached = shown.length === total && tailOf(last).endReached;
  const failedOrLoading = pick(tails.reverse());
  return {
    refresh: pick(refreshes) ?? LOADED,
    prepend: first.length || length === 0 ? first.loadStates.prepend : NOTHING_TO_LOAD,
    append:
      (failedOrLoading && { ...failedOrLoading, endReached }) ??
      (last.started && last.length ? last.loadStates.append : endReached ? NOTHING_TO_LOAD : IDLE),
  };
}
