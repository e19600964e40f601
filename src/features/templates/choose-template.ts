import { isCell, isTemplate } from '../../core/views/child-templates.js';
import { parseCondition, warnOnce, type Scope } from './expression.js';
import { directiveOf } from './repeat.js';

const conditions = new WeakMap<Element, (scope: Scope) => boolean>();

/**
 * Among a template and the later ones for the same view, chooses the first whose `data-when` fits, else the first that has
 * none. If there is neither, it warns and returns nothing.
 */
export function chooseTemplate(
  first: HTMLTemplateElement,
  scope: Omit<Scope, 'host'>,
): HTMLTemplateElement | undefined {
  let fallback: HTMLTemplateElement | undefined;
  // A list keeps its cells after the author's children.
  for (let each: Element | null = first; each && !isCell(each); each = each.nextElementSibling) {
    if (!isTemplate(each) || (each.dataset['view'] ?? 'item') !== (first.dataset['view'] ?? 'item')) continue;
    const when = directiveOf(each, 'when');
    if (when === undefined) {
      if (fallback)
        warnOnce('a second <template> for the same view is never used. Give one of them data-when.');
      fallback ??= each;
    } else {
      if (!conditions.has(each)) conditions.set(each, parseCondition(when));
      if (conditions.get(each)?.({ ...scope, host: each })) return each;
    }
  }
  if (!fallback) warnOnce('no <template> fits an item, so it is left empty. Add one without data-when.');
  return fallback;
}
