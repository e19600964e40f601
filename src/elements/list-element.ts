import type { PropertyDeclarations, PropertyValues } from 'lit';
import { START, type ListState } from '../core/content/saved-list.js';
import type { LayoutManager } from '../core/layout/layout.js';
import type { AttributeChecker } from '../core/list/attribute-checker.js';
import type { FeatureSet } from '../core/list/feature-set.js';
import { ListController } from '../core/list/list-controller.js';
import type { ScrollToEntryOptions } from '../core/list/list-positions.js';
import { LIST_SETTINGS } from '../core/list/list-settings.js';
import { lists, type List } from '../core/list/list.js';
import type { LayoutName, SnapMode } from '../core/list/properties.js';
import { validateSettings } from '../core/list/settings.js';
import type { ScrollState, VisibleRange } from '../core/scroll/scroll-reports.js';
import { afterDraw, drawNow } from '../core/viewport/scheduler.js';
import type { Labels } from '../core/views/labels.js';
import type { View } from '../core/views/types.js';
import type { ItemAnimator } from '../features/animations/index.js';
import type { SelectionMode, SelectionTracker } from '../features/selection/index.js';
import { isPagedList } from '../paging/base-list.js';
import type { Fetcher } from '../paging/http/fetch-json.js';
import { ABOUT_TO_LOAD, NO_SOURCE } from '../paging/load-state.js';
import type { ItemChange, LoadStates, PagedList } from '../paging/types.js';
import type { Key } from '../util/keys.js';
import { ATTRIBUTE_CHECKER, BaseElement } from './base-element.js';
import { FEATURES } from './define.js';
import { reflectedUnless } from './property-options.js';

/**
 * What `<jubako-recycler>` and `<jubako-carousel>` have in common. `T` is the type of the items.
 *
 * @fires jubako-load-state - A row or a page has started to load, has loaded or has failed.
 * @fires jubako-load-more - The reader nears the end of an array that `hasMore`, or retries after its `error`.
 * @fires jubako-click - An element with `data-action` was clicked, or a view called `view.click(action)`.
 * @fires jubako-reload - A row is about to reload. `preventDefault()` cancels that.
 * @fires jubako-range-change - `visibleRange` has changed.
 * @fires jubako-scroll-state - `scrollState` has changed.
 * @fires jubako-refresh - With `pull-to-refresh`: the reader has pulled, and `refresh()` has been called.
 * @fires jubako-section-change - The reader has come to the section of another sticky entry.
 * @fires jubako-impression - With `impressions`: a row or an item has been on screen for long enough.
 * @fires jubako-selection-change - Keys were selected or deselected.
 * @cssprop [--jubako-add-duration=200ms] - How long an added entry is animated.
 * @cssprop [--jubako-remove-duration=120ms] - How long a removed entry is animated.
 * @cssprop [--jubako-move-duration=250ms] - How long a moved entry is animated.
 * @cssprop [--jubako-change-duration=250ms] - How long a changed entry is animated.
 * @cssprop [--jubako-easing=ease] - The easing of those animations.
 * @csspart pull - The mark that `pull-to-refresh` shows.
 */
export abstract class ListElement<T = unknown> extends BaseElement {
  /** @internal */
  declare static [FEATURES]: FeatureSet;
  static override properties: PropertyDeclarations = {
    items: { attribute: false },
    itemView: { attribute: false },
    itemKey: { attribute: false },
    keyPath: { attribute: 'key-path' },
    hasMore: { attribute: 'has-more', type: Boolean },
    loading: { type: Boolean },
    error: {},
    src: {},
    itemsPath: { attribute: 'items-path' },
    nextPath: { attribute: 'next-path' },
    cursorParam: { attribute: 'cursor-param' },
    pageParam: { attribute: 'page-param' },
    offsetParam: { attribute: 'offset-param' },
    headers: {},
    credentials: {},
    method: {},
    body: {},
    keepPrevious: { attribute: 'keep-previous', type: Boolean },
    placeholders: { type: Boolean },
    fetcher: { attribute: false },
    retries: {},
    maxResponseSize: { attribute: 'max-response-size' },
    allowOrigins: { attribute: 'allow-origins' },
    layout: {},
    layoutManager: { attribute: false },
    lanes: {},
    minLaneSize: { attribute: 'min-lane-size' },
    itemSpan: { attribute: false },
    spanPath: { attribute: 'span-path' },
    itemSticky: { attribute: false },
    stickyPath: { attribute: 'sticky-path' },
    keepGaps: { attribute: 'keep-gaps', type: Boolean },
    stretch: { type: Boolean, reflect: true },
    reverse: { type: Boolean, reflect: true },
    stickToEnd: { attribute: 'stick-to-end', type: Boolean, reflect: true },
    snap: reflectedUnless('none'),
    selectionMode: { attribute: 'selection-mode' },
    noAnimations: { attribute: 'no-animations', type: Boolean },
    itemAnimator: { attribute: false },
    stateKey: { attribute: 'state-key' },
    hideEmpty: { attribute: 'hide-empty', type: Boolean },
    focusAlign: { attribute: 'focus-align' },
    pullToRefresh: { attribute: 'pull-to-refresh', type: Boolean, reflect: true },
    impressions: { type: Boolean },
    impressionRatio: { attribute: 'impression-ratio' },
    impressionTime: { attribute: 'impression-time' },
    itemKeepAlive: { attribute: false },
    overscan: {},
    estimateSize: { attribute: 'estimate-size' },
    placeholderView: { attribute: false },
    loadingView: { attribute: false },
    errorView: { attribute: false },
    emptyView: { attribute: false },
    shareViews: { attribute: 'share-views', type: Boolean },
    labels: { attribute: false },
  };

