/** A parent's `<template>` children, by their `data-view`. A template without that attribute is named `item`. */
export type ChildTemplates = Partial<Record<string, HTMLTemplateElement>>;

export function findTemplates(parent: Element): ChildTemplates {
  const templates: ChildTemplates = {};
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (child instanceof HTMLTemplateElement) templates[child.dataset['view'] ?? 'item'] ??= child;
  }
  return templates;
}

export function isCell(node: Node): boolean {
  return (node as Element).matches?.('.jubako-cell, .jubako-shelf') ?? false;
}

/** Whether a mutation is anything other than a list adding or removing its own cells. */
export function isAuthorsChange({ type, addedNodes, removedNodes }: MutationRecord): boolean {
  return type !== 'childList' || ![...addedNodes, ...removedNodes].every(isCell);
}
