import type { Entry } from '../content/entries.js';
import { describe, logFailure, warn } from '../../util/messages.js';
import { failed } from '../../paging/load-state.js';
import type { Binding } from '../cells/binding.js';
import type { Presenter } from '../cells/drawn-cells.js';
import { afterDraw } from '../viewport/scheduler.js';
import { DeclaredRowBox } from '../../features/rows/declared-row-box.js';
import type { Labels } from '../views/labels.js';
import { defaultStatusViews, type StatusViews } from '../views/status-views.js';
import { toText } from '../../features/templates/interpolation.js';
import { findTemplates, type ChildTemplates } from '../views/child-templates.js';
import { emit } from './events.js';
import type { ListElement } from '../../elements/list-element.js';
import { nameOf } from './settings.js';

/** Chooses the view for each entry: a property's, else a `<template>` child's, else the default. */
export class ListPresenter implements Presenter {
  readonly #list: ListElement;
  readonly #holdsTiles: boolean;
  readonly #labels: () => Labels;
  #templates: ChildTemplates | undefined;
  #defaults: { labels: string; views: StatusViews } | undefined;
  #hasWarned = false;

  constructor(list: ListElement, holdsTiles: boolean, labels: () => Labels) {
    this.#list = list;
    this.#holdsTiles = holdsTiles;
    this.#labels = labels;
  }

  childrenChanged(): void {
    this.#templates = undefined;
  }

  viewOf({ status, key, row }: Entry): unknown {
    if (status === 'blank') return undefined;
    if (status === 'ready')
      return row ? row.spec.view : (this.#list.itemView ?? this.#template('item') ?? this.#asText());
    const element = row?.spec.element as Element | undefined;
    const authors = (name: typeof status): unknown =>
      (element && findTemplates(element)[name]) ?? this.#list[`${name}View`] ?? this.#template(name);
    if (status === 'placeholder') return authors(status);
    // Where rows or items have a skeleton, that is their sign of loading.
    const skeleton = status === 'loading' && key !== undefined ? authors('placeholder') : undefined;
    return authors(status) ?? skeleton ?? this.#defaultViews()[status];
  }

  /** Whether an entry is still to load, and the built-in spinner is all that stands in for it. */
  waitsWithSpinner(entry: Entry): boolean {
    const status = entry.status === 'placeholder' ? 'loading' : entry.status;
    return this.viewOf({ ...entry, status }) === this.#defaultViews().loading;
  }

  declaredBoxOf({ row }: Entry): DeclaredRowBox | undefined {
    return row?.spec.element && DeclaredRowBox.of(row.spec.element);
  }

  errorViews(): unknown[] {
    const authors = this.#list.errorView ?? this.#template('error');
    return [...(authors ? [authors] : []), this.#defaultViews().error];
  }

  viewFailed(binding: Binding, error: Error): void {
    // An app that answers the event by rendering a new inline view would otherwise never come to rest.
    if (binding.reported === error.message) return;
    if (error === binding.failure) binding.reported = error.message;
    const rowId = binding.row?.entry.key;
    const place = rowId === undefined ? nameOf(this.#list) : `row ${describe(rowId)}`;
    const item =
      binding.isRow || binding.entry.key === undefined ? '' : `item ${describe(binding.entry.key)} of `;
    logFailure(`the view of ${item}${place} failed`, error);
    afterDraw(() => emit(this.#list, 'jubako-load-state', { rowId, type: 'row', ...failed(error) }));
  }

  #template(name: string): HTMLTemplateElement | undefined {
    return (this.#templates ??= findTemplates(this.#list))[name];
  }

  #asText(): typeof toText {
    if (!this.#hasWarned) {
      warn(
        `${nameOf(this.#list)} has items but no view, so they are shown as text. Set itemView, or give it a <template> child.`,
      );
    }
    this.#hasWarned = true;
    return toText;
  }

  /** The same functions for as long as the labels are the same, so that nothing is bound again. */
  #defaultViews(): StatusViews {
    const labels = this.#labels();
    const fingerprint = Object.values(labels).join('\n');
    if (this.#defaults?.labels !== fingerprint) {
      this.#defaults = {
        labels: fingerprint,
        views: defaultStatusViews(this.#list, labels, this.#holdsTiles),
      };
    }
    return this.#defaults.views;
  }
}
