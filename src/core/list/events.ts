import type { LoadState, LoadType } from '../../paging/types.js';
import type { Key } from '../../util/keys.js';
import { logFailure } from '../../util/messages.js';
import type { ScrollState, VisibleRange } from '../scroll/scroll-reports.js';
import { afterDraw } from '../viewport/scheduler.js';

export interface AssembleDetail {
  /** Counts from 0. */
  readonly page: number;
}

export interface AssembleErrorDetail extends AssembleDetail {
  readonly error: Error;
}

export interface LoadStateDetail extends LoadState {
  /** The row that loads, or that the list is in. */
  readonly rowId: Key | undefined;
  readonly type: LoadType | 'row';
}

export interface ClickDetail<T = unknown> {
  readonly action: string;
  readonly rowId: Key | undefined;
  /** The innermost item. */
  readonly data: T;
  /** That item's position in its list. */
  readonly index: number;
}

export interface ReloadDetail {
  readonly rowId: Key | undefined;
  readonly payload: unknown;
}

export interface LoadMoreDetail {
  /** The row that the list is in. */
  readonly rowId: Key | undefined;
}

export interface ScrollStateDetail {
  readonly state: ScrollState;
}

export interface PageChangeDetail {
  readonly current: number;
}

export interface PageScrollDetail {
  /** The page that is in view or, between two pages, the one nearer the start. */
  readonly index: number;
  /** How much of the way to the next page is done, from 0 to just under 1. */
  readonly fraction: number;
}

export interface SelectionChangeDetail {
  readonly added: readonly Key[];
  readonly removed: readonly Key[];
  /** All that are selected now. */
  readonly keys: readonly Key[];
}

export interface SectionChangeDetail {
  /** The key and the index of the sticky entry whose section is being read. */
  readonly key: Key;
  readonly index: number;
}

export interface ImpressionDetail<T = unknown> {
  /** The row that was seen, or that the item is in. */
  readonly rowId: Key | undefined;
  readonly key: Key;
  readonly index: number;
  readonly data: T;
}

export interface JubakoEventMap {
  'jubako-assembling': CustomEvent<AssembleDetail>;
  'jubako-assembled': CustomEvent<AssembleDetail>;
  'jubako-assemble-error': CustomEvent<AssembleErrorDetail>;
  'jubako-initial-fill': CustomEvent<null>;
  'jubako-load-state': CustomEvent<LoadStateDetail>;
  'jubako-load-more': CustomEvent<LoadMoreDetail>;
  'jubako-click': CustomEvent<ClickDetail>;
  'jubako-reload': CustomEvent<ReloadDetail>;
  'jubako-range-change': CustomEvent<VisibleRange>;
  'jubako-scroll-state': CustomEvent<ScrollStateDetail>;
  'jubako-page-change': CustomEvent<PageChangeDetail>;
  'jubako-page-scroll': CustomEvent<PageScrollDetail>;
  'jubako-refresh': CustomEvent<null>;
  'jubako-section-change': CustomEvent<SectionChangeDetail>;
  'jubako-impression': CustomEvent<ImpressionDetail>;
  'jubako-selection-change': CustomEvent<SelectionChangeDetail>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementEventMap extends JubakoEventMap {}
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface DocumentEventMap extends JubakoEventMap {}
}

/** Dispatches an event that bubbles. Returns false if a listener cancelled it. */
export function emit<Name extends keyof JubakoEventMap>(
  target: EventTarget,
  name: Name,
  detail: JubakoEventMap[Name]['detail'],
): boolean {
  const cancelable = name === 'jubako-reload';
  return target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable }));
}

/**
 * Dispatches `jubako-load-state` once the screen shows that state, and logs the state's error, if any. `targetOf` is
 * called only then, because the element may have been recycled in the meantime. If it returns undefined, nothing is
 * dispatched.
 */
export function reportLoadState(
  targetOf: () => EventTarget | undefined,
  detail: LoadStateDetail,
  whatFailed: string,
): void {
  afterDraw(() => {
    const target = targetOf();
    if (!target) return;
    if (detail.error) logFailure(whatFailed, detail.error);
    emit(target, 'jubako-load-state', detail);
  });
}
