import { isArray, isObject } from '../../util/guards.js';
import { describe } from '../../util/messages.js';
import { readNamed } from '../../util/path.js';
import { reasonIn, reportsFailure } from './failure.js';
import { fieldOf, fieldsOf, type Field } from './fields.js';
import {
  ABOUT_ITEMS,
  ITEMS,
  LINK,
  METADATA,
  NEVER_ITEMS,
  PAGE,
  PAGE_COUNT,
  PAGE_SIZE,
  TOTAL,
} from './vocabulary.js';

/** HAL and Google-style APIs omit an empty list, so a response with only these fields has no items. */
const WITHOUT_ITEMS =
  /^(_links|_embedded|page|kind|etag|nextPageToken|next_page_token|total(Size|Items|Results)?|count)$/;

export interface FoundItems {
  readonly items: readonly unknown[];
  /** Where they are. It is empty for a body that is itself the list. */
  readonly path: string;
}

/**
 * Finds the items in a JSON response: at `itemsPath`, else in the one likely array. It throws if that is ambiguous.
 * `formerPath` is where the page before had them, and is absent for the first.
 */
export function findItems(
  body: unknown,
  url: string,
  itemsPath: string | undefined,
  formerPath: string | undefined,
): FoundItems {
  const fields = fieldsOf(body);
  const countsNone = fields.some(({ name, value }) => value === 0 && /^(total|count|resultSize)/i.test(name));
  const arraysBut = (paths: RegExp): Field[] =>
    fields.filter(({ path, value }) => isArray(value) && !paths.test(path));
  let lists = arraysBut(METADATA);
  if (lists.length === 0 && !countsNone && formerPath === undefined) lists = arraysBut(NEVER_ITEMS);
  let path = itemsPath ?? formerPath ?? '';
  let found = path ? readNamed(body, path) : body;
  // A later page may have another shape, as where a playlist's next link leads to its tracks alone.
  const mayLook = !isArray(found) && (!itemsPath || formerPath !== undefined);
  const whole = isArray(body) ? [fieldOf('', '', body)] : undefined;
  const [likely, other] = mayLook ? (whole ?? likeliest(lists, fields)) : [];
  const hasNullItems = fields.some(({ path, value }) => value === null && ITEMS.test(path));
  if (likely && !other && !(hasNullItems && !ITEMS.test(likely.path))) ({ path, value: found } = likely);
  const items = isArray(found) ? found : [];
  // GraphQL sends what it could get beside its errors.
  if (items.length === 0 && reportsFailure(body))
    throw new Error(`${url} answered with a failure, which is not a list.${reasonIn(body)}`);

  const isBare = isObject(body) && Object.keys(body).every((name) => WITHOUT_ITEMS.test(name));
  const omitsItems = lists.length === 0 && (isBare || countsNone || formerPath);
  if (items === found || body === undefined || omitsItems || (itemsPath ? found === null : hasNullItems))
    return { items, path };
  const candidates = lists.map(({ path }) => path).join(', ');
  const remedy = candidates && `Set items-path to one of: ${candidates}.`;
  throw new Error(
    itemsPath
      ? `${url} has ${describe(found)} at items-path "${itemsPath}", not a list. ${remedy || 'It holds no list at all.'}`
      : remedy
        ? `${url} holds several lists. ${remedy}`
        : `${url} answered with ${describe(body)}, which is not a list. Point src at a list, or set items-path.`,
  );
}

/** Narrows the arrays of a response down by each sign in turn, unless none of them has that sign. */
function likeliest(lists: Field[], fields: readonly Field[]): Field[] {
  const isPaging = ({ word }: Field): boolean =>
    [TOTAL, LINK, PAGE, PAGE_COUNT, PAGE_SIZE].some((pattern) => pattern.test(word));
  const signs: ((list: Field, rest: Field[]) => unknown)[] = [
    ({ path }) => ITEMS.test(path),
    ({ name }) => !ABOUT_ITEMS.test(name),
    // An empty list under a usual name is an empty result, and not a reason to show what stands beside it.
    ({ value, name }) => isObject((value as unknown[])[0]) || ITEMS.test(name),
    ({ parent }) => fields.some((field) => field.parent === parent && isPaging(field)),
    ({ path }) => /^(data|response|result)\./.test(path),
    ({ parent }, rest) => !parent && !rest.some(({ name }) => ITEMS.test(name)),
  ];
  return signs.reduce((rest, sign) => {
    const passing = rest.filter((list) => sign(list, rest));
    return passing.length ? passing : rest;
  }, lists);
}
