import type { Key } from '../core/keys.js';

/** Gives every item of a growing list an identity of its own, and finds its index by that. */
export class KeyIndex {
  length = 0;
  /** The first key that came twice. */
  duplicate: Key | undefined;
  /** Items without a key take no room here: their identity is worked out from their position. */
  readonly #identities = new Map<number, Key>();
  readonly #indices = new Map<unknown, number>();
  readonly #repeats = new Map<Key, number>();

  push(key: Key | undefined): void {
    const index = this.length++;
    if (key === undefined) return;
    const identity = this.#indices.has(key) ? this.#repeatOf(key) : key;
    this.#identities.set(index, identity);
    this.#indices.set(identity, index);
  }

  identityAt(index: number): Key {
    // A negative half cannot be mistaken for the id of another item.
    return this.#identities.get(index) ?? -index - 0.5;
  }

  /** The key as views and events see it: the item's own, made unique, else its position. */
  keyAt(index: number): Key {
    return this.#identities.get(index) ?? index;
  }

  indexOf(identity: unknown): number {
    const index = this.#indices.get(identity) ?? (typeof identity === 'number' ? -identity - 0.5 : -1);
    const exists = Number.isInteger(index) && index >= 0 && index < this.length;
    return exists && Object.is(this.identityAt(index), identity) ? index : -1;
  }

  /** Finds an item by the key that `keyAt` gives. */
  indexOfKey(key: Key): number {
    return this.#indices.get(key) ?? (typeof key === 'number' ? this.indexOf(-key - 0.5) : -1);
  }

  #repeatOf(key: Key): string {
    this.duplicate ??= key;
    let count = this.#repeats.get(key) ?? 1;
    while (this.#indices.has(`${key}#${++count}`));
    this.#repeats.set(key, count);
    return `${key}#${count}`;
  }
}
