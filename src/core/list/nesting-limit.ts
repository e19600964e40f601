import { MAX_DEPTH } from '../../util/limits.js';
import { logFailure } from '../../util/messages.js';
import type { Binding } from '../cells/binding.js';
import { nameOf } from './settings.js';

/** A view that nests itself several times over has millions of lists long before it is too deep. */
const MAX_NESTED_LISTS = 1000;

/** The lists that are shown inside one outermost list. */
interface Family {
  count: number;
  hasComplained?: boolean;
}

const families = new WeakMap<object, Family>();

/** Keeps a view that nests itself for ever from freezing the tab. Each list has one. */
export class Nesting {
  #family: Family | undefined;

  /** Counts the list as shown in `row`, or in none. Returns false, and says why, where that is past a limit. */
  admits(list: Element, row: Binding | undefined): boolean {
    if (this.#family) this.#family.count--;
    this.#family = undefined;
    if (!row) return true;
    let depth = 2;
    for (; row.outer; row = row.outer) depth++;
    const family = families.get(row.actions) ?? { count: 0 };
    families.set(row.actions, family);
    if (depth <= MAX_DEPTH && family.count < MAX_NESTED_LISTS) {
      (this.#family = family).count++;
      return true;
    }
    if (!family.hasComplained) {
      const limit = `Lists nest ${MAX_DEPTH} deep at most, with ${MAX_NESTED_LISTS} drawn inside one.`;
      logFailure(
        `${nameOf(list)} stays empty`,
        new RangeError(`${limit} Look for a view that nests itself.`),
      );
    }
    family.hasComplained = true;
    return false;
  }
}
