import type { ReaderWindow } from '../../core/content/entries.js';
import type { RowRecord } from './row-record.js';

export interface Reveal {
  /** The rows that were newly revealed. */
  readonly revealed: readonly RowRecord[];
  /** The unrevealed row that shows the spinner. The other unrevealed rows show placeholders. */
  readonly spinner: RowRecord | undefined;
}

/**
 * Reveals the rows near the viewport in order, from the top of the viewport down, so that a late row never pushes away
 * a row that is being read. Rows above the viewport appear in any order, because scroll anchoring compensates for their
 * growth.
 */
export function revealRows(
  rows: readonly RowRecord[],
  { visible, near, firstWhole, pinned = Infinity }: ReaderWindow,
): Reveal {
  const revealed: RowRecord[] = [];
  const reveal = (row: RowRecord): void => {
    if (!row.revealed) revealed.push(row);
    row.revealed = true;
  };
  const pinnedAbove = pinned < visible.first ? rows.slice(pinned, pinned + 1) : [];
  for (const row of [...pinnedAbove, ...rows.slice(near.first, visible.first)]) if (row.settled) reveal(row);

  const ahead = rows.slice(visible.first, near.last + 1);
  const slow: RowRecord[] = [];
  for (const row of ahead) {
    if (row.settled || row.revealed) {
      // An overdue row is revealed, with a spinner of its own, only when a row below it is ready to be shown.
      slow.splice(0).forEach(reveal);
      reveal(row);
    } else if (row.overdue) slow.push(row);
    else break;
  }
  const waiting = ahead.filter((row) => !row.revealed);
  const inView = waiting.find((row) => row.index >= firstWhole && row.index <= visible.last);
  return { revealed, spinner: inView ?? waiting[0] };
}
