import type { LoadListener, PageWatch, WantedWindow } from '../../core/content/entries.js';
import type { BaseList, Subscription } from '../../paging/base-list.js';
import { mapDemand } from '../../paging/contents.js';
import { IDLE, LOAD_TYPES } from '../../paging/load-state.js';
import type { LoadState, LoadStates } from '../../paging/types.js';

/** Keeps a paged list loading while an element shows it, and reports each change of its states once. */
export class PagedListWatch implements PageWatch {
  readonly #list: Pick<BaseList<unknown>, 'follow' | 'loadStates'>;
  readonly #onChange: () => void;
  readonly #onLoad: LoadListener;
  #reported: LoadStates | undefined;
  #subscription: Subscription | undefined;
  #finishing = false;

  constructor(
    list: Pick<BaseList<unknown>, 'follow' | 'loadStates'>,
    onChange: () => void,
    onLoad: LoadListener,
  ) {
    this.#list = list;
    this.#onChange = onChange;
    this.#onLoad = onLoad;
  }

  open(): void {
    this.#finishing = false;
    if (this.#subscription) return;
    this.#subscription = this.#list.follow(() => this.#changed());
    this.#changed();
  }

  want({ near, visible, firstWhole }: WantedWindow, offset: number): void {
    const demand = { near, visible: { ...visible, isCutOff: firstWhole > visible.first } };
    this.#subscription?.want([mapDemand(demand, (index) => index - offset)]);
  }

  close(): void {
    const subscription = this.#subscription;
    if (!subscription) return;
    this.#subscription = undefined;
    subscription.close();
    for (const type of LOAD_TYPES) {
      if (this.#reported?.[type].status === 'loading') this.#onLoad(type, IDLE);
    }
    this.#reported = undefined;
  }

  finish(): void {
    const { prepend, append } = this.#list.loadStates;
    this.#finishing = prepend.status === 'loading' || append.status === 'loading';
    if (!this.#finishing) this.close();
  }

  #changed(): void {
    const before = this.#reported;
    const states = (this.#reported = this.#list.loadStates);
    this.#onChange();
    for (const type of LOAD_TYPES)
      if (shouldReport(states[type], before?.[type])) this.#onLoad(type, states[type]);
    if (this.#finishing) this.finish();
  }
}

/**
 * Whether a state is worth reporting. On subscribing, only a load in progress is. After that, `idle` is reported only
 * where it follows `loading` or `error`.
 */
function shouldReport(state: LoadState, old: LoadState | undefined): boolean {
  if (!old) return state.status === 'loading';
  if (state.status === 'idle') return old.status === 'loading' || old.status === 'error';
  return state.status !== old.status || state.error !== old.error || state.endReached !== old.endReached;
}
