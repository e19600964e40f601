import type { ReaderWindow } from '../../core/content/entries.js';
import { distanceFrom, EMPTY_RANGE, type Range } from '../../util/range.js';
import type { RowRecord, RowTimeouts } from './row-record.js';

export interface RowLimits extends RowTimeouts {
  /** How many rows may load at once. */
  readonly pageSize: number;
}

/** Decides which rows load: awaited ones, then visible ones from the top, then those below, then those above. */
export class RowLoader {
  /** Rows that are running or awaited. */
  readonly #active = new Set<RowRecord>();

  /** Loads an awaited row at the next `update`, however far it is from the viewport. */
  expedite(row: RowRecord): void {
    this.#active.add(row);
  }

  /** `window` is absent while the list is hidden: then only awaited rows start. */
  update(rows: readonly RowRecord[], window: ReaderWindow | undefined, limits: RowLimits): void {
    this.#stopDistant(window, limits.pageSize);
    const visible = window?.visible ?? EMPTY_RANGE;
    const isUrgent = (row: RowRecord): boolean =>
      row.isAwaited || row.index === window?.pinned || distanceFrom(visible, row.index) === 0;
    // Rows that answer synchronously take no loading slot, so `pageSize` does not limit them. While sizes are only
    // guessed, at most `pageSize` rows therefore start before the list is measured.
    let starts = window?.guessed ? limits.pageSize : Infinity;

    for (const row of this.#candidates(rows, window)) {
      if (row.needsLoad) {
        if (starts-- <= 0) continue;
        if (!this.#hasSlot(limits.pageSize, isUrgent(row) ? isUrgent : undefined, visible)) continue;
      } else if (!row.isPaused) continue;
      this.#active.add(row);
      row.start(limits);
    }
  }

  stopAll(): void {
    for (const row of this.#active) row.stop();
    this.#active.clear();
  }

  #stopDistant(window: ReaderWindow | undefined, pageSize: number): void {
    for (const row of this.#active) {
      if (row.isAwaited || row.index === window?.pinned) continue;
      const isLoading = row.state.status === 'loading';
      // A loading row is aborted only `pageSize` rows outside the near range, so that a corrected size estimate or a
      // small scroll does not waste its request.
      const isDistant = window
        ? distanceFrom(window.near, row.index) > (isLoading ? pageSize : 0)
        : !isLoading;
      if (isDistant) row.stop();
      if (!row.isRunning) this.#active.delete(row);
    }
  }

  #candidates(rows: readonly RowRecord[], window: ReaderWindow | undefined): RowRecord[] {
    const awaited = [...this.#active].filter((row) => row.isAwaited);
    if (!window) return awaited;
    const { visible, near, pinned = -1 } = window;
    const above = rows.slice(near.first, visible.first).reverse();
    return awaited.concat(rows[pinned] ?? [], rows.slice(visible.first, near.last + 1), above);
  }

  /**
   * Whether another row may start loading. `isUrgent` is passed for an urgent row: if all slots are taken, the farthest
   * row that is not urgent is stopped to free one.
   */
  #hasSlot(pageSize: number, isUrgent: ((row: RowRecord) => boolean) | undefined, visible: Range): boolean {
    const loading = [...this.#active].filter((row) => row.state.status === 'loading');
    if (loading.length < pageSize) return true;
    if (!isUrgent) return false;
    const [farthest] = loading
      .filter((row) => !isUrgent(row))
      .sort((a, b) => distanceFrom(visible, b.index) - distanceFrom(visible, a.index));
    farthest?.stop();
    return farthest !== undefined && loading.length === pageSize;
  }
}
