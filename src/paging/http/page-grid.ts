import { toCount, type NextPage } from './page-facts.js';
import type { PageRequest } from './page-request.js';

/** Which request has which items, in an API whose pages are of one size and are asked for by a number. */
export interface PageGrid {
  keyAt(index: number): string;
  /** The index of a page's first item. */
  startOf(request: PageRequest): number;
}

/** Works the grid out from the request that follows the first `before` items. A cursor gives none. */
export function gridOf(
  first: PageRequest,
  next: NextPage,
  before: number,
  size: number,
  isOffset: boolean,
): PageGrid | undefined {
  const { request } = next;
  const param = next.isByCount
    ? next.param
    : [...new URL(request.url).searchParams.keys()].find(
        (name) => /(page|number|offset|skip|start)\W*$/i.test(name) && !/per/i.test(name),
      );
  const value = toCount(param && request.paramOf(param));
  if (!param || value === undefined || size === 0) return undefined;
  const step = isOffset || /offset|skip|start/i.test(param) ? 1 : size;
  return {
    keyAt: (index) =>
      (index < size ? first : request.withParam(param, value + (index - (index % size) - before) / step)).key,
    startOf: (each) => before + (Number(each.paramOf(param)) - value) * step,
  };
}
