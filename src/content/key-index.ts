import type { Key } from '../core/keys.js';

const KEYLESS = 1 / 1024;

/** Gives every position of a list an identity of its own, and finds the position by that. */
export class KeyIndex {
  /** The first key that came twice. */
  duplicate: Key | undefined;
  /** Positions without a key take no room here: their identity is worked out from the position. */
  readonly #keys = new Map<number, Key>();
  readonly #positions = new Map<unknown, number>();
  readonly #repeats = new Map<Key, number>();

  add(position: number, key: Key | undefined): void {
    if (key === undefined) return;
    const unique = this.#positions.has(key) ? this.#repeatOf(key) : key;
    this.#keys.set(position, unique);
    this.#positions.set(unique, position);
  }

  /** The item's own key, made unique, if it has one. */
  keyAt(position: number): Key | undefined {
    return this.#keys.get(position);
  }

  identityAt(position: number): Key {
    // The odd fraction keeps it from being mistaken for the id of another item.
    return this.#keys.get(position) ?? position + KEYLESS;
  }

  /** For an identity that was worked out from a position, the list may no longer be that long. */
  positionOf(identity: unknown): number | undefined {
    const position =
      this.#positions.get(identity) ?? (typeof identity === 'number' ? identity - KEYLESS : NaN);
    return Number.isInteger(position) && Object.is(this.identityAt(position), identity)
      ? position
      : undefined;
  }

  /** Finds an item by its key, or one without a key by its index. `origin` is the index of position 0. */
  positionOfKey(key: Key, origin: number): number | undefined {
    return (
      this.#positions.get(key) ??
      (typeof key === 'number' ? this.positionOf(key - origin + KEYLESS) : undefined)
    );
  }

  #repeatOf(key: Key): string {
    this.duplicate ??= key;
    let count = this.#repeats.get(key) ?? 1;
    while (this.#positions.has(`${key}#${++count}`));
    this.#repeats.set(key, count);
    return `${key}#${count}`;
  }
}
