/** A parent's `<template>` children, by their `data-view`. A template without that attribute is named `item`. */
export type ChildTemplates = Partial<Record<string, HTMLTemplateElement>>;

/** Matches the children that a list has added itself: its cells, or in WebKit the shelf that they are on. */
export const CELL = '.jubako-cell, .jubako-shelf';

/** Matches the children of a carousel that are tiles of the author's. */
export const TILE = `:not(template, script, style, link, meta, noscript, jubako-row, ${CELL})`;

/** Finds the children that a framework has rendered on a server for `serverCount`. */
export const SERVER_ITEM = ':scope > [data-server-item]';

/** The elements whose `src` a template fills with a URL that may be of any origin. */
export const boundSources = new WeakSet<Element>();

/** `instanceof` would miss a template that was made in a frame or a popup, which has classes of its own. */
export function isTemplate(value: unknown): value is HTMLTemplateElement {
  return (value as Partial<Element> | undefined)?.localName === 'template';
}

export function findTemplates(parent: Element): ChildTemplates {
  const templates: ChildTemplates = {};
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (isTemplate(child)) templates[child.dataset['view'] ?? 'item'] ??= child;
  }
  return templates;
}

export function isCell(node: Node): boolean {
  return (node as Element).matches?.(CELL) ?? false;
}

/** Whether a mutation is anything other than a list adding or removing its own cells. */
export function isAuthorsChange({ type, addedNodes, removedNodes }: MutationRecord): boolean {
  return type !== 'childList' || ![...addedNodes, ...removedNodes].every(isCell);
}
