import type { Key } from '../../util/keys.js';
import { delay } from '../../util/timers.js';

const KEYLESS = 1 / 1024;
/** An array's keys are read this many at a time. */
const BATCH = 64;
/** The rest of a long array is read so many keys at a time, between frames, so that its first edit need not wait for it. */
const SLICE = { keys: 4096, pause: 16 };
/** With this share of them read, it costs less to revise all for each new array than to read as far again. */
const WORTH_REVISING = 1 / 16;

interface Slot {
  readonly key: Key;
  position: number;
  /** The last call of `replace` that met it. */
  round: number;
}

type KeyAt = (position: number) => Key | undefined;

/** Gives every position of a list an identity of its own, and finds the position by that. */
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
   * Takes the keys of an array in place of all it has. At first they are read only as far as they are asked for, so a
   * long array starts as fast as a short one. `formerItems` is the last array, if the same item always has the same key.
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
    this.#readOn();
  }

  /** The item's own key, made unique, if it has one. */
  keyAt(position: number): Key | undefined {
    while (this.#unread && this.#unread.from <= position) this.#readBatch();
    return this.#byPosition[position]?.key;
  }

  identityAt(position: number): Key {
    // The odd fraction keeps it from being mistaken for the id of another item.
    return this.keyAt(position) ?? position + KEYLESS;
  }

  /** For an identity that was worked out from a position, the list may no longer be that long. */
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

  #readOn(): void {
    const unread = this.#unread;
    if (!unread || unread.count <= SLICE.keys) return;
    delay(SLICE.pause, () => {
      if (unread !== this.#unread) return;
      this.keyAt(unread.from + SLICE.keys);
      this.#readOn();
    });
  }

  #slotOf(key: unknown): Slot | undefined {
    // Rows' identities are asked for too, and must not have the whole array read.
    const isKey = typeof key === 'string' || typeof key === 'number';
    while (isKey && this.#unread && !this.#byKey.has(key)) this.#readBatch();
    return this.#byKey.get(key);
  }

  /** Keys that follow each other as before cost no look-up, and former items no reading. */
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
