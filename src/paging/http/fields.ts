import { isArray, isObject } from '../../util/guards.js';

export interface Field {
  readonly path: string;
  /** The path of the object that it is in. It ends in a dot, unless it is empty. */
  readonly parent: string;
  /** The last step of its path. */
  readonly name: string;
  /** Its name in lower case, without a namespace or any punctuation: `hydra:totalItems` gives `totalitems`. */
  readonly word: string;
  readonly value: unknown;
}

/** Enough for any response envelope. An object with more fields is data, and is not searched further. */
const MAX_FIELDS = 200;

export function fieldOf(parent: string, name: string, value: unknown): Field {
  const word = name.toLowerCase().replace(/^(@?odata\.|\w+:|x-(wp-|ms-|pagination-)?)|[^a-z]/g, '');
  return { path: parent + name, parent, name, word, value };
}

/** Turns an array of links, each with its relation, into an object of URLs like other APIs' `links`. */
function byRelation(links: unknown): unknown {
  const entries = (isArray(links) ? (links as Record<string, unknown>[]) : [])
    .filter(isObject)
    .map(({ relation, rel = relation, url, href = url }) => [rel, href]);
  return entries[0]?.[0] ? Object.fromEntries(entries) : links;
}

/** The fields of a response body, up to four levels deep, the shallowest first. Arrays are not searched. */
export function fieldsOf(body: unknown): Field[] {
  const fields: Field[] = [];
  let level: Pick<Field, 'path' | 'value'>[] = [{ path: '', value: body }];
  for (let depth = 0; depth < 4; depth++) {
    const start = fields.length;
    for (const { path, value: parent } of level) {
      if (!isObject(parent) || isArray(parent) || fields.length > MAX_FIELDS) continue;
      for (const [name, value] of Object.entries(parent).slice(0, MAX_FIELDS))
        fields.push(fieldOf(path && `${path}.`, name, /^_?links?$/.test(name) ? byRelation(value) : value));
    }
    level = fields.slice(start);
  }
  return fields;
}
