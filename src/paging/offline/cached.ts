import { isArray, isObject } from '../../util/guards.js';
import type { Key } from '../../util/keys.js';
import { describe, logFailure, warn } from '../../util/messages.js';
import { isPagedList } from '../base-list.js';
import type { Contents, LoadedPage, Batch } from '../contents.js';
import { DerivedList } from '../derived-list.js';
import { failed, LOADED, LOADING } from '../load-state.js';
import { wholeNumber } from '../options.js';
import { paged, type NextPageOptions, type PagedOptions } from '../paged.js';
import type { Pager } from '../pager.js';
import type { LoadState, LoadStates, PagedList } from '../types.js';
import type { Patch } from './format.js';
import { Mediator } from './mediator.js';
import { SharedCache } from './shared-cache.js';

export interface CacheOptions {
  /** Lists of the same name share their pages and local writes, in every tab. */
  name: string;
  /** How many items are stored, in whole pages from the first on. Default: 2,000. */
  maxItems?: number;
  /** Hears of each failure of storage. Default: a warning in the console. */
  onError?: (error: Error) => void;
}

/** The three usual states are those of the network. */
export interface CachedLoadStates extends LoadStates {
  /** The store: `loading` until it has been read, and `error` once it has failed. */
  readonly source: LoadState;
  readonly network: LoadStates;
}

/** Each write shows at once in this tab, and resolves to whether it was stored. None rejects. */
export interface CachedList<T> extends PagedList<T> {
  readonly loadStates: CachedLoadStates;
  /** Changes fields of an item. They stay laid over whatever the network says, until `revert`. */
  update(key: Key, change: Partial<T> | ((item: T) => Partial<T>)): Promise<boolean>;
  /** Hides an item, until `revert`. */
  remove(key: Key): Promise<boolean>;
  /** Drops the local writes to an item. */
  revert(key: Key): Promise<boolean>;
  /** Deletes the stored pages and local writes of this name. */
  clear(): Promise<boolean>;
}

/** A list that shows its stored pages at once, refreshes them in the background, and works offline. */
export function cached<T, K = unknown>(
  source: PagedList<T> | PagedOptions<T, K> | NextPageOptions<T>,
  options: CacheOptions,
): CachedList<T> {
  if (!isObject(options) || typeof options.name !== 'string' || options.name === '') {
    throw new TypeError(`cached() needs a name, as in cached(source, { name: 'films' }).`);
  }
  const list: unknown =
    isPagedList(source) || !isObject(source) || isArray(source)
      ? source
      : paged(source as PagedOptions<T, K>);
  if (!isPagedList(list) || !('config' in list)) {
    throw new TypeError(
      `cached() got ${describe(source)}. Give it a list straight from paged() or fromUrl(), and pipe or combine the result.`,
    );
  }
  return createCachedList(list as Pager<T, K>, options);
}

function createCachedList<T, K>({ config }: Pager<T, K>, options: CacheOptions): CachedList<T> {
  const maxItems = wholeNumber('maxItems', options.maxItems, 1, 2000);
  const user = {
    editsChanged: () => list.changed(),
    pagesChanged: () => void mediator.follow(),
    cleared: () => mediator.forget(),
    opened: () => list.opened(),
    failed: (error: Error) => list.failed(error),
  };
  const cache = SharedCache.join(options.name, user);
  const mediator: Mediator<T, K> = new Mediator(config, maxItems, cache, user);
  const list: StoredList<T> = new StoredList(mediator as Mediator<T, unknown>, cache, options.onError);
  return list;
}

/** The mediator's pages, with the local writes applied to them. */
class StoredList<T> extends DerivedList<T, T> {
  readonly #cache: SharedCache;
  readonly #onError: CacheOptions['onError'];
  #storeState = LOADING;

  constructor(mediator: Mediator<T, unknown>, cache: SharedCache, onError: CacheOptions['onError']) {
    super([mediator.pager], { page: patcher(cache), keepsEdits: true });
    this.#cache = cache;
    this.#onError = onError;
  }

  override get loadStates(): CachedLoadStates {
    return super.loadStates as CachedLoadStates;
  }

