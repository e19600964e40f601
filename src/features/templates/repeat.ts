import { isArray } from '../../util/guards.js';
import { evaluate, parseCondition, parseExpression, warnOnce, type Scope } from './expression.js';

export type Update = (scope: Scope) => void;

/** Makes a copy of an element, and the function that binds it. */
export type Stamp = () => readonly [copy: Element, update: Update];

/** These elements are not virtualized. A longer array belongs in a nested list. */
const MAX_REPEATS = 100;

/** Whether `data-when` or `data-each` decides how often an element is there. With `{{ }}` in it, either is only an attribute. */
export function isRepeated(node: Node): node is Element {
  return (
    node.nodeName !== 'TEMPLATE' && (directiveOf(node, 'when') ?? directiveOf(node, 'each')) !== undefined
  );
}

export function directiveOf(node: Node, name: 'when' | 'each'): string | undefined {
  const text = (node as Partial<HTMLElement>).dataset?.[name];
  return text?.includes('{{') ? undefined : text;
}

/** Returns a function that keeps as many copies of such an element before an anchor as the data calls for. */
export function repeaterFor(element: Element, stamp: Stamp): (anchor: Node) => Update {
  const when = directiveOf(element, 'when');
  const each = directiveOf(element, 'each');
  const holds = when === undefined ? undefined : parseCondition(when);
  const array = each === undefined ? undefined : parseExpression(each);

  function scopesIn(scope: Scope): Scope[] {
    if (holds?.(scope) === false) return [];
    if (!array) return [scope];
    const value = evaluate(array, scope) ?? [];
    const items: unknown[] = isArray(value) ? value : [value];
    if (items.length > MAX_REPEATS)
      warnOnce(`data-each="${each}" shows only the first ${MAX_REPEATS} values. Use a nested list for more.`);
    return items.slice(0, MAX_REPEATS).map((data, index) => ({ ...scope, data, index }));
  }

  return (anchor) => {
    const copies: ReturnType<Stamp>[] = [];
    return (scope) => {
      const scopes = scopesIn(scope);
      for (const [copy] of copies.splice(scopes.length)) copy.remove();
      scopes.forEach((own, i) => {
        const [copy, update] = (copies[i] ??= stamp());
        if (!copy.parentNode) (anchor as ChildNode).before(copy);
        update(own);
      });
    };
  };
}
