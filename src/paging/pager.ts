import { throwIfAborted } from '../util/fallbacks.js';
import { expectList, isArray, isObject } from '../util/guards.js';
import { readId, toKey, type Key, type KeyReader } from '../util/keys.js';
import { MAX_KEY_SEARCH } from '../util/limits.js';
import { describe, toError } from '../util/messages.js';
import { clamp, hull, type Range } from '../util/range.js';
import { BaseList } from './base-list.js';
import { NO_CONTENTS, type Contents, type LoadedPage, type ReaderRange } from './contents.js';
import type { Splice } from './edits.js';
import { Generation, type GenerationRules, type SourcePage, type SourceResult } from './generation.js';
import {
  ABOUT_TO_LOAD,
  ENDED,
  failed,
  IDLE,
  LOADED,
  LOADING,
  NOTHING_TO_LOAD,
  SIDES,
  type PagingSide,
} from './load-state.js';
import {
  Alignment,
  nextGeneration,
  seenOf,
  sideToCatchUp,
  sideToSearch,
  widen,
  type RefreshKey,
} from './renewal.js';
import type { LoadRequest, LoadState, LoadStates, LoadType } from './types.js';

/** Without this limit, a source that always answers `{ invalid: true }` would be asked for ever. */
const MAX_INVALID_ANSWERS = 5;

type Answer<T, K> = (SourceResult<T, K> & { readonly invalid?: undefined }) | { readonly invalid: true };

export interface PagerConfig<T, K> {
  load(request: LoadRequest<K>): Answer<T, K> | PromiseLike<Answer<T, K>>;
  readonly pageSize?: number;
  readonly initialLoadSize?: number;
  readonly prefetchDistance?: number;
  readonly maxSize?: number;
  readonly placeholders?: boolean | undefined;
  readonly initialKey?: K | undefined;
  readonly refreshKey?: RefreshKey<T, K> | undefined;
  /** The key of the page that has an index, or nothing if that is not known. */
  readonly keyAt?: ((index: number) => K | undefined) | undefined;
  readonly itemKey?: KeyReader<T> | undefined;
  /** Used where neither `itemKey` nor the list that shows the items gives a key. Default: the item's `id`. */
  readonly defaultKey?: KeyReader<T>;
  readonly onRepeat?: (key: Key) => void;
  /** For a source whose keys cannot be stored: the key that follows these items. */
  readonly keyAfter?: (items: T[]) => K;
}

type StateChanges = { -readonly [Type in LoadType]?: LoadState };
type Finish = (changes: StateChanges) => void;

/** The one keyed paging mechanism, behind `paged`, `src`, `cached` and assemblers. */
export class Pager<T, K = unknown> extends BaseList<T> {
  readonly config: PagerConfig<T, K>;
  shown: Generation<T, K>;
  /** The positions last known to be visible. */
  reader: ReaderRange | undefined;
  refreshes = 0;
  /** The generation that a refresh is loading. It replaces `shown` once it covers the visible items. */
  #incoming: Generation<T, K> | undefined;
  /** Present once `#incoming` has a page. */
  #alignment: Alignment<T, K> | undefined;
  #contents: Contents<T> = NO_CONTENTS;
  #states = ABOUT_TO_LOAD;
  readonly #requests = new Map<LoadType, AbortController>();
  #invalidAnswers = 0;
  #adoptedKey: KeyReader<T> | undefined;

  constructor(config: PagerConfig<T, K>) {
    super();
    this.config = config;
    this.shown = new Generation(config.initialKey);
  }

  get contents(): Contents<T> {
    return this.#contents;
  }

  get loadStates(): LoadStates {
    return this.#states;
  }

  adoptKey(keyOf: KeyReader): void {
    this.#adoptedKey = keyOf;
  }

  keyOf(item: T): Key | undefined {
    return toKey(this.rules.keyOf(item, 0));
  }

  protected override splice(page: LoadedPage<T>, splice: Splice<T>): void {
    this.shown.splice(page as SourcePage<T, K>, splice);
    this.#contents = this.shown.contents;
    this.notify();
  }

  faultAt(index: number): Error | undefined {
    return this.#states[index - this.#contents.origin < this.shown.start ? 'prepend' : 'append'].error;
  }

