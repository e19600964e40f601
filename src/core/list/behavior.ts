import type { ListContent } from '../content/list-content.js';
import type { Key } from '../../util/keys.js';
import type { BindingScope } from '../cells/binding.js';
import type { Cell } from '../cells/cell.js';
import { NestedLists } from '../cells/nested-lists.js';
import type { Viewport } from '../viewport/viewport.js';
import type { Labels } from '../views/labels.js';
import type { FocusMover } from '../../features/keyboard/focus-mover.js';
import type { ItemAnimator } from '../../features/animations/item-animator.js';
import type { Selection } from '../../features/selection/selection.js';

/** One capability of a list. It is made when it is turned on or first used, and is told of each step of a draw. */
export interface Behavior {
  /** The list has turned to other content, or to none. */
  entered?(): void;
  /** The cells are bound and placed. Layout must not be read. */
  drawn?(): void;
  /** They are about to be measured. */
  measuring?(): void;
  /** The screen is drawn and measured, or has scrolled. */
  settled?(): void;
  /** The reader has laid a hand on the list. */
  touched?(event: Event): void;
  /** It is turned off. */
  stop?(): void;
}

export type SnapMode = 'none' | 'start' | 'center' | 'page';
export type SelectionMode = 'none' | 'single' | 'multiple';

/** Styles one page of a pager. `position` is 0 for the page in place, -1 for the one before and 1 for the next. */
export type PageTransformer = (page: HTMLElement, position: number) => void;

/** The properties that behaviours read. A recycler has only the first four. */
export interface Options {
  readonly snap: SnapMode;
  readonly selectionMode: SelectionMode;
  readonly noAnimations: boolean;
  readonly itemAnimator: ItemAnimator | undefined;
  readonly label?: string | undefined;
  readonly controls?: boolean;
  readonly loop?: boolean;
  readonly autoplay?: boolean | number;
  readonly noUserInput?: boolean;
  readonly pageTransformer?: PageTransformer | undefined;
}

export interface PageChangeDetail {
  readonly current: number;
}

export interface PageScrollDetail {
  /** The page that is in place or leaving toward the start. */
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

export interface BehaviorDetails {
  'jubako-page-change': PageChangeDetail;
  'jubako-page-scroll': PageScrollDetail;
  'jubako-selection-change': SelectionChangeDetail;
}

/** A list as its behaviours see it. */
export interface List {
  readonly element: HTMLElement & Options;
  readonly holdsRows: boolean;
  readonly viewport: Viewport;
  readonly content: ListContent;
  /** Absent while it shows nothing. */
  readonly scope: BindingScope | undefined;
  /** The list that this one is in. */
  readonly outer: List | undefined;
  readonly labels: Labels;
  readonly focusMover: FocusMover;
  readonly selection: Selection | undefined;
  /** Takes in the changes made so far, for a call that has to answer at once. */
  flush(): void;
  emit<Name extends keyof BehaviorDetails>(name: Name, detail: BehaviorDetails[Name]): void;
}

/** By their element. */
export const lists = new WeakMap<object, List>();

/** The innermost cell on an event's path, if that is one of this list's. */
export function ownCell({ viewport }: List, path: readonly EventTarget[]): Cell | undefined {
  for (const target of path) {
    const nestedLists = NestedLists.of(target);
    if (nestedLists) return nestedLists.cell?.owner === viewport ? nestedLists.cell : undefined;
  }
  return undefined;
}

/** Whether an event comes from this list, and not from one inside it. */
export function isOwnEvent(list: List, event: Event): boolean {
  return event.composedPath().find((target) => lists.has(target)) === list.element;
}
