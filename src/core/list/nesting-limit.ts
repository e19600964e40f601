import { MAX_DEPTH } from '../../util/limits.js';
import { logFailure } from '../../util/messages.js';
import type { Binding } from '../cells/binding.js';
import { nameOf } from './settings.js';

/** A view that nests itself several times over has millions of lists long before it is too deep. */
const MAX_NESTED_LISTS = 1000;

/** The lists that are shown inside one outermost list. */
interface NestedCount {
  count: number;
  hasReported?: boolean;
}

const counts = new WeakMap<object, NestedCount>();

/** Keeps a view that nests itself for ever from freezing the tab. Each list has one. */
export class NestingLimit {
  #counted: NestedCount | undefined;

  /** Counts the list as shown in `row`, or in none. Returns false, and says why, where that is past a limit. */
  admits(list: Element, row: Binding | undefined): boolean {
    if (this.#counted) this.#counted.count--;
    this.#counted = undefined;
    if (!row) return true;
    let depth = 2;
    for (; row.outer; row = row.outer) depth++;
    const nested = counts.get(row.actions) ?? { count: 0 };
    counts.set(row.actions, nested);
    if (depth <= MAX_DEPTH && nested.count < MAX_NESTED_LISTS) {
      (this.#counted = nested).count++;
      return true;
    }
    if (!nested.hasReported) {
      const limit = `Lists nest ${MAX_DEPTH} deep at most, with ${MAX_NESTED_LISTS} drawn inside one.`;
      logFailure(
        `${nameOf(list)} stays empty`,
        new RangeError(`${limit} Look for a view that nests itself.`),
      );
    }
    nested.hasReported = true;
    return false;
  }
}