  /** @internal The abstract classes have no features, and React reads their attributes too. */
  protected static override [ATTRIBUTE_CHECKER](): AttributeChecker | undefined {
    return this[FEATURES]?.get('attributeWarnings')?.api as AttributeChecker | undefined;
  }

  /** An array or a paged list. A new array is diffed by key. It wins over `src`. */
  declare items: readonly T[] | PagedList<T> | undefined;
  /** How an item looks. Default: the `<template>` child. */
  declare itemView: View<T> | undefined;
  /** Gives an item's key. Default: `key-path`, else its `id`, else its position. */
  declare itemKey: ((item: T, index: number) => Key) | undefined;
  /** The path to an item's key, such as `sku` or `meta.slug`. */
  declare keyPath: string | undefined;
  /** Beside an array that the app loads itself: there are more items, which `jubako-load-more` will ask for. */
  declare hasMore: boolean;
  /** Beside such an array: the app is loading items. */
  declare loading: boolean;
  /** Beside such an array: why the app could not load items. It is shown with a retry button. */
  declare error: unknown;
  /** The URL of a JSON list, whose further pages load as the reader nears the end. */
  declare src: string | undefined;
  /** The path to the array of items in the response to `src`. */
  declare itemsPath: string | undefined;
  /** The path in the response to the next URL, or to the next value of `cursor-param`, `page-param` or `offset-param`. */
  declare nextPath: string | undefined;
  /** The query parameter that takes a cursor. */
  declare cursorParam: string | undefined;
  /** The query parameter that takes a page number. */
  declare pageParam: string | undefined;
  /** The query parameter that takes the number of items to skip. */
  declare offsetParam: string | undefined;
  /** Request headers, as JSON text or an object, here and in the lists inside. They go only to this list's origin and to `allow-origins`. */
  declare headers: HeadersInit | string | undefined;
  /** As in `fetch`, here and in the lists inside, and for the same origins as `headers`. */
  declare credentials: RequestCredentials | undefined;
  /** The method of the requests for `src`. Default: `POST` if there is a `body`, else `GET`. */
  declare method: string | undefined;
  /** The body of those requests. If it is JSON, as text or as an object, the three `-param` attributes are paths into it. */
  declare body: string | object | undefined;
  /** On a new `src`, keeps the old items on screen until the new ones have loaded. */
  declare keepPrevious: boolean;
  /** Keeps places for the rest of the total that `src` gives. If pages are asked for by a number, a far jump loads there at once. */
  declare placeholders: boolean;
  /** Replaces `fetch`, here and in the lists inside. A request that has failed without one is repeated. */
  declare fetcher: Fetcher | undefined;
  /** How many times a request is retried after a transient failure, here and in the lists inside. Default: 3. */
  declare retries: number | undefined;
  /** The maximum size of a response in bytes, here and in the lists inside. Default: 32 MB. */
  declare maxResponseSize: number | undefined;
  /** Other origins that a next link may lead to and `headers` may go to, as an array or separated by spaces, here and in the lists inside. */
  declare allowOrigins: string | readonly string[] | undefined;
  /** How entries are arranged. */
  declare layout: LayoutName;
  /** A layout of your own. It wins over `layout`. */
  declare layoutManager: LayoutManager | undefined;
  /** How many lanes a grid or masonry has. Default: 2. With `min-lane-size`, the most that it may have. */
  declare lanes: number | undefined;
  /** Makes as many lanes as fit with at least this many pixels each. */
  declare minLaneSize: number | undefined;
  /** How many lanes an item spans. Default: `span-path`, else 1. */
  declare itemSpan: ((item: T, index: number) => number | 'all' | undefined) | undefined;
  /** The path to an item's span: a number, or `all` or `true` for all lanes. */
  declare spanPath: string | undefined;
  /** Whether an item stays pinned until the next such item pushes it off. Default: `sticky-path`. */
  declare itemSticky: ((item: T, index: number) => unknown) | undefined;
  /** The path to the field that says whether an item is sticky. */
  declare stickyPath: string | undefined;
  /** Leaves the gaps that changes make in masonry, so that no entry ever changes its lane. */
  declare keepGaps: boolean;
  /** Makes the entries of a grid's line equally tall, and a carousel's tiles. */
  declare stretch: boolean;
  /** Starts the list at the bottom, or at the far end of a line. */
  declare reverse: boolean;
  /** Opens at the end, and follows new entries for as long as the reader stays at the end. */
  declare stickToEnd: boolean;
  /** Where scrolling comes to rest. With `page`, a fling moves one viewport at most. */
  declare snap: SnapMode;
  /** Lets the reader select one item, or many. */
  declare selectionMode: SelectionMode;
  /** Turns the animations of adding, removing, moving and changing off. */
  declare noAnimations: boolean;
  /** Replaces those animations. */
  declare itemAnimator: ItemAnimator | undefined;
  /** Saves the list's position under this name, and restores it after Back or a reload. */
  declare stateKey: string | undefined;
  /** On a carousel, its row takes no room while it has no items. On a recycler, that goes for all its rows. */
  declare hideEmpty: boolean;
  /** Where the keys hold the focused entry, here and in the lists inside. Default: wherever it is in view. */
  declare focusAlign: 'start' | 'center' | undefined;
  /** A finger that pulls the list down at its start calls `refresh()`. */
  declare pullToRefresh: boolean;
  /** Sends `jubako-impression`, here and in the lists inside. */
  declare impressions: boolean;
  /** How much of an entry has to be on screen for an impression, here and in the lists inside. Default: 0.5. */
  declare impressionRatio: number | undefined;
  /** For how many milliseconds it has to be, here and in the lists inside. Default: 1000. */
  declare impressionTime: number | undefined;
  /** Whether an item's element stays while it is far away, as for a video that is playing. At most 20 do. */
  declare itemKeepAlive: ((item: T) => unknown) | undefined;
  /** How many pixels are drawn beyond each edge of the viewport. */
  declare overscan: number;
  /** An entry's size in pixels until it is measured. Default: the mean of those measured. */
  declare estimateSize: number | undefined;
  /** Stands in for a row or item that has not loaded. Default: empty space. */
  declare placeholderView: View<undefined> | undefined;
  /** Replaces the spinner. */
  declare loadingView: View<undefined> | undefined;
  /** Replaces the error and its retry button. `view.reload()` retries. */
  declare errorView: View<Error> | undefined;
  /** Replaces the message of an empty list. */
  declare emptyView: View<undefined> | undefined;
  /** Gives this list's loading, error and empty views to the lists inside that have none of their own. */
  declare shareViews: boolean;
  /** Replaces the built-in texts, here and in the lists inside. */
  declare labels: Partial<Labels> | undefined;

