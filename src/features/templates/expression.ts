import { outerDataOf } from '../../core/cells/binding.js';
import type { ViewContext } from '../../core/views/types.js';
import { hasOwn } from '../../util/fallbacks.js';
import { describe, warn } from '../../util/messages.js';
import { parsePath, readPath, type Path } from '../../util/path.js';
import { toText } from '../../util/text.js';
import { ARGUMENTS, FORMATS, isBlank, languageAt } from './formats.js';

/** What a template's bindings read. */
export interface Scope {
  readonly data: unknown;
  readonly view: ViewContext;
  readonly host: Element;
  /** Inside `data-each`, the position in that array. */
  readonly index?: number;
}

/** The text between `{{` and `}}`: a path, perhaps negated, and its formats. Nothing in it is evaluated. */
export interface Expression {
  readonly path: Path;
  readonly isNegated: boolean;
  readonly formats: readonly (readonly [name: string, argument?: string])[];
}

const reported = new Set<string>();

/** Every row has a copy of a nested list's template, so each mistake is reported once. */
export function warnOnce(message: string): void {
  if (!reported.has(message)) warn(message);
  reported.add(message);
}

export function warnOfBinding(text: string): void {
  warnOnce(
    `a template has the binding ${describe(text)}, which is not understood. Write {{path}}, {{!path}} or {{path | format}}, ` +
      `with one of these formats: ${Object.keys(FORMATS).join(', ')}.`,
  );
}

export function parseExpression(text: string): Expression {
  const [subject = '', ...rest] = text.split('|').map((part) => part.trim());
  const path = subject.replace(/^!\s*/, '');
  const given = rest.map(
    (format) => format.split(/:(.*)/s, 2).map((part) => part.trim()) as [string, string?],
  );
  const formats = given.filter(([name]) => hasOwn(FORMATS, name));
  const hasBadArgument = formats.some(([name, argument = '']) => ARGUMENTS[name]?.test(argument) === false);
  if (formats.length < given.length || hasBadArgument || /^$|^!|[()<>]| [-+*/?=&]+ | \w+:/.test(path))
    warnOfBinding(`{{${text}}}`);
  return { path: parsePath(path), isNegated: path !== subject, formats };
}

/** An empty array counts as false, so that a heading for no tags can be left out. */
export function isTruthy(value: unknown): boolean {
  return Boolean(value) && !isBlank(value);
}

/** `node` is where the value is shown. It may be in a copy of the template that has yet to be put into its cell. */
export function evaluate(
  { path, isNegated, formats }: Expression,
  scope: Scope,
  node: Node = scope.host,
): unknown {
  let value = lookUp(path, scope);
  if (isNegated) value = !isTruthy(value);
  for (const [name, argument] of formats) {
    // A currency may be a field of the data.
    const given =
      name === 'currency' && argument ? (readPath(scope.data, parsePath(argument)) ?? argument) : argument;
    try {
      value =
        FORMATS[name]?.(value, given as string | undefined, languageAt(node) ?? languageAt(scope.host)) ??
        value;
    } catch {
      // A value that the format cannot take is printed as it is.
    }
  }
  return value;
}

function lookUp(path: Path, { data, view, index }: Scope): unknown {
  const [first] = path;
  if (first === '$outer') {
    const depth = path.findIndex((step) => step !== first);
    return readPath(outerDataOf(view, depth < 0 ? path.length : depth), depth < 0 ? [] : path.slice(depth));
  }
  if (path.length === 1) {
    if (first === '$selected') return view.selected;
    if (first === '$visible') return view.visible;
    if (first === '$index' || first === '$number')
      return (index ?? view.index) + (first === '$index' ? 0 : 1);
  }
  return readPath(data, path);
}

/** Reads `data-when`: `badge`, `!badge`, `type=hero` or `type!=hero`. The text may be in quotes. */
export function parseCondition(text: string): (scope: Scope) => boolean {
  const [, not, path = '', unequal, expected] = /^(!?)([^!=]*)(?:(!?)=+(.*))?$/s.exec(text.trim()) ?? [];
  const expression = parseExpression(path || text);
  return (scope) => {
    const value = evaluate(expression, scope);
    const holds =
      expected === undefined
        ? isTruthy(value)
        : typeof value !== 'object' && toText(value) === expected.trim().replace(/^(['"])(.*)\1$/, '$2');
    return holds === (not === (unequal ?? ''));
  };
}