  retry(): void {
    // A refresh is about to replace the shown generation, so its failed loads are not worth retrying.
    if (this.#states.refresh.status === 'loading') return;
    this.#invalidAnswers = 0;
    if (this.#states.refresh.error) void this.#load('refresh');
    else for (const side of SIDES) if (this.#states[side].error) void this.#load(side);
  }

  refresh(): void {
    this.#invalidAnswers = 0;
    this.#expire();
    void this.#load('refresh');
  }

  invalidate(): void {
    if (this.hasListeners) this.refresh();
    else this.#expire();
  }

  forget(): void {
    if (this.hasListeners || this.#requests.size || this.shown.edits.length) return;
    this.shown = new Generation(this.config.initialKey);
    this.reader = this.#incoming = this.#alignment = undefined;
    this.#contents = NO_CONTENTS;
    this.#states = ABOUT_TO_LOAD;
    this.resetEnds();
  }

  protected advance(): void {
    this.makeEarlyEdits();
    const { demands } = this;
    this.reader = hull(demands.map(({ visible }) => visible)) ?? this.reader;
    if (this.#states.refresh.status === 'loading') {
      if (!this.#requests.has('refresh') && (this.hasListeners || demands.length)) void this.#load('refresh');
      return;
    }
    const { shown } = this;
    const wanted = this.#wanted;
    const needsFirstItems = shown.end === shown.start && this.hasListeners;
    for (const side of shown.pages.length ? SIDES : []) {
      if (this.#requests.has(side) || this.#requests.has('refresh') || this.#states[side].error) continue;
      const isDue =
        needsFirstItems ||
        (wanted && (side === 'append' ? wanted.last >= shown.end : wanted.first < shown.start));
      if (isDue && shown.requestFor(side)) void this.#load(side);
    }
  }

  protected suspend(): void {
    for (const type of this.#requests.keys()) this.abort(type);
  }

  /** The positions that should be loaded. */
  get #wanted(): Range | undefined {
    const near = hull(this.demands.map((demand) => demand.near));
    // With no distance at all, `get` could never ask for the page after the last item.
    return near && widen(near, this.config.prefetchDistance || 1);
  }

  get rules(): GenerationRules<T> {
    const { itemKey, defaultKey = readId, placeholders = true, onRepeat } = this.config;
    return { keyOf: itemKey ?? this.#adoptedKey ?? defaultKey, placeholders, onRepeat };
  }

  /**
   * Marks the shown generation as stale. The next one is created when its load starts, from where the reader is then.
   */
  #expire(): void {
    this.suspend();
    this.#incoming = undefined;
    this.#states = { ...this.#states, refresh: LOADING };
  }

  protected abort(type: LoadType): void {
    const request = this.#requests.get(type);
    this.#requests.delete(type);
    if (request && type !== 'refresh') this.#states = { ...this.#states, [type]: IDLE };
    request?.abort();
  }

  async #load(type: LoadType): Promise<void> {
    if (type === 'refresh') this.suspend();
    const request = new AbortController();
    const { signal } = request;
    this.#requests.set(type, request);
    this.started = true;
    this.publish({ [type]: LOADING });
    // A page is added and its state published in one synchronous step, so that no listener sees only one of the two.
    const finish = (changes: StateChanges): void => {
      this.#requests.delete(type);
      this.publish(changes);
      this.advance();
    };
    try {
      await (type === 'refresh' ? this.#renew(signal, finish) : this.#extend(type, signal, finish));
    } catch (error) {
      if (!signal.aborted) finish({ [type]: failed(toError(error)) });
    }
  }

  async #extend(side: PagingSide, signal: AbortSignal, finish: Finish): Promise<void> {
    const { shown } = this;
    const landing = this.#landing();
    const answer = await this.#requestPage(landing ?? shown, side, signal);
    throwIfAborted(signal);
    if (!answer) {
      this.#expire();
      return this.#load('refresh');
    }
    if (landing) {
      const fault = landing.add('append', answer, this.rules);
      // The placeholders keep their positions, and so the reader stays among them.
      landing.moveBy(landing.contents.origin - shown.contents.origin);
      this.abort(side === 'append' ? 'prepend' : 'append');
      return finish({ ...this.show(landing), ...(fault && { append: failed(fault) }) });
    }
    const fault = shown.add(side, answer, this.rules);
    this.#invalidAnswers = 0;
    const changes: StateChanges = { [side]: fault ? failed(fault) : shown.requestFor(side) ? LOADED : ENDED };
    for (const cut of this.#trim(shown)) {
      if (cut !== side) this.abort(cut);
      changes[cut] = IDLE;
    }
    finish(changes);
  }

  /** If the reader is far among the placeholders, a generation that starts there, so that the pages between are skipped. */
  #landing(): Generation<T, K> | undefined {
    const { shown, reader } = this;
    const wanted = this.#wanted;
    if (!wanted || !reader || !shown.isCounted) return undefined;
    const { origin, length, pages } = shown.contents;
    const isFar =
      Math.max(wanted.first - shown.end, shown.start - wanted.last) > (pages[0]?.items.length ?? 0);
    const key = isFar ? this.config.keyAt?.(clamp(reader.first + origin, 0, length - 1)) : undefined;
    // The same key again means that it does not lead to the reader, who is then reached page by page.
    if (key == null || key === shown.firstRequest.key) return undefined;
    const landing = new Generation<T, K>(key);
    landing.edits = shown.edits;
    return landing;
  }

  async #renew(signal: AbortSignal, finish: Finish): Promise<void> {
    const { initialKey, refreshKey } = this.config;
    for (;;) {
      throwIfAborted(signal);
      const fresh = (this.#incoming ??= nextGeneration(
        this.shown,
        this.reader?.first ?? 0,
        initialKey,
        refreshKey,
      ));
      const isFirst = !fresh.pages.length;
      let seen = seenOf(this.shown, this.reader);
      const side = isFirst
        ? 'append'
        : seen && this.#alignment?.isLost(seen)
          ? sideToSearch(fresh, seen)
          : sideToCatchUp(fresh, seen);
      if (!side) {
        this.#trim(fresh, seen);
        return finish(this.#showIncoming(fresh));
      }
      const answer = await this.#requestPage(fresh, side, signal);
      throwIfAborted(signal);
      if (!answer) {
        this.#incoming = undefined;
        continue;
      }
      const fault = fresh.add(side, answer, this.rules);
      if (isFirst) this.#alignment = new Alignment(this.shown);
      const alignment = this.#alignment as Alignment<T, K>;
      seen = seenOf(this.shown, this.reader);
      if (isFirst || alignment.isLost(seen)) alignment.align(fresh, side);
      // The pages of a search are kept until it ends, or it would ask for them again.
      this.#trim(fresh, seen && widen(seen, alignment.isLost(seen) ? MAX_KEY_SEARCH : 0));
      if (fault && sideToCatchUp(fresh, seen)) throw fault;
      if (fault) return finish({ ...this.#showIncoming(fresh), [side]: failed(fault) });
    }
  }

  /** Requests the next page on one side. Resolves to nothing if the source answers `{ invalid: true }`. */
  async #requestPage(
    generation: Generation<T, K>,
    side: PagingSide,
    signal: AbortSignal,
  ): Promise<SourceResult<T, K> | undefined> {
    const request = generation.requestFor(side) ?? generation.firstRequest;
    const { pageSize = 0, initialLoadSize = pageSize } = this.config;
    throwIfAborted(signal);
    const answer = await this.config.load({
      ...request,
      size: request.direction === 'refresh' ? initialLoadSize : pageSize,
      signal,
    });
    throwIfAborted(signal);
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- Without it, the check would narrow the page's type away.
    if (!isObject(answer as unknown) || isArray(answer)) {
      throw new TypeError(`load gave ${describe(answer)}, which is not a page. Return { items, nextKey }.`);
    }
    if (!answer.invalid) {
      const { items, prevKey, itemsBefore } = answer;
      expectList(items, 'For items, load', 'items');
      if (prevKey != null || !itemsBefore || !this.config.keyAt) return answer;
      // After a jump, the list has to be able to page back.
      const step = clamp(items.length, 1, Math.min(pageSize, itemsBefore));
      return { ...answer, prevKey: this.config.keyAt(itemsBefore - step) };
    }
    if (++this.#invalidAnswers < MAX_INVALID_ANSWERS) return undefined;
    throw new Error(
      `load answered invalid ${MAX_INVALID_ANSWERS} times in a row, so paging stopped. Answer invalid only to old keys.`,
    );
  }

  #trim(generation: Generation<T, K>, alsoKept?: Range): PagingSide[] {
    const kept = hull([this.#wanted, alsoKept].filter(isObject) as Range[]);
    return kept ? generation.trim(this.config.maxSize ?? Infinity, kept) : [];
  }

  #showIncoming(generation: Generation<T, K>): StateChanges {
    this.#incoming = this.#alignment = undefined;
    if (this.shown.pages.length) {
      this.refreshes++;
      this.resetEnds();
    }
    const hasMore = generation.requestFor('prepend') ?? generation.requestFor('append');
    return { refresh: hasMore ? LOADED : ENDED, ...this.show(generation) };
  }

  protected show(generation: Generation<T, K>): StateChanges {
    this.shown = generation;
    return {
      prepend: generation.requestFor('prepend') ? IDLE : NOTHING_TO_LOAD,
      append: generation.requestFor('append') ? IDLE : NOTHING_TO_LOAD,
    };
  }

  protected publish(changes: StateChanges): void {
    this.#states = { ...this.#states, ...changes };
    if (Object.values(changes).some((state) => state !== LOADING)) this.#contents = this.shown.contents;
    this.notify();
  }
}
