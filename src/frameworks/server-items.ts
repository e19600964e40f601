import { readerAt } from '../core/list/list-items.js';
import { SERVER_ITEM } from '../core/views/child-templates.js';
import type { ViewContext } from '../core/views/types.js';
import { isObject } from '../util/guards.js';
import { readId, toKey, type Key, type KeyReader } from '../util/keys.js';
import { describe, toError, warn } from '../util/messages.js';

/** As many entries as a list draws at once. */
const MAX_SERVER_COUNT = 1000;

/** The properties that `jubako/style.css` goes by, with their defaults. A server writes them as attributes. */
export const LAYOUT_DEFAULTS: Record<string, unknown> = {
  scroller: 'self',
  orientation: 'horizontal',
  layout: 'linear',
  lanes: undefined,
  minLaneSize: undefined,
  snap: 'none',
  reverse: false,
  stickToEnd: false,
  stretch: false,
  loop: false,
  dots: false,
  overhang: false,
  noUserInput: false,
};

/** An item that a component renders as a child of its element, in `<div class="jubako-cell" data-server-item>`. */
export interface ServerItem {
  readonly key: Key;
  readonly data: unknown;
  readonly view: ViewContext;
  /** The value of `data-server-item`. It tells whether the server had the same item. */
  readonly fingerprint: string;
}

/** The attributes that a list's element needs in a server's HTML. `id` lets `hydratableItems` find the element. */
export function serverAttributesOf(
  properties: Record<string, unknown>,
  id: string | undefined,
): Record<string, unknown> {
  const attributes: Record<string, unknown> = id ? { 'data-server-list': id } : {};
  for (const name in LAYOUT_DEFAULTS)
    if (properties[name]) attributes[name.replace(/[A-Z]/g, '-$&').toLowerCase()] = properties[name];
  return attributes;
}

/** The first `serverCount` items of an array. It stops at a key that repeats, because items are adopted by key. */
export function serverItemsOf(properties: Record<string, unknown>, serverCount: unknown): ServerItem[] {
  const { items, itemKey, keyPath } = properties as {
    items?: unknown;
    itemKey?: KeyReader;
    keyPath?: string;
  };
  const count = Math.min(Math.trunc(Number(serverCount)), MAX_SERVER_COUNT);
  if (!Array.isArray(items) || !(count > 0)) return [];
  const keyOf = itemKey ?? readerAt(keyPath) ?? readId;
  const found = new Map<Key, ServerItem>();
  for (const [index, data] of (items.slice(0, count) as unknown[]).entries()) {
    const key = toKey(keyOf(data, index)) ?? index;
    if (found.has(key)) break;
    found.set(key, { key, data, view: detachedContext(key, index), fingerprint: fingerprintOf(key, data) });
  }
  return [...found.values()];
}

const answers = new WeakMap<Element, (ServerItem | undefined)[]>();

/**
 * Compares the server's markup for the list `id` with the items that are about to be hydrated, and returns the item for
 * each of its cells. A cell that has none is removed, before the framework can stumble over it. Returns nothing if there is no such
 * list in the document.
 */
export function hydratableItems(
  id: string,
  items: readonly ServerItem[],
): (ServerItem | undefined)[] | undefined {
  const lists = [...(globalThis.document?.querySelectorAll('[data-server-list]') ?? [])];
  const [list, other] = lists.filter((each) => each.getAttribute('data-server-list') === id);
  // Two apps in one document may have given out the same id.
  if (!list || other) return other && [...items];
  // React's StrictMode asks twice, and has to be given the same answer.
  if (answers.has(list)) return answers.get(list)?.map((old) => items.find(({ key }) => key === old?.key));
  const kept: (ServerItem | undefined)[] = [];
  let stale = 0;
  let next = 0;
  for (const cell of list.querySelectorAll<HTMLElement>(SERVER_ITEM)) {
    const index = items.findIndex(
      ({ fingerprint }, i) => i >= next && fingerprint === cell.dataset['serverItem'],
    );
    kept.push(items[index]);
    if (index >= 0) next = index + 1;
    else {
      cell.remove();
      stale++;
    }
  }
  if (stale > 0) {
    warn(
      `<${list.localName}> has other items than the server rendered, so ${stale} of the server's are replaced. ` +
        'Give the first render in the browser the same data that the server had.',
    );
  }
  answers.set(list, kept);
  return kept;
}

/** Runs a view for a server's item. A server has no error view to show, so what the view throws has to name the item. */
export function renderServerItem<R>({ key }: ServerItem, render: () => R): R {
  try {
    return render();
  } catch (cause) {
    throw new Error(`Jubako: the view of item ${describe(key)} failed: ${toError(cause).message}`, { cause });
  }
}

/** The context of an item until its list has adopted it. */
function detachedContext(key: Key, index: number): ViewContext {
  const [click, reload] = [(): void => undefined, (): Promise<boolean> => Promise.resolve(false)];
  return { key, index, rowId: undefined, selected: false, visible: false, state: {}, click, reload };
}

function fingerprintOf(key: Key, data: unknown): string {
  let text = String(key);
  try {
    // A React element holds parts of its renderer, which differ between a server and a browser.
    text += JSON.stringify(data, (_, value: unknown) =>
      isObject(value) && '$$typeof' in value ? null : value,
    );
  } catch {
    // An item that JSON cannot hold is known by its key alone.
  }
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return hash.toString(36);
}
