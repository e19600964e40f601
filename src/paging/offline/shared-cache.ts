import type { Key } from '../../util/keys.js';
import { describe, toError } from '../../util/messages.js';
import type { Patch, StoredPage } from './format.js';
import { clearAll, readEdits, readPages, writeEdit, writePages } from './store.js';

/** The callbacks of one list that uses a cache. */
export interface CacheUser {
  editsChanged(): void;
  /** Another list, here or in another tab, has stored pages. */
  pagesChanged(): void;
  /** The store has been cleared, so the list must not write the pages that it holds back to it. */
  cleared(): void;
}

interface Message {
  readonly name: string;
  readonly changed: 'edits' | 'pages' | 'all';
}

/** Local writes are never evicted, so they have a bound of their own. */
const MAX_EDITS = 10_000;

const caches = new Map<string, WeakRef<SharedCache>>();
const forgotten = new FinalizationRegistry<string>(
  (name) => caches.get(name)?.deref() ?? caches.delete(name),
);
let channel: BroadcastChannel | undefined;

/** What the lists of one name in this tab have in common, and their link to the store and to other tabs. */
export class SharedCache {
  /** The local writes by item key. The map is replaced, never mutated. */
  edits: ReadonlyMap<Key, Patch> = new Map();
  readonly #name: string;
  readonly #users = new Set<WeakRef<CacheUser>>();
  /** Storage operations run in order, so that a read never overtakes a write and restores the data that it replaced. */
  #queue: Promise<unknown> = Promise.resolve();
  /** Writes that are still pending, or that failed to be stored. They apply in this tab regardless. */
  #unstored: { key: Key; change: (old: Patch | undefined) => Patch | undefined }[] = [];
  #stored = new Map<Key, Patch>();

  private constructor(name: string) {
    this.#name = name;
  }

  /** Users are held weakly: a list that is no longer used need not be closed. */
  static join(name: string, user: CacheUser): SharedCache {
    let cache = caches.get(name)?.deref();
    if (!cache) {
      caches.set(name, new WeakRef((cache = new SharedCache(name))));
      forgotten.register(cache, name);
    }
    cache.#users.add(new WeakRef(user));
    return cache;
  }

  readPages(): Promise<readonly StoredPage[]> {
    return this.#enqueue(() => readPages(this.#name));
  }

  readEdits(): Promise<void> {
    return this.#enqueue(async () => {
      const { edits, damaged } = await readEdits(this.#name);
      this.#stored = new Map(edits.map(({ key, patch }) => [key, patch]));
      this.#applyEdits();
      if (damaged > 0)
        throw new Error(
          `${damaged} of its local writes are damaged or of a later release, and are passed over.`,
        );
    });
  }

  async writePages(pages: readonly StoredPage[], writer: CacheUser): Promise<void> {
    await this.#enqueue(() => writePages(this.#name, pages));
    this.#broadcast('pages');
    for (const user of this.#liveUsers()) if (user !== writer) user.pagesChanged();
  }

  /** Shows the change in this tab at once, and in the others when it is stored. */
  async edit(key: Key, change: (old: Patch | undefined) => Patch | undefined): Promise<void> {
    if (this.edits.size >= MAX_EDITS && !this.edits.has(key) && change(undefined) !== undefined) {
      throw this.#explain(
        new RangeError(`it holds ${MAX_EDITS} local writes. Call revert() for those that the server has.`),
      );
    }
    const write = { key, change };
    this.#unstored.push(write);
    this.#applyEdits();
    await this.#enqueue(async () => {
      setPatch(this.#stored, key, await writeEdit(this.#name, key, change));
      // Drop the earlier writes to this item too, so that one that failed is not applied on top of this write.
      this.#unstored = this.#unstored.filter((other, i, all) => other.key !== key || i > all.indexOf(write));
      this.#applyEdits();
    });
    this.#broadcast('edits');
  }

  async clear(): Promise<void> {
    this.#forget();
    await this.#enqueue(async () => {
      this.#stored = new Map();
      this.#applyEdits();
      await clearAll(this.#name);
    });
    this.#broadcast('all');
  }

  #forget(): void {
    this.#unstored = [];
    for (const user of this.#liveUsers()) user.cleared();
  }

  #applyEdits(): void {
    const edits = new Map(this.#stored);
    for (const { key, change } of this.#unstored) setPatch(edits, key, change(edits.get(key)));
    // An unchanged patch keeps its identity, so that its item is not bound again.
    for (const [key, patch] of edits)
      if (isSamePatch(patch, this.edits.get(key))) edits.set(key, this.edits.get(key) as Patch);
    if (edits.size === this.edits.size && [...edits].every(([key, patch]) => this.edits.get(key) === patch))
      return;
    this.edits = edits;
    for (const user of this.#liveUsers()) user.editsChanged();
  }

  #enqueue<R>(work: () => Promise<R>): Promise<R> {
    SharedCache.#listen();
    const result = this.#queue.then(work).catch((error: unknown) => Promise.reject(this.#explain(error)));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #explain(cause: unknown): Error {
    const { name, message } = toError(cause);
    const reason = name === 'QuotaExceededError' ? 'the storage quota is full.' : message || name;
    return new Error(`The cache ${describe(this.#name)} could not be used: ${reason}`, { cause });
  }

  #liveUsers(): CacheUser[] {
    return [...this.#users].flatMap((reference) => reference.deref() ?? (this.#users.delete(reference), []));
  }

  #broadcast(changed: Message['changed']): void {
    channel?.postMessage({ name: this.#name, changed } satisfies Message);
  }

  static #listen(): void {
    // Without IndexedDB no other tab can change the store, and in Node an open channel would keep the process alive.
    if (channel || typeof indexedDB === 'undefined' || typeof BroadcastChannel === 'undefined') return;
    channel = new BroadcastChannel('jubako');
    channel.onmessage = ({ data }: MessageEvent<Partial<Message> | undefined>) => {
      const cache = caches.get(data?.name ?? '')?.deref();
      if (cache && data?.changed === 'all') cache.#forget();
      // A failed read is ignored here. It recurs, and is reported, when a list next uses the store itself.
      if (data?.changed !== 'pages') cache?.readEdits().catch(() => undefined);
      else if (cache) for (const user of cache.#liveUsers()) user.pagesChanged();
    };
  }
}

function setPatch(edits: Map<Key, Patch>, key: Key, patch: Patch | undefined): void {
  if (patch === undefined) edits.delete(key);
  else edits.set(key, patch);
}

function isSamePatch(a: Patch, b: Patch | undefined): boolean {
  if (!a || !b) return a === b;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => name in b && Object.is(a[name], b[name]))
  );
}
