import { reportLoadState } from '../../core/list/events.js';
import type { List } from '../../core/list/list.js';
import { afterDraw } from '../../core/viewport/scheduler.js';
import { isPagedList } from '../../paging/base-list.js';
import type { KeyReader } from '../../util/keys.js';
import { describe } from '../../util/messages.js';
import type { Range } from '../../util/range.js';
import { keptPages, PagedListWatch } from '../paging/index.js';
import type { RowRecord } from './row-record.js';

/** The views that show their row's data in a carousel, each with that carousel's `itemKey`. */
export const carouselViews = new WeakMap<object, KeyReader | undefined>();

const ROWS_AHEAD = 3;
const FIRST_ITEM = { first: 0, last: 0 };

/**
 * While a recycler scrolls, loads the first page of the carousels in the rows that will be drawn next, so that those
 * rows appear without a spinner.
 */
export class RowPrefetch {
  readonly #list: List;
  #watches = new Map<RowRecord, PagedListWatch>();

  constructor(list: List) {
    this.#list = list;
  }

  /** Prefetches for the rows just past the drawn cells in the scroll direction. Without `visible`, it stops. */
  update(rows: readonly RowRecord[], visible?: Range): void {
    const { cells, scroller } = this.#list.viewport;
    const direction = scroller.direction;
    let edge = direction > 0 ? visible?.last : visible?.first;
    while (direction !== 0 && edge !== undefined && cells.at(edge + direction)) edge += direction;
    const old = this.#watches;
    if (old.size) this.#watches = new Map();
    for (let ahead = 1; direction !== 0 && edge !== undefined && ahead <= ROWS_AHEAD; ahead++) {
      const row = rows[edge + direction * ahead];
      const watch = row && (old.get(row) ?? this.#start(row));
      if (watch) this.#watches.set(row, watch);
    }
    // Close after the draw, so that a newly drawn row's carousel subscribes first and the request is not aborted.
    for (const [row, watch] of old) if (!this.#watches.has(row)) afterDraw(() => watch.close());
  }

  #start(row: RowRecord): PagedListWatch | undefined {
    const pager = row.value;
    const view = row.spec.view as object;
    if (!isPagedList(pager) || !carouselViews.has(view)) return undefined;
    if (pager.length || pager.loadStates.refresh.status !== 'loading') return undefined;
    const keyOf = carouselViews.get(view);
    if (keyOf) pager.adoptKey(keyOf);
    const { element, viewport, scope } = this.#list;
    // Store the pages where the carousel will store them, so that a refresh and `keep-rows` apply to them too.
    if (scope) scope.memory.listIn(scope.memory.of(row, row.key), 0).pages ??= keptPages(pager, []);
    const watch = new PagedListWatch(
      pager,
      () => undefined,
      (type, state) => {
        if (viewport.cells.at(row.index)?.showsData) return;
        reportLoadState(
          () => element,
          { rowId: row.key, type, ...state },
          `row ${describe(row.key)} could not load its items`,
        );
      },
    );
    watch.open();
    watch.want({ near: FIRST_ITEM, visible: FIRST_ITEM, firstWhole: 0 }, 0);
    return watch;
  }
}
