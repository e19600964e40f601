import type { Feature } from '../../core/list/feature.js';
import { isTemplate } from '../../core/views/child-templates.js';
import { litFactory } from '../../core/views/prepare-view.js';
import { chooseTemplate } from './choose-template.js';
import { templateFactory } from './template-factory.js';

/** A `<template>` with `{{ }}` bindings as a view. */
export const templates: Feature = {
  name: 'templates',
  viewAdapter(view, data, context) {
    if (!isTemplate(view)) return undefined;
    const kind = chooseTemplate(view, { data, view: context });
    return kind
      ? { kind, factory: templateFactory(kind), value: data }
      : { kind: litFactory, factory: litFactory, value: null };
  },
};
