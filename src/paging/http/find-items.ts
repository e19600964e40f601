import { isObject } from '../../util/guards.js';
import { describe } from '../../util/messages.js';
import { readNamed, readPath } from '../../util/path.js';
import { fieldsOf } from './fields.js';

const USUAL_NAMES = ['items', 'results', 'data', 'value'];
/** Arrays at these paths are metadata about the response, and never its items. */
const METADATA_PATHS = /^(_?links|included|errors|warnings|meta)(\.|$)/;
/** HAL and Google-style APIs omit an empty list, so a response with only these fields has no items. */
const ENVELOPE =
  /^(_links|_embedded|page|kind|etag|nextPageToken|next_page_token|total(Size|Items|Results)?|count)$/;

/**
 * Finds the items in a JSON response: at `itemsPath`, else in the one obvious array. It throws if that is ambiguous.
 */
export function findItems(body: unknown, url: string, itemsPath: string | undefined): readonly unknown[] {
  if (body === undefined) return [];
  const found = itemsPath ? readNamed(body, itemsPath) : body;
  if (Array.isArray(found)) return found;

  const lists = fieldsOf(body).filter(
    ({ path, value }) => Array.isArray(value) && !METADATA_PATHS.test(path),
  );
  const candidates = lists.map(({ path }) => path).join(', ');
  const isEnvelope = isObject(body) && Object.keys(body).every((name) => ENVELOPE.test(name));
  const isNull = itemsPath ? found === null : USUAL_NAMES.some((name) => readPath(body, [name]) === null);
  const hasFailed =
    readPath(body, ['errors']) ?? readPath(body, ['error']) ?? readPath(body, ['success']) === false;
  const countsNone = fieldsOf(body).some(
    ({ name, value }) => value === 0 && /^(total|count|resultSize)/i.test(name),
  );
  const hasUsual = lists.some(({ path }) => USUAL_NAMES.includes(path));
  if (!hasFailed && (lists.length === 0 ? isEnvelope || isNull || countsNone : isNull && !hasUsual))
    return [];
  if (itemsPath) {
    const remedy = candidates ? `Set items-path to one of: ${candidates}.` : 'It holds no list at all.';
    throw new Error(`${url} has ${describe(found)} at items-path "${itemsPath}", not a list. ${remedy}`);
  }
  const usual = lists.filter(({ path }) => USUAL_NAMES.includes(path));
  const topLevel = lists.filter(({ path, name }) => path === name);
  const [only, ...others] = [usual, topLevel, lists].find(({ length }) => length > 0) ?? [];
  if (only && others.length === 0) return only.value as unknown[];
  throw new Error(
    only
      ? `${url} holds several lists. Set items-path to one of: ${candidates}.`
      : `${url} answered with ${describe(body)}, which is not a list. Point src at a list, or set items-path.`,
  );
}
