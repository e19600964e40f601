import type { ReaderWindow } from '../../core/content/entries.js';
import type { RowRecord } from './row-record.js';

export interface Reveal {
  /** Whether any row got its turn. */
  readonly revealed: boolean;
  /** The row that carries the spinner, under the last one shown. */
  readonly spinner: RowRecord | undefined;
}

/**
 * Gives the rows near the reader their turn, from the top of the viewport down, so that a row that arrives
 * never pushes away one that is being read. Rows above need no order: the anchor absorbs their growth.
 */
export function revealRows(
  rows: readonly RowRecord[],
  { visible, near, firstWhole, pinned = Infinity }: ReaderWindow,
): Reveal {
  let revealed = false;
  const reveal = (row: RowRecord): void => {
    revealed ||= !row.revealed;
    row.revealed = true;
  };
  const pinnedAbove = pinned < visible.first ? rows.slice(pinned, pinned + 1) : [];
  for (const row of [...pinnedAbove, ...rows.slice(near.first, visible.first)]) if (row.settled) reveal(row);

  const ahead = rows.slice(visible.first, near.last + 1);
  const slow: RowRecord[] = [];
  for (const row of ahead) {
    if (row.settled || row.revealed) {
      // A slow row gets a spinner of its own only when a row below it is ready to pass.
      slow.splice(0).forEach(reveal);
      reveal(row);
    } else if (row.overdue) slow.push(row);
    else break;
  }
  const waiting = ahead.filter((row) => !row.revealed);
  const inView = waiting.find((row) => row.index >= firstWhole && row.index <= visible.last);
  return { revealed, spinner: inView ?? waiting[0] };
}