  readonly #controller: ListController;

  /** @internal */
  constructor(holdsRows: boolean) {
    super();
    this.overscan = LIST_SETTINGS.overscan.fallback;
    this.layout = LIST_SETTINGS.layout.fallback;
    this.snap = this.selectionMode = 'none';
    this.placeholders =
      this.stretch =
      this.hideEmpty =
      this.pullToRefresh =
      this.impressions =
      this.keepPrevious =
      this.shareViews =
      this.hasMore =
      this.loading =
      this.reverse =
      this.stickToEnd =
      this.keepGaps =
      this.noAnimations =
        false;
    const features = new.target[FEATURES];
    this.#controller = new ListController(this as ListElement, holdsRows, features, () =>
      this.performUpdate(),
    );
  }

  /** The load states of the first page and of further pages. */
  get loadStates(): LoadStates {
    const states = this.#controller.content.loadStates;
    if (states !== NO_SOURCE) return states;
    if (isPagedList(this.items)) return this.items.loadStates;
    return this.src && this.#controller.api('http') ? ABOUT_TO_LOAD : states;
  }

  /** How many rows, tiles and items the list has, placeholders included, as of its last draw. */
  get itemCount(): number {
    const { rows, items } = this.#controller.content;
    return (rows?.length ?? 0) + (items?.length ?? 0);
  }

  /** The indices on screen. */
  get visibleRange(): VisibleRange {
    return this.#controller.positions.visibleRange;
  }

  /** The selected keys, and the ways to change them. It is empty without a `selection-mode`. */
  get selection(): SelectionTracker<T> {
    return this.#controller.require('selection', 'selection')?.trackerOf(this.#controller) ?? noSelection();
  }

  /** Whether the reader is dragging the list, it is moving on its own, or it is at rest. */
  get scrollState(): ScrollState {
    return this.#controller.positions.scrollState;
  }

  /**
   * Scrolls to an index, clamped to the list. The promise resolves to true on arrival, or if a hidden list will be
   * there once shown, and to false if the reader or another call took over or the list has no entries.
   */
  scrollToIndex(index: number, options?: ScrollToEntryOptions): Promise<boolean> {
    return this.#controller.positions.scrollTo({ index }, options);
  }

  /** Like `scrollToIndex`, for a row's id or a loaded item's key. An unknown key resolves to false. */
  scrollToKey(key: Key, options?: ScrollToEntryOptions): Promise<boolean> {
    return this.#controller.positions.scrollTo({ key }, options);
  }

  /** The reader's place, that of the carousels inside, and the focus, as plain JSON. */
  saveState(): ListState {
    const state = this.#controller.require('savedState', 'saveState()')?.save(this.#controller);
    return state ?? { ...START };
  }

  /** Returns to a saved state, as soon as its entries are there. Any other value gets a warning and false. */
  restoreState(state: unknown): boolean {
    return (
      this.#controller.require('savedState', 'restoreState()')?.restore(this.#controller, state) ?? false
    );
  }

  /** Focuses the last focused entry if it is in view, or else the first visible entry, once that entry has loaded. */
  override focus(options?: FocusOptions): void {
    const keyboard = this.hasAttribute('tabindex')
      ? undefined
      : this.#controller.require('keyboard', 'focus()');
    if (!keyboard) return super.focus(options);
    keyboard.focusEntry(this.#controller, undefined, !options?.preventScroll);
    drawNow();
  }

  /**
   * Changes fields of every copy of an item, here and in the lists inside, drawn or not, until `refresh()`. Your own objects
   * stay as they are. Returns false if no list has the key.
   */
  updateItem<Item = Record<string, unknown>>(key: Key, change: ItemChange<Item>): boolean {
    return (
      this.#controller.require('itemEdits', 'updateItem()')?.update(this.#controller, key, change) ?? false
    );
  }

  /** Like `updateItem`, but takes every copy out. */
  removeItem(key: Key): boolean {
    return this.#controller.require('itemEdits', 'removeItem()')?.remove(this.#controller, key) ?? false;
  }

  /** Repeats whatever has failed, here and in the lists on screen inside. */
  retry(): void {
    this.#controller.retry();
  }

  /** Loads afresh, keeping the reader's place. What is shown stays until the new content is there. */
  refresh(): void {
    this.#controller.refresh();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Apply the properties that were set before the element was defined now, so that they cannot overwrite later ones.
    if (!this.hasUpdated) this.performUpdate();
    this.#controller.connected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#controller.disconnected();
  }

  /** @internal */
  override adoptedCallback(): void {
    super.adoptedCallback();
    this.#controller.adopted();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<BaseElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Joining the draw in progress lets a row and its carousel be measured together.
    if (#controller in this && this.isUpdatePending && this.hasUpdated)
      this.#controller.viewport.invalidate();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#controller.viewport.track.element);
    return root;
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    validateSettings(this, changed, LIST_SETTINGS);
    validateSettings(this, changed, this.#controller.features.settings);

    this.#controller.propertiesChanged(changed);
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await new Promise<void>((drawn) => afterDraw(drawn));
    return !this.isUpdatePending;
  }
}

/** The `List` of a constructed element. This is a function because a member could clash with one in a user's subclass. */
export function listOfElement(element: HTMLElement): List {
  return lists.get(element) as List;
}

/** The empty tracker that `selection` returns when the selection feature is absent. */
function noSelection(): SelectionTracker {
  const no = (): boolean => false;
  return { keys: [], has: no, select: no, deselect: no, setSelected: no, clear: no };
}