  override update(key: Key, change: Partial<T> | ((item: T) => Partial<T>)): Promise<boolean> {
    return this.#write(() => {
      const fields = typeof change === 'function' ? this.#changedFields(key, change) : change;
      if (!isObject(fields))
        throw new TypeError(
          `update(${describe(key)}) got ${describe(fields)}. Give it the fields to change.`,
        );
      const copy = { ...fields };
      return this.#cache.edit(this.#editableKey(key), (old) => (old === null ? null : { ...old, ...copy }));
    });
  }

  override remove(key: Key): Promise<boolean> {
    return this.#write(() => this.#cache.edit(this.#editableKey(key), () => null));
  }

  revert(key: Key): Promise<boolean> {
    return this.#write(() => this.#cache.edit(checkedKey(key), () => undefined));
  }

  clear(): Promise<boolean> {
    return this.#write(() => this.#cache.clear());
  }

  /** Keeps the pages, because they could not be loaded again while offline. */
  override forget(): void {}

  changed(): void {
    this.recompose();
  }

  opened(): void {
    if (this.#storeState === LOADING) this.#storeState = LOADED;
    this.recompose();
  }

  failed(error: Error): void {
    const isRepeat = error.message === this.#storeState.error?.message;
    this.#storeState = failed(error);
    this.recompose();
    if (!isRepeat) this.#report(error);
  }

  protected override get stepInputs(): readonly unknown[] {
    return [this.#cache.edits];
  }

  protected override compose(old: Contents<T>): [Contents<T>, CachedLoadStates] {
    const [contents, network] = super.compose(old);
    return [contents, { ...network, source: this.#storeState, network }];
  }

  /**
   * Runs `change`, which may return the whole item, and keeps only the fields that differ. The network can then still
   * update the other fields.
   */
  #changedFields(key: Key, change: (item: T) => Partial<T>): unknown {
    const page = this.contents.pages.find(({ keys }) => keys.includes(key));
    if (!page)
      throw new RangeError(
        `update(${describe(key)}): no loaded item has that key. Give the fields themselves, not a function.`,
      );
    const item = page.items[page.keys.indexOf(key)] as T;
    const result = change({ ...item });
    return isObject(result)
      ? Object.fromEntries(
          Object.entries(result).filter(([name, value]) => !Object.is(value, item[name as keyof T])),
        )
      : result;
  }

  /** An edit may come before its item has loaded, but it would never apply to items that have no keys. */
  #editableKey(key: unknown): Key {
    const keys = this.source.contents.pages.flatMap((page) => page.keys);
    if (keys.length > 0 && keys.every((each) => each === undefined))
      throw new TypeError('The items have no key. Give each an id, or give the source an itemKey.');
    return checkedKey(key);
  }

  async #write(write: () => Promise<void>): Promise<boolean> {
    let stored: Promise<void>;
    try {
      stored = write();
    } catch (error) {
      logFailure('a local write was refused', error);
      return false;
    }
    return stored.then(
      () => true,
      (error: Error) => (this.failed(error), false),
    );
  }

  #report(error: Error): void {
    try {
      if (this.#onError) this.#onError(error);
      else warn(`${error.message} The list goes on from the network.`);
    } catch (thrown) {
      logFailure("a cache's onError threw", thrown);
    }
  }
}

function checkedKey(key: unknown): Key {
  if (typeof key === 'string' || Number.isFinite(key)) return key as Key;
  throw new TypeError(`The key is ${describe(key)}. Give the item's id, or what itemKey returns for it.`);
}

/** Items and pages that an edit leaves alone stay the same objects, so that they are not bound again. */
function patcher<T>(cache: SharedCache): (page: LoadedPage<T>) => Batch<T> {
  const patched = new WeakMap<object, { original: T; item: T }>();
  const apply = (original: T, patch: NonNullable<Patch>): T => {
    const known = patched.get(patch);
    if (known?.original === original) return known.item;
    const item = { ...original, ...patch };
    patched.set(patch, { original, item });
    return item;
  };
  return (page) => {
    const patches = page.keys.map((key) => (key === undefined ? undefined : cache.edits.get(key)));
    if (patches.every((patch) => patch === undefined)) return page;
    const isKept = (_: unknown, i: number): boolean => patches[i] !== null;
    const items = page.items.map((item, i) => (patches[i] ? apply(item, patches[i]) : item));
    return { items: items.filter(isKept), keys: page.keys.filter(isKept) };
  };
}
