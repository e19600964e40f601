import { hasOwn } from './fallbacks.js';
import { isArray } from './guards.js';

/** The steps from a value to a part of it; no steps is the value itself. */
export type Path = readonly string[];

/** These names would reach the prototype chain, so they are followed only where they are the data's own properties. */
const PROTOTYPE_KEYS = new Set(['__proto__', 'constructor', 'prototype']);

/** Splits `a.b.0` into its steps; `.` is the value itself. */
export function parsePath(text: string): Path {
  const trimmed = text.trim();
  return trimmed === '.' ? [] : trimmed.split('.');
}

/**
 * Follows a path. A missing step gives `undefined`, and so does a function: nothing is ever called. `*` follows the rest
 * of the path from every value, and a negative number counts from the end of an array.
 */
export function readPath(root: unknown, path: Path): unknown {
  let value = root;
  for (const [i, step] of path.entries()) {
    if (value == null || (PROTOTYPE_KEYS.has(step) && !hasOwn(value, step))) return undefined;
    if (step === '*' && typeof value === 'object' && !(step in value)) {
      const rest = path.slice(i + 1);
      return Object.values(value)
        .map((each) => readPath(each, rest))
        .flat(rest.includes('*') ? 1 : 0);
    }
    value =
      isArray(value) && /^-\d+$/.test(step)
        ? value.at(Number(step))
        : (value as Record<string, unknown>)[step];
    if (typeof value === 'function') return undefined;
  }
  return value;
}

/** Reads a path that a user wrote. A field whose own name has dots, such as `@odata.nextLink`, takes precedence. */
export function readNamed(root: unknown, name: string): unknown {
  return readPath(root, [name]) ?? readPath(root, parsePath(name));
}
