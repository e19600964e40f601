import type { Feature } from '../../core/list/feature.js';
import { templateFactory } from './template-factory.js';

/** A `<template>` with `{{ }}` bindings as a view. */
export const templates: Feature = {
  name: 'templates',
  viewAdapter: (view) => (view instanceof HTMLTemplateElement ? templateFactory(view) : undefined),
};
