import { failed } from '../../paging/load-state.js';
import { describe, warn } from '../../util/messages.js';
import { toText } from '../../util/text.js';
import type { Binding } from '../cells/binding.js';
import type { Presenter } from '../cells/drawn-cells.js';
import type { Entry } from '../content/entries.js';
import { findTemplates, isTemplate, type ChildTemplates } from '../views/child-templates.js';
import { prepareView } from '../views/prepare-view.js';
import { defaultStatusViews, type StatusViews } from '../views/status-views.js';
import type { PreparedView, ViewContext } from '../views/types.js';
import { reportLoadState } from './events.js';
import type { FeatureSet } from './feature-set.js';
import type { List } from './list.js';
import { nameOf } from './settings.js';

type SharedStatus = 'loading' | 'error' | 'empty';

/** Chooses the view for each entry: the one set as a property, else a `<template>` child, else a shared one, else the default. */
export class ListPresenter implements Presenter {
  readonly #list: List;
  readonly #features: FeatureSet;
  #templates: ChildTemplates | undefined;
  #defaults: { labels: string; views: StatusViews } | undefined;
  #hasWarned = false;

  constructor(list: List, features: FeatureSet) {
    this.#list = list;
    this.#features = features;
  }

  get itemView(): unknown {
    return this.#list.element.itemView ?? this.#template('item');
  }

  /** The views are cached until the labels change, because a new view function would make its cells bind again. */
  get defaultViews(): StatusViews {
    const { labels, holdsRows } = this.#list;
    const fingerprint = Object.values(labels).join('\n');
    if (this.#defaults?.labels !== fingerprint) {
      const views = defaultStatusViews(labels, !holdsRows);
      for (const feature of this.#features.all) views.loading ??= feature.loadingView?.(labels, !holdsRows);
      this.#defaults = { labels: fingerprint, views };
    }
    return this.#defaults.views;
  }

  childrenChanged(): void {
    this.#templates = undefined;
  }

  viewOf(entry: Entry): unknown {
    const { status, key, row } = entry;
    const { behaviors } = this.#list;
    if (status === 'blank') return undefined;
    if (status === 'ready') {
      const view = row
        ? row.spec.view
        : (behaviors.first('viewOfItem')?.(entry) ?? this.itemView ?? this.#asText());
      return this.#canShow(view) ? view : toText;
    }
    const rowElement = row?.spec.element as Element | undefined;
    const authorView = (name: typeof status): unknown =>
      this.#ifShowable(rowElement && findTemplates(rowElement)[name]) ?? this.#own(name);
    if (status === 'placeholder') return authorView(status);
    // If the author gave a placeholder view but no loading view, a loading row or item shows the placeholder.
    const skeleton = status === 'loading' && key !== undefined ? authorView('placeholder') : undefined;
    return authorView(status) ?? skeleton ?? this.#inherited(status) ?? this.defaultViews[status];
  }

  sharedView(status: SharedStatus): unknown {
    return (this.#list.element.shareViews ? this.#own(status) : undefined) ?? this.#inherited(status);
  }

  prepare(view: unknown, data: unknown, context: ViewContext): PreparedView {
    return prepareView(view, data, context, this.#features.viewAdapters);
  }

  errorViews(): unknown[] {
    const authorView = this.#own('error') ?? this.#inherited('error');
    return [...(authorView ? [authorView] : []), this.defaultViews.error];
  }

  viewFailed(binding: Binding, error: Error): void {
    // Report each failure once. An app that reacts to the event by rendering a new inline view would otherwise get the
    // event again, in an endless loop.
    if (binding.reported === error.message) return;
    if (error === binding.failure) binding.reported = error.message;
    const { element } = this.#list;
    const rowId = binding.row?.entry.key;
    const place = rowId === undefined ? nameOf(element) : `row ${describe(rowId)}`;
    const item =
      binding.isRow || binding.entry.key === undefined ? '' : `item ${describe(binding.entry.key)} of `;
    const detail = { rowId, type: 'row', ...failed(error) } as const;
    reportLoadState(() => element, detail, `the view of ${item}${place} failed`);
  }

  #own(status: SharedStatus | 'placeholder'): unknown {
    return this.#ifShowable(this.#list.element[`${status}View`] ?? this.#template(status));
  }

  #inherited(status: SharedStatus): unknown {
    return this.#list.outer?.presenter.sharedView(status);
  }

  #template(name: string): HTMLTemplateElement | undefined {
    return (this.#templates ??= findTemplates(this.#list.element))[name];
  }

  /** A `<template>` is the one form of view that needs a feature. */
  #canShow(view: unknown): boolean {
    if (!isTemplate(view)) return true;
    return this.#features.require('templates', this.#list.element, 'a <template>') !== undefined;
  }

  #ifShowable(view: unknown): unknown {
    return this.#canShow(view) ? view : undefined;
  }

  #asText(): typeof toText {
    if (!this.#hasWarned) {
      warn(
        `${nameOf(this.#list.element)} has items but no view, so they are shown as text. Set itemView, or give it a <template> child.`,
      );
    }
    this.#hasWarned = true;
    return toText;
  }
}
