import type { Contents, LoadedPage } from '../../paging/contents.js';
import type { LoadState, LoadStates, LoadType } from '../../paging/types.js';
import type { Key } from '../../util/keys.js';
import type { Range } from '../../util/range.js';
import type { SpansAndSticky } from './spans-and-sticky.js';

/** `ready` shows data, and `blank` only reserves space. Each other status has a view that the author can replace. */
export type EntryStatus = 'ready' | 'blank' | 'placeholder' | 'loading' | 'error' | 'empty';

/** What one place in a list shows right now. */
export interface Entry {
  /** Unique in the list, even where keys repeat. Sizes and state are stored under this identity. */
  readonly identity: unknown;
  /** Absent on a status entry, which shows that the list itself is loading, has failed or is empty. */
  readonly key: Key | undefined;
  readonly status: EntryStatus;
  /** The data, or the `Error` where the status is `error`. */
  readonly data: unknown;
  /** Changes when the same data has to be bound again. */
  readonly version: number;
  /** Absent for an item, and for a list's own loading, error and empty entries. */
  readonly row?: ShownRow;
}

export interface ShownRow {
  readonly spec: RowDescription;
  readonly state?: LoadState;
  /** Shows the row now if it has its data, without waiting for the rows above it. */
  revealEarly?(): void;
}

/** What the core needs to know in order to draw a row. */
export interface RowDescription {
  readonly view?: unknown;
  /** The element that declared the row. */
  readonly element?: object;
  readonly data?: unknown;
  readonly recycle?: boolean | undefined;
  readonly hideEmpty?: boolean | undefined;
}

/** The entries that are on screen or near it. */
export interface ReaderWindow {
  readonly visible: Range;
  /** What should be loaded by now: the visible entries, and those soon to be. */
  readonly near: Range;
  /** The first entry whose start is in view. */
  readonly firstWhole: number;
  /** The index of the sticky entry that is pinned, even if its own position is far before the viewport. */
  readonly pinned: number | undefined;
  /** True while nothing has been measured, so the ranges are based on a guessed size. */
  readonly guessed: boolean;
}

/** A run of entries from one source. */
export interface Section {
  readonly length: number;
  /** A token that is replaced whenever existing entries change their indices. */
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
  /** How many rows were declared in markup. Those rows come first. */
  readonly declaredCount: number;
  /** Whether a row is showing the spinner. If so, the end of the list does not show a second spinner. */
  readonly isWaiting: boolean;
  find(id: Key): { readonly index: number } | undefined;
}

/** The parts of a list that each begin with a sticky entry. */
export interface Sections {
  readonly count: number;
  /** Called when the entries have changed. */
  update(): void;
  /** The range from the last sticky entry at or before `index` to the end of its section. Absent if there is none. */
  at(index: number): Range | undefined;
}

/** How a loop has moved entries from the front of a list to its back. */
export interface Rotation {
  /** Returns the rotation that suits the entries as they now are, which is the same object if this one still does. */
  revised(): Rotation | undefined;
  /** The index that the entry now at `index` has in the list's own order. */
  undo(index: number): number;
  apply(index: number): number;
}

/** The source of further rows. While a list has a row source, the list's items are not shown. */
export interface RowSource {
  readonly loadStates: LoadStates;
  readonly pager?: { retry(): void };
  /** Loads the rows that the reader is nearing. `offset` is the number of declared rows. */
  loadNear?(window: ReaderWindow, offset: number): void;
}

export interface ShownPage extends LoadedPage<unknown> {
  /** Set on a page that holds only a sticky item, which has been kept from a dropped page. */
  readonly isKept?: boolean;
}

/** A list's items as they are shown. */
export interface ShownContents extends Contents<unknown> {
  readonly pages: readonly ShownPage[];
  /** The positions, in ascending order, from which unloaded items may be sticky. No section reaches past one. */
  readonly gaps?: readonly number[];
}

/** What a paged list needs to know of a `ReaderWindow`. */
export type WantedWindow = Pick<ReaderWindow, 'near' | 'visible' | 'firstWhole'>;

/** A list's subscription to a paged list, which keeps the paged list loading. */
export interface PageWatch {
  open(): void;
  /** Says where the reader is. `offset` is the number of entries before the first item. */
  want(window: WantedWindow, offset: number): void;
  /** Aborts the requests in flight, unless something else listens to the same paged list. */
  close(): void;
  /**
   * Like `close`, but a page that the reader requested by scrolling may finish loading, as they may come back to it.
   */
  finish(): void;
}

/** The watch of a paged list whose items are shown. */
export interface ItemWatch extends PageWatch {
  /** Whether a status entry has to stand for the items before the first. */
  readonly hasHeader: boolean;
  /** The present contents. In a list that pins items, `sticky` has the positions of those in the last contents. */
  read(sticky: readonly number[] | undefined): ShownContents;
  placeholderAt(index: number): Pick<Entry, 'status' | 'data'>;
  /** Loads what the reader is nearing. Returns true if the spinner or the error has moved to another placeholder. */
  loadNear(window: ReaderWindow, offset: number): boolean;
}

export type WatchPages = (onChange: (isEdit: boolean) => void, onLoad: LoadListener) => ItemWatch;

/** Called when one of a list's loads changes its state. */
export type LoadListener = (type: LoadType, state: LoadState) => void;
