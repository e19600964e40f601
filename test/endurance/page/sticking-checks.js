// What has to hold for sticky entries, and for a list that sticks to its end.
import { demand, isClose, SLACK, withCells } from './screen.js';

/** Only such a cell may lie over others. */
export const isPinned = ({ element, start }) =>
  start <= SLACK && getComputedStyle(element).position === 'sticky';

/** Returns the screen as it would be if nothing were pinned, for the checks that any list has to pass. */
export function checkPinning(screen, model, { gap }, { dropsPages }) {
  const { items } = model;
  const cells = screen.drawn.map((cell) => ({ ...cell, at: model.indexOf(cell.id) }));
  const flow = [];
  // From the last to the first, as the item after a header tells where that belongs.
  for (const cell of cells.toSorted((a, b) => b.at - a.at)) {
    if (!items[cell.at]?.sticky || cell.start > SLACK || cell.at === items.length - 1) {
      flow.push(cell);
      continue;
    }
    const length = cell.end - cell.start;
    const after = flow.find(({ at }) => at === cell.at + 1);
    const own = after ? after.start - gap - length : -Infinity;
    if (after) flow.push({ ...cell, start: own, end: own + length });
    const next = cells.filter(({ at }) => at > cell.at && items[at].sticky).sort((a, b) => a.at - b.at)[0];
    const expected = Math.max(own, Math.min(0, (next?.start ?? Infinity) - gap - length));
    const isRight = isClose(cell.start, expected) || Math.max(cell.start, expected) + length <= SLACK;
    // A far header may be drawn for its focus. It is not pinned beyond pages that have not loaded.
    const isLeftBehind = dropsPages && !after && cell.end <= SLACK;
    demand(isRight || isLeftBehind, screen, `A header is out of place: ${cell.id} belongs at ${expected}.`);
  }
  const unpinned = withCells(screen, flow);
  const first = Math.min(...unpinned.visible.map(({ at }) => at));
  const header = items.findLast(({ sticky }, index) => sticky && index <= first);
  // A header in a page that is not loaded is unknown to the list.
  const isShown = !header || dropsPages || screen.drawn.some(({ id }) => id === header.id);
  demand(isShown, screen, `A section has no header: ${header?.id}.`);
  return unpinned;
}

/** It also notes whether the reader is at the end now. */
export function checkEndIsFollowed(screen, model, { hasAllPlaces }) {
  const hasLast = screen.drawn.some(({ id }) => id === model.items.at(-1).id);
  const rest = hasLast ? Math.max(...screen.drawn.map(({ end }) => end)) - screen.size : Infinity;
  // While more pages are to come, the list has no end to follow.
  const hasEnd = hasAllPlaces || screen.list.loadStates.append.endReached;
  demand(
    !model.isAtEnd || !hasEnd || rest <= SLACK,
    screen,
    `The end is not followed: ${model.items.at(-1).id}.`,
  );
  demand(model.isAtEnd !== false || rest > SLACK, screen, 'The reader has been taken to the end.');
  // The list allows for rounding, so a few pixels from the end may count as either.
  model.isAtEnd = rest <= SLACK ? true : rest > 4 * SLACK ? false : undefined;
}
