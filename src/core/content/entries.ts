import type { Key } from '../../util/keys.js';
import type { Range } from '../../util/range.js';
import type { LoadState, LoadType } from '../../paging/types.js';
import type { RowRecord } from '../../features/rows/row-record.js';

/** `ready` shows data; `blank` only keeps a place; the others each have a replaceable view. */
export type EntryStatus = 'ready' | 'blank' | 'placeholder' | 'loading' | 'error' | 'empty';

/** What one place in a list shows right now. */
export interface Entry {
  /** Unique in the list, even where keys repeat. Whatever is remembered is filed under it. */
  readonly identity: unknown;
  /** Absent on the entry at the end that shows the list's own loading, error or emptiness. */
  readonly key: Key | undefined;
  readonly status: EntryStatus;
  /** The data, or the `Error` where the status is `error`. */
  readonly data: unknown;
  /** Changes when the same data has to be bound again. */
  readonly version: number;
  readonly row?: RowRecord;
}

/** Where the reader is. */
export interface ReaderWindow {
  readonly visible: Range;
  /** What should be loaded by now: the visible entries, and those soon to be. */
  readonly near: Range;
  /** The first entry whose start is in view. */
  readonly firstWhole: number;
  /** The sticky entry that is pinned, however far back it is. */
  readonly pinned: number | undefined;
  /** True while nothing has been measured, so that the ranges rest on a guessed size. */
  readonly guessed: boolean;
}

/** A run of entries from one source. */
export interface Section {
  readonly length: number;
  /** The same for as long as entries keep their index. */
  readonly order: unknown;
  identityAt(index: number): unknown;
  /** -1 where the entry is gone. */
  indexOf(identity: unknown): number;
  entryAt(index: number): Entry;
}

/** One of the loads of a list changed state. */
export type LoadListener = (type: LoadType, state: LoadState) => void;
