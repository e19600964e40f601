import type { ListMemory } from '../../core/content/list-memory.js';
import type { Behavior } from '../../core/list/behavior.js';
import { emit } from '../../core/list/events.js';
import type { List } from '../../core/list/list.js';
import { afterDraw } from '../../core/viewport/scheduler.js';
import { COMPLETE, failed, IDLE, LOADED, LOADING, NO_SOURCE } from '../../paging/load-state.js';
import type { LoadState, LoadStates } from '../../paging/types.js';
import { isArray } from '../../util/guards.js';
import { toError } from '../../util/messages.js';
import { showSkeletons } from '../paging/index.js';

/**
 * The properties as they were when each list last asked for more. They are filed by memory, so that a row which is
 * scrolled away and back does not ask again.
 */
const askedWith = new WeakMap<ListMemory, readonly unknown[]>();

/** Shows the state of an array that the app loads itself, and tells the app when to load more. */
export class LoadMore implements Behavior {
  readonly #list: List;
  /** The state for the app's `error`. It is kept, because a new `Error` would be announced again. */
  #failure: { readonly given: unknown; readonly state: LoadState } | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  preparing(memory: ListMemory): void {
    if (!memory.items || !this.#isAppOwned) return;
    if (askedWith.get(memory)?.some((value, i) => value !== this.#inputs[i])) askedWith.delete(memory);
    memory.items.arrayStates = this.#states(memory.items.length === 0);
    showSkeletons(this.#list, memory);
  }

  settled(): void {
    const { element, content, viewport, scope } = this.#list;
    if (!scope || !element.hasMore || element.error || viewport.metrics.hidden || !viewport.isCurrent) return;
    const { start, size } = viewport.span;
    const searchRange = viewport.scrollPosition.target?.searchRange;
    const isNearEnd = searchRange
      ? searchRange.last >= content.dataLength
      : content.length > content.dataLength &&
        scope.memory.geometry.startOf(content.dataLength) < start + 2 * size;
    if (isNearEnd) this.#ask();
  }

  /** After a first page has failed, an app cannot know whether there is more, so `hasMore` is not required here. */
  retryPages(): void {
    if (this.#list.element.error) this.#ask();
  }

  get #isAppOwned(): boolean {
    const { element, content, scope } = this.#list;
    const hasArray = element.items == null || isArray(element.items);
    return hasArray && !scope?.memory.items?.pager && !content.rowSource;
  }

  get #inputs(): unknown[] {
    const { items, hasMore, loading, error } = this.#list.element;
    return [items, hasMore, loading, error];
  }

  #states(isEmpty: boolean): LoadStates {
    const { items, hasMore, loading, error } = this.#list.element;
    if (!hasMore && !loading && !error) return items ? COMPLETE : NO_SOURCE;
    if (error !== this.#failure?.given)
      this.#failure = { given: error, state: failed(toError(error === true ? '' : error)) };
    // A query library keeps its error until the retry has succeeded.
    const state = loading ? LOADING : error ? this.#failure?.state : undefined;
    return isEmpty
      ? { ...COMPLETE, refresh: state ?? LOADING, append: IDLE }
      : { ...COMPLETE, refresh: LOADED, append: state ?? IDLE };
  }

  #ask(): void {
    const { element, scope } = this.#list;
    if (!scope || element.loading || !this.#isAppOwned || askedWith.has(scope.memory)) return;
    const { memory, outer } = scope;
    askedWith.set(memory, this.#inputs);
    afterDraw(() => {
      // The element may have gone to another row, whose handler it now has.
      if (this.#list.scope?.memory !== memory) askedWith.delete(memory);
      else emit(element, 'jubako-load-more', { rowId: outer?.row?.entry.key });
    });
  }
}
