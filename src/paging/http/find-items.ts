import { isObject } from '../../core/guards.js';
import { describe } from '../../core/messages.js';
import { parsePath, readPath } from '../../core/path.js';

const USUAL_NAMES = ['items', 'results', 'data', 'value'];

/** Finds the list in a JSON answer: at `itemsPath`, else where it plainly is. It never guesses between two. */
export function findItems(body: unknown, url: string, itemsPath: string | undefined): readonly unknown[] {
  if (body === undefined) return [];
  const found = itemsPath ? readPath(body, parsePath(itemsPath)) : body;
  if (Array.isArray(found)) return found;

  const lists = listsIn(body);
  const paths = [...lists.keys()];
  if (itemsPath) {
    const remedy = paths.length > 0 ? `Set it to one of: ${paths.join(', ')}.` : 'It holds no list at all.';
    throw new Error(`${url} has ${describe(found)} at items-path "${itemsPath}", not a list. ${remedy}`);
  }
  const usual = paths.filter((path) => USUAL_NAMES.includes(path));
  const topLevel = paths.filter((path) => !path.includes('.'));
  const only = [usual, topLevel, paths].find((candidates) => candidates.length > 0);
  if (only?.length === 1) return lists.get(only[0] as string) as unknown[];
  throw new Error(
    only
      ? `${url} holds several lists. Set items-path to one of: ${paths.join(', ')}.`
      : `${url} answered with ${describe(body)}, which is not a list. Point src at a list, or set items-path.`,
  );
}

/** The arrays in the first two levels of an object, by path. */
function listsIn(body: unknown, prefix = '', lists = new Map<string, unknown[]>()): Map<string, unknown[]> {
  if (!isObject(body) || Array.isArray(body)) return lists;
  for (const [name, value] of Object.entries(body)) {
    if (Array.isArray(value)) lists.set(prefix + name, value);
    else if (!prefix) listsIn(value, `${name}.`, lists);
  }
  return lists;
}
