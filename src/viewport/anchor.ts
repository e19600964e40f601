import type { ListContent } from '../content/list-content.js';
import { clamp, distanceFrom, type Range } from '../core/range.js';
import type { Layout } from '../layout/layout.js';
import type { Cell } from './cell.js';

/** The reader's place: an entry, and how far the viewport has gone past its start. */
export interface Anchor {
  /** Absent after a jump to entries that have not been drawn. */
  readonly identity: unknown;
  readonly index: number;
  readonly offset: number;
}

/** Prefers the first visible entry that shows its data: one that is still loading is about to change size. */
export function chooseAnchor(
  position: number,
  visible: Range,
  layout: Layout,
  cells: readonly Cell[],
  { dataLength, opensBackward }: ListContent,
): Anchor | undefined {
  if ((position <= 0 && !opensBackward) || dataLength === 0) return undefined;
  const cell = cells.find(({ index, showsData }) => showsData && distanceFrom(visible, index) === 0);
  // Never the header or the footer: they move on with every page, and would take the reader along.
  const index = cell?.index ?? clamp(visible.first, opensBackward ? 1 : 0, dataLength - 1);
  return { identity: cell?.binding.entry.identity, index, offset: position - layout.startOf(index) };
}

/**
 * Finds the anchor after the entries have changed, while `layout` and `cells` still have the old indices.
 * If its entry was removed or moved elsewhere, the next one that is still among its neighbours takes over.
 */
export function carryAnchor(
  anchor: Anchor,
  layout: Layout,
  cells: readonly Cell[],
  content: ListContent,
): Anchor {
  const survivors = cells
    .filter((cell) => cell.showsData)
    .map(({ index, binding: { entry } }) => ({
      identity: entry.identity,
      from: index,
      to: content.indexOf(entry.identity),
    }))
    .filter(({ to }) => to >= 0);
  const inOrder = survivors.filter(
    ({ to }, i) => (survivors[i - 1]?.to ?? -1) < to && to < (survivors[i + 1]?.to ?? Infinity),
  );
  const heir = [inOrder, survivors]
    .map((candidates) => candidates.find(({ from }) => from >= anchor.index))
    .find((candidate) => candidate !== undefined);
  if (heir && anchor.identity !== undefined) {
    const position = layout.startOf(anchor.index) + anchor.offset;
    return { identity: heir.identity, index: heir.to, offset: position - layout.startOf(heir.from) };
  }
  const index = anchor.identity === undefined ? -1 : content.indexOf(anchor.identity);
  return index < 0 ? { ...anchor, identity: undefined } : { ...anchor, index };
}
