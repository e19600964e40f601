import { MAX_DEPTH } from '../../util/limits.js';
import { logFailure } from '../../util/messages.js';
import type { Binding } from '../cells/binding.js';
import { nameOf } from './settings.js';

/** The depth limit alone is not enough: a view that nests several copies of itself creates millions of lists first. */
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

  /**
   * Counts the list as shown in `row`, or as not nested if there is none. Past a limit, it logs an error and returns
   * false.
   */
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
