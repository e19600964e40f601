import type { Key } from '../core/keys.js';

const KEYLESS = 1 / 1024;

interface Slot {
  readonly key: Key;
  position: number;
  /** The last call of `replace` that met it. */
  round: number;
}

/** Gives every position of a list an identity of its own, and finds the position by that. */
export class KeyIndex {
  /** The first key that came twice. */
  duplicate: Key | undefined;
  /** Sparse. Positions without a key take no room: their identity is worked out from the position. */
  #byPosition: (Slot | undefined)[] = [];
  readonly #byKey = new Map<unknown, Slot>();
  readonly #repeats = new Map<Key, number>();
  #round = 0;

  add(position: number, key: Key | undefined): void {
    if (key === undefined) return;
    let slot = this.#byKey.get(key);
    let unique = key;
    while (slot?.round === this.#round) {
      this.duplicate ??= key;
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
   * Takes the keys of an array in place of all it has. Keys that follow each other as before cost no look-up, and
   * `formerItems`, if the same item always has the same key, spares reading theirs at all.
   */
  replace(
    items: readonly unknown[],
    keyAt: (position: number) => Key | undefined,
    formerItems: readonly unknown[] = [],
  ): void {
    const old = this.#byPosition;
    const round = ++this.#round;
    const count = items.length;
    const byPosition = (this.#byPosition = old.length > 0 ? new Array<Slot | undefined>(count) : []);
    const trusted = this.duplicate === undefined ? formerItems.length : 0;
    this.#repeats.clear();
    this.duplicate = undefined;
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

  /** The item's own key, made unique, if it has one. */
  keyAt(position: number): Key | undefined {
    return this.#byPosition[position]?.key;
  }

  identityAt(position: number): Key {
    // The odd fraction keeps it from being mistaken for the id of another item.
    return this.keyAt(position) ?? position + KEYLESS;
  }

  /** For an identity that was worked out from a position, the list may no longer be that long. */
  positionOf(identity: unknown): number | undefined {
    const position =
      this.#byKey.get(identity)?.position ?? (typeof identity === 'number' ? identity - KEYLESS : NaN);
    return Number.isInteger(position) && Object.is(this.identityAt(position), identity)
      ? position
      : undefined;
  }

  /** Finds an item by its key, or one without a key by its index. `origin` is the index of position 0. */
  positionOfKey(key: Key, origin: number): number | undefined {
    return (
      this.#byKey.get(key)?.position ??
      (typeof key === 'number' ? this.positionOf(key - origin + KEYLESS) : undefined)
    );
  }
}
