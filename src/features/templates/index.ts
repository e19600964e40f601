import type { Feature } from '../../core/list/feature.js';
import { isTemplate } from '../../core/views/child-templates.js';
import { templateFactory } from './template-factory.js';

/** A `<template>` with `{{ }}` bindings as a view. */
export const templates: Feature = {
  name: 'templates',
  viewAdapter: (view) => (isTemplate(view) ? templateFactory(view) : undefined),
};
