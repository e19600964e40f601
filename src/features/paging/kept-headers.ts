import type { ShownContents, ShownPage } from '../../core/content/entries.js';
import { endOf, pageAt, type Contents } from '../../paging/contents.js';
import { findLast } from '../../util/fallbacks.js';

/**
 * Adds to a paged list's contents what pinning needs. A sticky item whose page has been dropped stays among the
 * placeholders while its section is loaded, and each stretch that may hide an unknown sticky item is marked as a gap.
 * `old` is the last result, and `sticky` has the positions of its sticky items.
 * `hasEarlier` says that more items come before the first page.
 */
export function keepHeaders(
  contents: Contents<unknown>,
  old: ShownContents,
  sticky: readonly number[],
  hasEarlier: boolean,
): ShownContents {
  const pages: ShownPage[] = [];
  const gaps: number[] = [];
  let end = -contents.origin;
  for (const page of contents.pages) {
    const isFirst = pages.length === 0;
    if (page.at > end || (isFirst && hasEarlier)) {
      const header = headerBefore(page.at, old, sticky);
      const isInEarlierPage = header !== undefined && header < end && (!isFirst || header === -Infinity);
      // A transform may have made more items of the dropped pages than there are placeholders for them.
      const at = Math.max(header ?? end, end);
      const from = header !== undefined && !isInEarlierPage && at < page.at && pageAt(old.pages, header);
      const kept = from ? pageOfOne(from, header, at) : undefined;
      const isKept = kept && !contents.pages.some(({ items }) => items.includes(kept.items[0]));
      if (!isInEarlierPage) gaps.push(end);
      if (isKept) pages.push(kept);
    }
    pages.push(page);
    end = endOf(page);
  }
  return { ...contents, pages, gaps: [...gaps, end] };
}

/** The position of the last sticky item before `position`: `-Infinity` if there is none, and nothing if that is unknown. */
function headerBefore(
  position: number,
  { pages, gaps }: ShownContents,
  sticky: readonly number[],
): number | undefined {
  const header = Math.max(
    findLast(sticky, (at) => at < position) ?? -Infinity,
    findLast(pages, ({ at, isKept }) => isKept && at < position)?.at ?? -Infinity,
  );
  const start = pages[0]?.at ?? Infinity;
  const isKnown = gaps?.every((gap) => gap <= header || (gap >= position && gap > start));
  return isKnown ? header : undefined;
}

/** A page at `at` that holds only the item which `page` has at `position`. */
function pageOfOne(page: ShownPage, position: number, at: number): ShownPage {
  const i = position - page.at;
  return { at, items: [page.items[i]], keys: [page.keys[i]], isKept: true };
}
