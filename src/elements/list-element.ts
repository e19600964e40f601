import { ReactiveElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Key } from '../core/keys.js';
import type { Fetcher } from '../paging/http/fetch-json.js';
import { ABOUT_TO_LOAD, NO_SOURCE } from '../paging/load-state.js';
import { isPagedList } from '../paging/base-list.js';
import type { LoadStates, PagedList } from '../paging/types.js';
import { afterDraw } from '../viewport/scheduler.js';
import type { Labels } from '../views/status-views.js';
import type { View } from '../views/types.js';
import { ListEngine } from './list-engine.js';
import { settleNumbers, type NumberSetting } from './settings.js';

const SETTINGS = {
  overscan: {
    attribute: 'overscan',
    fallback: 200,
    expected: 'a number of pixels, 0 or more',
    accepts: (value) => value >= 0 && value < Infinity,
  },
  estimateSize: {
    attribute: 'estimate-size',
    fallback: undefined,
    expected: 'a number of pixels above 0',
    accepts: (value) => value > 0 && value < Infinity,
  },
  retries: {
    attribute: 'retries',
    fallback: undefined,
    expected: 'a whole number, 0 or more',
    accepts: (value) => Number.isInteger(value) && value >= 0,
  },
  maxResponseSize: {
    attribute: 'max-response-size',
    fallback: undefined,
    expected: 'a number of bytes above 0',
    accepts: (value) => value > 0,
  },
} satisfies Record<string, NumberSetting>;

/** What `<jubako-recycler>` and `<jubako-carousel>` have in common. `T` is the type of the items. */
export abstract class ListElement<T = unknown> extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    items: { attribute: false },
    itemView: { attribute: false },
    itemKey: { attribute: false },
    keyPath: { attribute: 'key-path' },
    src: {},
    itemsPath: { attribute: 'items-path' },
    nextPath: { attribute: 'next-path' },
    cursorParam: { attribute: 'cursor-param' },
    pageParam: { attribute: 'page-param' },
    offsetParam: { attribute: 'offset-param' },
    fetcher: { attribute: false },
    retries: {},
    maxResponseSize: { attribute: 'max-response-size' },
    allowOrigins: { attribute: 'allow-origins' },
    overscan: {},
    estimateSize: { attribute: 'estimate-size' },
    placeholderView: { attribute: false },
    loadingView: { attribute: false },
    errorView: { attribute: false },
    emptyView: { attribute: false },
    labels: { attribute: false },
  };

  /** An array or a paged list. A new array is diffed by key. It wins over `src`. */
  declare items: readonly T[] | PagedList<T> | undefined;
  /** How an item looks. Default: the `<template>` child. */
  declare itemView: View<T> | undefined;
  /** Gives an item's key. Default: `key-path`, else its `id`, else its position. */
  declare itemKey: ((item: T, index: number) => Key) | undefined;
  /** The path to an item's key, such as `sku` or `meta.slug`. */
  declare keyPath: string | undefined;
  /** The URL of a JSON list, whose further pages load as the reader nears the end. */
  declare src: string | undefined;
  /** Where the answer to `src` holds its list. */
  declare itemsPath: string | undefined;
  /** Where the answer holds the next URL, or the next value of the parameter named by one of the three below. */
  declare nextPath: string | undefined;
  /** The query parameter that takes a cursor. */
  declare cursorParam: string | undefined;
  /** The query parameter that takes a page number. */
  declare pageParam: string | undefined;
  /** The query parameter that takes the number of items to skip. */
  declare offsetParam: string | undefined;
  /** Replaces `fetch`, here and in the lists inside. */
  declare fetcher: Fetcher | undefined;
  /** How often a passing failure of a request is tried again, here and in the lists inside. Default: 3. */
  declare retries: number | undefined;
  /** The most bytes that an answer may have, here and in the lists inside. Default: 32 MB. */
  declare maxResponseSize: number | undefined;
  /** Other origins that a next link may lead to, separated by spaces, here and in the lists inside. */
  declare allowOrigins: string | undefined;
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
  /** Replaces what a list with no items says. */
  declare emptyView: View<undefined> | undefined;
  /** Replaces the built-in texts, here and in the lists inside. */
  declare labels: Partial<Labels> | undefined;

  readonly #engine: ListEngine;

  /** @internal */
  constructor(horizontal: boolean) {
    super();
    this.#engine = new ListEngine(this as ListElement, horizontal, () => this.performUpdate());
    this.overscan = SETTINGS.overscan.fallback;
  }

  /** @internal */
  protected get engine(): ListEngine {
    return this.#engine;
  }

  /** How the first page and further pages stand. */
  get loadStates(): LoadStates {
    const states = this.#engine.content.loadStates;
    if (states !== NO_SOURCE) return states;
    if (isPagedList(this.items)) return this.items.loadStates;
    return this.src ? ABOUT_TO_LOAD : states;
  }

  /** Repeats whatever has failed, here and in the lists on screen inside. */
  retry(): void {
    this.#engine.retry();
  }

  /** Loads afresh, keeping the reader's place. What is shown stays until the new content is there. */
  refresh(): void {
    this.#engine.refresh();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Properties that were set before the element was defined apply now, not after later ones.
    if (!this.hasUpdated) this.performUpdate();
    this.#engine.connected();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#engine.disconnected();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Joining the draw in progress lets a row and its carousel be measured together.
    if (#engine in this && this.isUpdatePending && this.hasUpdated) this.#engine.viewport.invalidate();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#engine.viewport.stage.track);
    return root;
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    settleNumbers(this, changed, SETTINGS);
    this.#engine.propertiesChanged(changed);
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await new Promise<void>((drawn) => afterDraw(drawn));
    return !this.isUpdatePending;
  }
}
