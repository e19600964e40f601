import type { PageChangeDetail, PageScrollDetail, SelectionChangeDetail } from './behavior.js';
import type { ScrollState, VisibleRange } from '../scroll/scroll-reports.js';
import type { Key } from '../../util/keys.js';
import type { LoadState, LoadType } from '../../paging/types.js';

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

export interface ScrollStateDetail {
  readonly state: ScrollState;
}

export interface JubakoEventMap {
  'jubako-assembling': CustomEvent<AssembleDetail>;
  'jubako-assembled': CustomEvent<AssembleDetail>;
  'jubako-assemble-error': CustomEvent<AssembleErrorDetail>;
  'jubako-initial-fill': CustomEvent<null>;
  'jubako-load-state': CustomEvent<LoadStateDetail>;
  'jubako-click': CustomEvent<ClickDetail>;
  'jubako-reload': CustomEvent<ReloadDetail>;
  'jubako-range-change': CustomEvent<VisibleRange>;
  'jubako-scroll-state': CustomEvent<ScrollStateDetail>;
  'jubako-page-change': CustomEvent<PageChangeDetail>;
  'jubako-page-scroll': CustomEvent<PageScrollDetail>;
  'jubako-selection-change': CustomEvent<SelectionChangeDetail>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementEventMap extends JubakoEventMap {}
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface DocumentEventMap extends JubakoEventMap {}
}

/** Returns false if a listener cancelled it. */
export function emit<Name extends keyof JubakoEventMap>(
  target: EventTarget,
  name: Name,
  detail: JubakoEventMap[Name]['detail'],
): boolean {
  const cancelable = name === 'jubako-reload';
  return target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable }));
}
