import type { Key } from '../../util/keys.js';
import { delay } from '../../util/timers.js';

/** An item without a key is identified by its position plus this fraction. */
const KEYLESS = 1 / 1024;
/** An array's keys are read this many at a time. */
const BATCH = 64;
/**
 * The remaining keys of a long array are read in the background, in slices with a pause (in milliseconds) between them,
 * so that the first edit of the array does not have to read them all.
 */
const SLICE_LENGTH = 4096;
const SLICE_PAUSE = 16;
/**
 * Once this share of the keys has been read, updating the whole index for each new array costs less than clearing the
 * index and reading as far again.
 */
const WORTH_REVISING = 1 / 16;

interface Slot {
  readonly key: Key;
  position: number;
  /** The number of the last `replace` call in which this key was seen. */
  round: number;
}

type KeyAt = (position: number) => Key | undefined;

/** Gives every position in a list a unique identity, and finds the position that has a given identity. */
export class KeyIndex {
  /** Sparse. Positions without a key take no room: their identity is worked out from the position. */
  #byPosition: (Slot | undefined)[] = [];
  readonly #byKey = new Map<unknown, Slot>();
  readonly #repeats = new Map<Key, number>();
  readonly #onDuplicate: ((key: Key) => void) | undefined;
  #round = 0;
  /** The rest of an array, whose keys nobody has asked for yet. */
  #unread: { from: number; readonly count: number; readonly keyAt: KeyAt } | undefined;

  constructor(onDuplicate?: (key: Key) => void) {
    this.#onDuplicate = onDuplicate;
  }

  add(position: number, key: Key | undefined): void {
    if (key === undefined) return;
    let slot = this.#byKey.get(key);
    let unique = key;
    while (slot?.round === this.#round) {
      this.#onDuplicate?.(key);
      const count = (this.#repeats.get(key) ?? 1) + 1;
      this.#repeats.set(key, count);
      slot = this.#byKey.get((unique = `${key}#${count}`));
    }
    if (!slot) this.#byKey.set(unique, (slot = { key: unique, position, round: 0 }));
    slot.position = position;
    slot.round = this.#round;
    this.#byPosition[position] = slot;
  }

  /**
   * Replaces all keys with those of an array. Keys are read lazily, so a long array starts as fast as a short one. Pass
   * the previous array as `formerItems` only if the same item always has the same key.
   */
  replace(items: readonly unknown[], keyAt: KeyAt, formerItems: readonly unknown[] = []): void {
    const hadRepeats = this.#repeats.size > 0;
    this.#repeats.clear();
    this.#round++;
    this.#unread = undefined;
    if (this.#byKey.size > Math.max(BATCH, items.length * WORTH_REVISING))
      return this.#revise(items, keyAt, hadRepeats ? [] : formerItems);
    this.#byKey.clear();
    this.#byPosition = [];
    this.#unread = { from: 0, count: items.length, keyAt };
    this.#readBatch();
    this.#scheduleNextSlice();
  }

  /** The key of the item at this position, if it has a key. A duplicate key gets a suffix that makes it unique. */
  keyAt(position: number): Key | undefined {
    while (this.#unread && this.#unread.from <= position) this.#readBatch();
    return this.#byPosition[position]?.key;
  }

  identityAt(position: number): Key {
    // The unusual fraction keeps a position from being mistaken for another item's numeric id.
    return this.keyAt(position) ?? position + KEYLESS;
  }

  /** For an item without a key, the result may lie outside the list, because the list may have shrunk since. */
  positionOf(identity: unknown): number | undefined {
    const position = typeof identity === 'number' ? identity - KEYLESS : NaN;
    const isKeyless = Number.isInteger(position) && this.identityAt(position) === identity;
    return isKeyless ? position : this.#slotOf(identity)?.position;
  }

  /** Finds an item by its key, or one without a key by its index. `origin` is the index of position 0. */
  positionOfKey(key: Key, origin: number): number | undefined {
    return (
      this.#slotOf(key)?.position ??
      (typeof key === 'number' ? this.positionOf(key - origin + KEYLESS) : undefined)
    );
  }

  #readBatch(): void {
    const unread = this.#unread;
    if (!unread) return;
    const { from, count, keyAt } = unread;
    const to = (unread.from = Math.min(count, from + BATCH));
    if (to === count) this.#unread = undefined;
    for (let position = from; position < to; position++) this.add(position, keyAt(position));
  }

  #scheduleNextSlice(): void {
    const unread = this.#unread;
    if (!unread || unread.count <= SLICE_LENGTH) return;
    delay(SLICE_PAUSE, () => {
      if (unread !== this.#unread) return;
      this.keyAt(unread.from + SLICE_LENGTH);
      this.#scheduleNextSlice();
    });
  }

  #slotOf(key: unknown): Slot | undefined {
    // The identities of rows are looked up here too. They are not keys, and must not cause the whole array to be read.
    const isKey = typeof key === 'string' || typeof key === 'number';
    while (isKey && this.#unread && !this.#byKey.has(key)) this.#readBatch();
    return this.#byKey.get(key);
  }

  /**
   * Updates the index in place for a new array. Keys that are in the same order as before need no map look-up, and an
   * item that is unchanged from `formerItems` does not have its key read again.
   */
  #revise(items: readonly unknown[], keyAt: KeyAt, formerItems: readonly unknown[]): void {
    const old = this.#byPosition;
    const round = this.#round;
    const count = items.length;
    const byPosition = (this.#byPosition = new Array<Slot | undefined>(count));
    const trusted = formerItems.length;
    let keyed = 0;
    for (let position = 0, next = 0; position < count; position++) {
      const expected = old[next];
      const key =
        expected && next < trusted && items[position] === formerItems[next] ? expected.key : keyAt(position);
      if (key === undefined) continue;
      keyed++;
      if (expected?.key === key && expected.round !== round) {
        expected.position = position;
        expected.round = round;
        byPosition[position] = expected;
        next++;
      } else {
        next = (this.#byKey.get(key)?.position ?? next - 1) + 1;
        this.add(position, key);
      }
    }
    if (this.#byKey.size > keyed)
      for (const slot of this.#byKey.values()) if (slot.round !== round) this.#byKey.delete(slot.key);
  }
}
