import type { LoadState, LoadStates, LoadType } from '../../paging/types.js';
import type { Key } from '../../util/keys.js';
import type { Range } from '../../util/range.js';
import type { SpansAndSticky } from './marks.js';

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
  /** Absent for an item, and for a list's own loading, error and empty entries. */
  readonly row?: { readonly spec: RowDescription };
}

/** What the core needs to know in order to draw a row. */
export interface RowDescription {
  readonly view?: unknown;
  /** The element that declared the row. */
  readonly element?: object;
  readonly recycle?: boolean | undefined;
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

/** The rows of a recycler, which come before its items. */
export interface RowSection extends Section {
  readonly marks: SpansAndSticky;
  /** Counts the times that rows were replaced rather than added to. */
  readonly edits: number;
  /** How many of them were declared in markup. Those come first. */
  readonly declaredCount: number;
  /** Whether one of them shows the spinner, so that the end of the list does not. */
  readonly isWaiting: boolean;
  find(id: Key): { readonly index: number } | undefined;
}

/** Where further rows come from. While a list has one, its items are not shown. */
export interface RowSource {
  readonly loadStates: LoadStates;
  readonly pager?: { retry(): void };
  readonly watch?: PageWatch;
}

/** A list's subscription to a paged list, which keeps that loading. */
export interface PageWatch {
  open(): void;
  /** Says where the reader is. `offset` is the number of entries before the first item. */
  want(near: Range, visible: Range, offset: number): void;
  /** Aborts the requests in flight, unless something else listens to the same paged list. */
  close(): void;
  /** Closes, but first lets a page arrive that the reader asked for by scrolling: they may well come back for it. */
  finish(): void;
}

export type WatchPages = (onChange: () => void, onLoad: LoadListener) => PageWatch;

/** One of the loads of a list changed state. */
export type LoadListener = (type: LoadType, state: LoadState) => void;
