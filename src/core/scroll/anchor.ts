import { clamp, distanceFrom, type Range } from '../../util/range.js';
import type { Cell } from '../cells/cell.js';
import type { ListContent } from '../content/list-content.js';
import type { Anchor } from '../content/list-memory.js';
import type { Geometry } from '../layout/geometry.js';
import { SLACK } from '../layout/stops.js';

/** The layout position that the viewport starts at when it is `offset` past an entry's start. */
export function startAt({ index, offset, isInside }: Omit<Anchor, 'identity'>, geometry: Geometry): number {
  const size = geometry.sizeOf(index);
  return geometry.startOf(index) + (isInside && offset >= size ? Math.max(0, size - 1) : offset);
}

/** Chooses the first visible entry that shows its data, if any, because a loading entry is about to change size. */
export function chooseAnchor(
  start: number,
  visible: Range,
  geometry: Geometry,
  cells: readonly Cell[],
  content: ListContent,
  former: Anchor | undefined,
): Anchor {
  const isSeen = ({ index, showsData }: Cell): boolean =>
    showsData &&
    distanceFrom(visible, index) === 0 &&
    geometry.startOf(index) + geometry.sizeOf(index) > start;
  const first = cells.find(isSeen);
  // The lines of a grid break anew with each page that loads. The anchor stays while it is in the first, or it would creep back.
  const isFormer = (cell: Cell): boolean =>
    cell.index === former?.index &&
    isSeen(cell) &&
    geometry.startOf(cell.index) === geometry.startOf((first as Cell).index);
  const cell = (content.canLoad && cells.find(isFormer)) || first;
  // The header and the footer are never the anchor: they move with every loaded page, and the viewport would follow.
  const index = cell?.index ?? clamp(visible.first, content.startsWithHeader ? 1 : 0, content.dataLength - 1);
  const offset = start - geometry.startOf(index);
  return { identity: cell?.binding.entry.identity, index, offset, isInside: offset < geometry.sizeOf(index) };
}

/**
 * Finds the anchor after the entries have changed, while `geometry` and `cells` still have the old indices. If the
 * anchor's entry was removed or moved, the next entry that is still between its old neighbours becomes the anchor. It stays
 * where it is, unless that is `viewportSize` or more away, as a pager's next slide is. Then it takes the old anchor's place.
 */
export function remapAnchor(
  anchor: Anchor,
  geometry: Geometry,
  cells: readonly Cell[],
  content: ListContent,
  viewportSize: number,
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
  // If most entries have changed places, the list was shuffled or sorted, and the reader stays at the same index.
  const isShuffled =
    survivors.length > 3 && inOrder.length < survivors.length - 4 && inOrder.length < survivors.length / 2;
  if (isShuffled) return { ...anchor, identity: undefined };
  const successor = [inOrder, survivors]
    .map((candidates) => candidates.find(({ from }) => from >= anchor.index))
    .find((candidate) => candidate !== undefined);
  if (successor && anchor.identity !== undefined) {
    const held = startAt(anchor, geometry) - geometry.startOf(successor.from);
    const offset = held > SLACK - viewportSize ? held : Math.min(0, anchor.offset);
    return { identity: successor.identity, index: successor.to, offset, isInside: anchor.isInside };
  }
  const identity = identityAtOrAfter(anchor.identity, content);
  return { ...anchor, identity, index: identity === undefined ? anchor.index : content.indexOf(identity) };
}

/** A filter may have left nothing of what was drawn. The next item that the shorter array still has is then further on. */
function identityAtOrAfter(identity: unknown, content: ListContent): unknown {
  if (identity === undefined || content.indexOf(identity) >= 0) return identity;
  const keys = content.items?.formerKeys ?? [];
  if (keys.length <= content.dataLength) return undefined;
  return keys
    .slice(keys.indexOf(identity) + 1 || Infinity)
    .find((key) => key === undefined || content.indexOf(key) >= 0);
}
