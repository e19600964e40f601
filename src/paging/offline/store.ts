import { openDB, type IDBPDatabase } from 'idb';
import { ignoreRejection } from '../../util/guards.js';
import type { Key } from '../../util/keys.js';
import { delay } from '../../util/timers.js';
import {
  FORMAT,
  isEditRecord,
  isFromLaterRelease,
  isListRecord,
  type EditRecord,
  type ListRecord,
  type Patch,
  type StoredPage,
  type UsageRecord,
} from './format.js';

const DATABASE = 'jubako';
/**
 * The limit for the pages of all caches together, in characters of JSON. The least recently saved are evicted first.
 */
const MAX_STORE_SIZE = 50_000_000;
/** Opening IndexedDB can hang, for example behind another tab's upgrade. Network responses should not wait for that. */
const OPEN_TIMEOUT = 2000;

let opening: Promise<IDBPDatabase> | undefined;

function open(): Promise<IDBPDatabase> {
  const forget = (): void => (opening = undefined);
  if (opening) return opening;
  const connection = openDB(DATABASE, 1, {
    upgrade(database) {
      database.createObjectStore('lists', { keyPath: 'name' });
      database.createObjectStore('usage', { keyPath: 'name' });
      database.createObjectStore('edits', { keyPath: ['name', 'key'] });
    },
    // Another tab wants to upgrade or delete the database.
    blocking(_current, _wanted, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  // After a timeout, every use fails at once until the connection does open.
  opening = new Promise((resolve, reject) => {
    const cancel = delay(OPEN_TIMEOUT, () =>
      reject(new Error(`IndexedDB did not open within ${OPEN_TIMEOUT} ms.`)),
    );
    connection.then(resolve, reject).finally(cancel);
  });
  connection.then(() => (opening = connection), forget);
  return opening;
}

const editsOf = (name: string): IDBKeyRange => IDBKeyRange.bound([name], [name, []]);
const LATER_RELEASE = 'it was stored by a later release of Jubako, and is left as it is.';

export async function readPages(name: string): Promise<readonly StoredPage[]> {
  const record: unknown = await (await open()).get('lists', name);
  if (record === undefined || isListRecord(record)) return record?.pages ?? [];
  throw new Error(
    isFromLaterRelease(record) ? LATER_RELEASE : 'its stored pages are damaged, and will be replaced.',
  );
}

export async function writePages(name: string, pages: readonly StoredPage[]): Promise<void> {
  const size = JSON.stringify(pages, (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  ).length;
  if (size > MAX_STORE_SIZE)
    throw new RangeError('its pages are larger than the whole store. Lower maxItems.');
  const transaction = (await open()).transaction(['lists', 'usage'], 'readwrite');
  ignoreRejection(transaction.done);
  const [lists, usage] = [transaction.objectStore('lists'), transaction.objectStore('usage')];
  if (isFromLaterRelease(await lists.get(name))) throw new Error(LATER_RELEASE);
  await lists.put({ format: FORMAT, name, pages } satisfies ListRecord);
  await usage.put({ format: FORMAT, name, size, savedAt: Date.now() } satisfies UsageRecord);

  const others = ((await usage.getAll()) as UsageRecord[]).filter((record) => record.name !== name);
  let total = size;
  for (const record of others.sort((a, b) => b.savedAt - a.savedAt)) {
    total += Number(record.size) || 0;
    const isEvicted =
      total > MAX_STORE_SIZE &&
      !isFromLaterRelease(record) &&
      !isFromLaterRelease(await lists.get(record.name));
    if (isEvicted) await Promise.all([lists.delete(record.name), usage.delete(record.name)]);
  }
  await transaction.done;
}

/** `damaged` counts the records that were skipped because they are malformed or in a later format. */
export async function readEdits(name: string): Promise<{ edits: EditRecord[]; damaged: number }> {
  const records: unknown[] = await (await open()).getAll('edits', editsOf(name));
  const edits = records.filter(isEditRecord);
  return { edits, damaged: records.length - edits.length };
}

/** Changes an item's edit in one transaction, so that two tabs do not lose each other's fields. Returns the result. */
export async function writeEdit(
  name: string,
  key: Key,
  change: (old: Patch | undefined) => Patch | undefined,
): Promise<Patch | undefined> {
  const { store, done } = (await open()).transaction('edits', 'readwrite');
  ignoreRejection(done);
  const old: unknown = await store.get([name, key]);
  if (isFromLaterRelease(old)) throw new Error(LATER_RELEASE);
  const patch = change(isEditRecord(old) ? old.patch : undefined);
  if (patch === undefined) await store.delete([name, key]);
  else await store.put({ format: FORMAT, name, key, patch } satisfies EditRecord);
  await done;
  return patch;
}

export async function clearAll(name: string): Promise<void> {
  const transaction = (await open()).transaction(['lists', 'usage', 'edits'], 'readwrite');
  await Promise.all([
    transaction.objectStore('lists').delete(name),
    transaction.objectStore('usage').delete(name),
    transaction.objectStore('edits').delete(editsOf(name)),
    transaction.done,
  ]);
}
