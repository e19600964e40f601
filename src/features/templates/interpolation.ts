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

/** Whether the text is a single hole, with nothing but whitespace around it. */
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
    // The value is circular, is nested too deeply, or contains something that JSON cannot represent.
    throw new TypeError(`{{${path.join('.') || '.'}}} cannot be written as text. Bind one of its fields.`, {
      cause,
    });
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
