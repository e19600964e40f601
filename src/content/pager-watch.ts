import { IDLE } from '../paging/load-state.js';
import type { LoadStates, PagedList } from '../paging/types.js';
import type { LoadListener } from './entries.js';

const TYPES = ['refresh', 'prepend', 'append'] as const;

/** Keeps a pager loading while a list shows it, and reports each change of its states once. */
export class PagerWatch {
  readonly #pager: PagedList<unknown>;
  readonly #onChange: () => void;
  readonly #onLoad: LoadListener;
  #reported: LoadStates | undefined;
  #unsubscribe: (() => void) | undefined;
  #finishing = false;

  constructor(pager: PagedList<unknown>, onChange: () => void, onLoad: LoadListener) {
    this.#pager = pager;
    this.#onChange = onChange;
    this.#onLoad = onLoad;
  }

  open(): void {
    this.#finishing = false;
    if (this.#unsubscribe) return;
    this.#unsubscribe = this.#pager.subscribe(() => this.#changed());
    this.#changed();
  }

  /** Aborts the request in flight, unless another list shows the same pager. */
  close(): void {
    const unsubscribe = this.#unsubscribe;
    if (!unsubscribe) return;
    this.#unsubscribe = undefined;
    unsubscribe();
    for (const type of TYPES) {
      if (this.#reported?.[type].status === 'loading') this.#onLoad(type, IDLE);
    }
    this.#reported = undefined;
  }

  /** Closes, but lets a page arrive that the reader asked for by scrolling: they may well come back for it. */
  finish(): void {
    this.#finishing = this.#pager.loadStates.append.status === 'loading';
    if (!this.#finishing) this.close();
  }

  #changed(): void {
    const before = this.#reported;
    const states = (this.#reported = this.#pager.loadStates);
    this.#onChange();
    for (const type of TYPES) {
      const state = states[type];
      const old = before?.[type];
      // What had settled before this list looked is no news, and neither is one idleness after another.
      const isNews = old
        ? state !== old && !(state.status === 'idle' && old.status === 'idle')
        : state.status === 'loading';
      if (isNews) this.#onLoad(type, state);
    }
    if (this.#finishing) this.finish();
  }
}
