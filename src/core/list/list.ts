import type { LoadStates } from '../../paging/types.js';
import type { Range } from '../../util/range.js';
import type { Binding, BindingScope } from '../cells/binding.js';
import { cellOf, type Cell } from '../cells/cell.js';
import type { Presenter } from '../cells/drawn-cells.js';
import { NestedLists } from '../cells/nested-lists.js';
import type { ListContent } from '../content/list-content.js';
import type { ViewportSettings } from '../viewport/viewport-settings.js';
import type { Viewport } from '../viewport/viewport.js';
import type { Labels } from '../views/labels.js';
import type { StatusViews } from '../views/status-views.js';
import type { BehaviorSet } from './behavior-set.js';
import type { ListProperties } from './properties.js';

/**
 * The functions that a feature offers to the elements and to other features, under its name. Each feature adds its own
 * with `declare module`, so that asking for a feature does not put it into the bundle.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the features fill it
export interface FeatureApis {}

/** A list element, with the methods that a subclass may have overridden. */
export interface ListHost extends HTMLElement, ListProperties {
  readonly loadStates: LoadStates;
  retry(): void;
  refresh(): void;
}

/** A list as features and helpers see it. */
export interface List {
  readonly element: ListHost;
  /** True for a recycler, and false for a carousel. */
  readonly holdsRows: boolean;
  readonly content: ListContent;
  readonly viewport: Viewport;
  readonly presenter: Presenter & {
    readonly defaultViews: StatusViews;
    /** The view for a status that this list, or the nearest around it, shares with the lists inside. */
    sharedView(status: 'loading' | 'error' | 'empty'): unknown;
  };
  readonly settings: ViewportSettings;
  readonly behaviors: BehaviorSet<List>;
  /** Absent while the list is out of the document, or the row around it is not shown. */
  readonly scope: BindingScope | undefined;
  /** The list that this one is in. */
  readonly outer: List | undefined;
  readonly labels: Labels;
  /** Whether a pointer is over the list, and the list around it is not scrolling. */
  readonly isHoveredAtRest: boolean;
  /** The lists inside this list's cells, or only inside the cells of `range`. */
  nested(range?: Range): List[];
  /** Another feature's functions, if this list has that feature. */
  api<Name extends keyof FeatureApis>(feature: Name): FeatureApis[Name] | undefined;
  /** Like `api`, but an absent feature gets a warning. `usedFor` is what the author wrote, such as `reload()`. */
  require<Name extends keyof FeatureApis>(feature: Name, usedFor: string): FeatureApis[Name] | undefined;
  /** Draws pending changes synchronously, for a call whose answer depends on them. */
  flush(): void;
  /** Runs an entry's view again though its data is the same. */
  rebind(binding: Binding): void;
  /** Makes the next draw read `items` again, and call the behaviours' `pagesFor` again. */
  invalidateItems(): void;
  /** Returns to the start, and forgets sizes, states and the lists inside. */
  startOver(): void;
}

/** Each list, by its element. */
export const lists = new WeakMap<object, List>();

/** Set while a tag is being defined, when the browser upgrades the elements that were there before. */
export const upgrade = { isRunning: false };

/** The `<jubako-row>` elements, under whatever tag they were defined. */
export const rowElements = new WeakSet<object>();

/** The list that shows a binding's entry. */
export function listOf(binding: Binding | undefined): List | undefined {
  return binding && lists.get(binding.actions.element);
}

/** A list and the lists around it, the outermost last. */
export function withOuterLists(list: List): List[] {
  return [list, ...(list.outer ? withOuterLists(list.outer) : [])];
}

/** The innermost cell on an event's path, if that is one of this list's. */
export function ownCell({ viewport }: List, path: readonly EventTarget[]): Cell | undefined {
  for (const target of path) {
    const nestedLists = NestedLists.of(target);
    if (!nestedLists) continue;
    const cell = cellOf(nestedLists);
    return cell?.owner === viewport ? cell : undefined;
  }
  return undefined;
}

/** Whether an event comes from this list, and not from a list inside it. */
export function isOwnEvent(list: List, event: Event): boolean {
  return event.composedPath().find((target) => lists.has(target)) === list.element;
}
