import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';

/** In pixels: the height assumed for a carousel before any sibling has had tiles. */
const GUESSED_HEIGHT = 160;
/** It limits the height taken from a sibling, which may be an unusually tall hero carousel. */
const MAX_HEIGHT = 320;

/** For each outer list, the height of the carousel in it that was measured last. */
const heights = new WeakMap<List, number>();

/** Makes a carousel in a row as tall as its siblings while it waits for its first tiles. */
export class ReservedHeight implements Behavior {
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  entered(): void {
    this.#list.viewport.track.reserveHeight(undefined);
  }

  drawn(): void {
    const { outer, viewport } = this.#list;
    viewport.track.reserveHeight(
      outer && this.#showsOnlySpinner()
        ? Math.min(heights.get(outer) ?? GUESSED_HEIGHT, MAX_HEIGHT)
        : undefined,
    );
  }

  measuring(): void {
    const { outer, content, viewport } = this.#list;
    if (!outer || !viewport.axis.horizontal || content.hasNoData) return;
    // Only lists that load their items use the height, so other lists read it only while there is none.
    if (content.canLoad || !heights.has(outer)) heights.set(outer, viewport.track.element.clientHeight);
  }

  /** The size of the built-in spinner says nothing of the tiles to come. That of an author's own view is respected. */
  #showsOnlySpinner(): boolean {
    const { content, presenter } = this.#list;
    if (!content.hasNoData || content.length === 0 || content.skeletons > 0) return false;
    const entry = content.entryAt(0);
    const status = entry.status === 'placeholder' ? 'loading' : entry.status;
    return presenter.viewOf({ ...entry, status }) === presenter.defaultViews.loading;
  }
}
