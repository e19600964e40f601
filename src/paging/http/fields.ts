import { isObject } from '../../util/guards.js';

export interface Field {
  readonly path: string;
  /** The last step of its path. */
  readonly name: string;
  readonly value: unknown;
}

/** Enough for any response envelope. An object with more fields is data, and is not searched further. */
const MAX_FIELDS = 200;

/** The fields of a response body, up to three levels deep, the shallowest first. Arrays are not searched. */
export function fieldsOf(body: unknown): Field[] {
  const fields: Field[] = [];
  let level: { path: string; value: unknown }[] = [{ path: '', value: body }];
  for (let depth = 0; depth < 3; depth++) {
    const start = fields.length;
    for (const { path, value: parent } of level) {
      if (!isObject(parent) || Array.isArray(parent) || fields.length > MAX_FIELDS) continue;
      for (const [name, value] of Object.entries(parent).slice(0, MAX_FIELDS))
        fields.push({ path: path ? `${path}.${name}` : name, name, value });
    }
    level = fields.slice(start);
  }
  return fields;
}
