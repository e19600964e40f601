import type { ViewContext } from '../../core/views/types.js';
import { parsePath, readPath, type Path } from '../../util/path.js';
import { toText } from '../../util/text.js';

/** Text with `{{ }}` holes: there is one more literal than there are paths. */
export interface Interpolation {
  readonly literals: readonly string[];
  readonly paths: readonly Path[];
}

/** Returns nothing for text without a hole. */
export function parseInterpolation(text: string): Interpolation | undefined {
  const pieces = text.split(/\{\{([^{}]*)\}\}/);
  if (pieces.length === 1) return undefined;
  return {
    literals: pieces.filter((_, i) => i % 2 === 0),
    paths: pieces.filter((_, i) => i % 2 === 1).map(parsePath),
  };
}

/** Whether it is one hole and nothing else. */
export function isWhole({ literals }: Interpolation): boolean {
  return literals.length === 2 && literals.every((literal) => literal.trim() === '');
}

export function lookUp(path: Path, data: unknown, view: ViewContext): unknown {
  if (path.length === 1 && path[0] === '$selected') return view.selected;
  return path.length === 1 && path[0] === '$index' ? view.index : readPath(data, path);
}

export function textAt(path: Path, data: unknown, view: ViewContext): string {
  const value = lookUp(path, data, view);
  try {
    return toText(value);
  } catch (cause) {
    // It holds itself, is nested without end, or holds what JSON cannot.
    throw new TypeError(`{{${path.join('.') || '.'}}} cannot be written as text. Bind one of its fields.`, {
      cause,
    });
  }
}

/** Joins literals and texts. `escape` is told the number of the hole and all that comes before it. */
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
