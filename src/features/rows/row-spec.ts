import { ignoreRejection, isArray, isFunction, isObject, isThenable } from '../../util/guards.js';
import { toKey, type Key } from '../../util/keys.js';
import { limitError, MAX_ROWS } from '../../util/limits.js';
import { describe, toError } from '../../util/messages.js';

/** The description of a row, from an assembler or from markup. `view` is passed on without being interpreted here. */
export interface RowSpec {
  readonly id?: Key | undefined;
  readonly data?: unknown;
  readonly view?: unknown;
  readonly onReload?: ((payload: unknown) => unknown) | undefined;
  readonly recycle?: boolean | undefined;
  readonly hideEmpty?: boolean | undefined;
  readonly span?: unknown;
  readonly sticky?: unknown;
  /** The row object that the assembler gave, by which a row without an id is recognised. */
  readonly definition?: object;
  /** The element that declared the row. */
  readonly element?: object;
  /** Identifies where `data` comes from. When this changes, the loaded data is stale. */
  readonly origin?: string;
  /** Why the row is invalid. Such a row keeps its place and shows this error. */
  readonly fault?: Error;
}

/** Reads what an assembler gave: calls providers, skips `null` and `false`, and turns a bad entry into an error row. */
export function toRowSpecs(entries: readonly unknown[]): RowSpec[] {
  const fault = limitError(
    'An assembler gave too many rows',
    entries.length,
    MAX_ROWS,
    'Give them in pages.',
  );
  if (fault) return [{ fault }];
  return entries.flatMap((entry) => {
    try {
      const row = isFunction(entry) ? entry() : entry;
      return row == null || row === false ? [] : toRowSpec(row);
    } catch (error) {
      return { fault: toError(error) };
    }
  });
}

function toRowSpec(row: unknown): RowSpec {
  ignoreRejection(row);
  if (!isObject(row) || isArray(row) || isThenable(row)) {
    throw new TypeError(
      `An assembler gave ${describe(row)} as a row. A row is an object { id, data, view }.`,
    );
  }
  const { id, data, view, onReload, recycle, hideEmpty, sticky, span, fullSpan } = row as RowSpec & {
    fullSpan?: unknown;
  };
  ignoreRejection(data);
  const spec = {
    definition: row,
    id: toKey(id),
    data,
    view,
    onReload: onReload?.bind(row),
    recycle,
    hideEmpty,
    sticky,
    span: fullSpan ? 'all' : span,
  };
  return view == null
    ? { ...spec, fault: missingView(spec.id, 'Give it one: row({ view: (data) => … }).') }
    : spec;
}

export function missingView(id: Key | undefined, remedy: string): Error {
  return new TypeError(`${id === undefined ? 'A row' : `Row ${describe(id)}`} has no view. ${remedy}`);
}
