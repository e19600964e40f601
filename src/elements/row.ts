import type { CSSResultGroup, PropertyDeclarations } from 'lit';
import { css } from '../core/views/css.js';
import { attributeChecker, warnOnce, type AttributeChecker } from '../core/list/attribute-checker.js';
import { lists, rowElements } from '../core/list/list.js';
import { createElement } from '../core/views/create-element.js';
import type { View } from '../core/views/types.js';
import type { RowData } from '../features/rows/index.js';
import { ignoreRejection } from '../util/guards.js';
import { ATTRIBUTE_CHECKER, BaseElement } from './base-element.js';
import { defineElement } from './define.js';

/**
 * Declares a row of a `<jubako-recycler>`: by its own children, which are never moved or copied, or by a
 * `<template>` child or a `view`, which is stamped inside it while it is near the viewport.
 *
 * @tagname jubako-row
 * @attr {string} id - Names the row in `reload` and in events. Default: its position.
 * @slot - The row's content, or its `<template>`.
 */
export class JubakoRow<T = unknown> extends BaseElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
    }
    :host([hidden]) {
      display: none;
    }
    div,
    ::slotted(.jubako-cell) {
      display: contents;
    }
  `;

  static override properties: PropertyDeclarations = {
    src: {},
    sticky: { type: Boolean },
    fullSpan: { attribute: 'full-span', type: Boolean },
    hideEmpty: { attribute: 'hide-empty', type: Boolean },
    span: { type: Number },
    data: { attribute: false },
    view: { attribute: false },
  };

  /** @internal */
  protected static override [ATTRIBUTE_CHECKER](): AttributeChecker {
    return attributeChecker;
  }

  /** Defines the element, unless the tag is taken. Importing `jubako` does this for the usual tag. */
  static define(tag = 'jubako-row', registry?: CustomElementRegistry): void {
    defineElement(this, tag, registry);
  }

  /** The URL of a JSON document, fetched as the row's data when the row nears the viewport. */
  declare src: string | undefined;
  /** Stays pinned until the next sticky row pushes it off. */
  declare sticky: boolean | undefined;
  /** Spans all the lanes of a grid or masonry. */
  declare fullSpan: boolean | undefined;
  /** How many lanes it spans. */
  declare span: number | undefined;
  /** Takes no room while its carousels have no items. */
  declare hideEmpty: boolean | undefined;
  /** The row's data, in any form. It wins over `src`. */
  declare data: RowData<T> | undefined;
  /** How the row looks. It wins over a `<template>` child. */
  declare view: View<T> | undefined;

  constructor() {
    super();
    rowElements.add(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
    this.#tellRecycler();
    checkRowParent(this);
  }

  /** @internal A far row has no place in the layout, so it is drawn first. */
  override scrollIntoView(options?: boolean | ScrollIntoViewOptions): void {
    const isNearest = (options as ScrollIntoViewOptions | undefined)?.block === 'nearest';
    lists
      .get(this.parentNode ?? this)
      ?.api('rows')
      ?.drawRowsAround(this, isNearest ? 'nearest' : 'start');
    return super.scrollIntoView(options);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<BaseElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    ignoreRejection(this.data);
    if (#tellRecycler in this && this.isUpdatePending) this.#tellRecycler();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.appendChild(createElement('div')).append(createElement('slot'));
    return root;
  }

  #tellRecycler(): void {
    const list = lists.get(this.parentNode ?? this);
    if (list?.holdsRows) list.require('rows', '<jubako-row>')?.of(list).rowChanged(this);
  }
}

/**
 * Warns if a row is not a child of a recycler. It checks again in a microtask, since the recycler may be defined just
 * after the row.
 */
function checkRowParent(row: Element): void {
  const isMisplaced = (): boolean => {
    const parent = row.parentNode as Element;
    return row.isConnected && !lists.get(parent)?.holdsRows && parent.localName !== 'jubako-recycler';
  };
  const message = 'is not a child of a recycler, so it is no row. Put it directly inside <jubako-recycler>.';
  if (isMisplaced()) queueMicrotask(() => isMisplaced() && warnOnce(row, 'astray', message));
}
