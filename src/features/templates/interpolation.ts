import { toText } from '../../util/text.js';
import { evaluate, parseExpression, warnOfBinding, type Expression, type Scope } from './expression.js';

/** Text with `{{ }}` holes: there is one more literal than there are holes. */
export interface Interpolation {
  readonly literals: readonly string[];
  readonly holes: readonly Expression[];
}

/** Returns nothing for text without a hole. */
export function parseInterpolation(text: string): Interpolation | undefined {
  const pieces = text.split(/\{\{([^{}]*)\}\}/);
  const literals = pieces.filter((_, i) => i % 2 === 0);
  const unclosed = literals.find((literal) => literal.includes('{{'));
  if (unclosed) warnOfBinding(unclosed.trim());
  return pieces.length > 1
    ? { literals, holes: pieces.filter((_, i) => i % 2 === 1).map(parseExpression) }
    : undefined;
}

/** Whether the text is a single hole, with nothing but whitespace around it. */
export function isWhole({ literals }: Interpolation): boolean {
  return literals.length === 2 && literals.every((literal) => literal.trim() === '');
}

export function textAt(hole: Expression, scope: Scope, node: Node): string {
  const value = evaluate(hole, scope, node);
  try {
    return toText(value);
  } catch (cause) {
    // The value is circular, is nested too deeply, or contains something that JSON cannot represent.
    throw new TypeError(
      `{{${hole.path.join('.') || '.'}}} cannot be written as text. Bind one of its fields.`,
      {
        cause,
      },
    );
  }
}

/** Joins the literals and the holes' texts. `escape` also gets the output so far and the index of the hole. */
export function fill(
  { literals }: Interpolation,
  texts: readonly string[],
  escape?: (text: string, before: string, hole: number) => string,
): string {
  return texts.reduce<string>(
    (before, text, hole) =>
      before + (escape ? escape(text, before, hole) : text) + (literals[hole + 1] as string),
    literals[0] as string,
  );
}
