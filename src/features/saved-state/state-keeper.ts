import { START, type ListState } from '../../core/content/saved-list.js';
import { toError, warn } from '../../util/messages.js';

export interface KeptList {
  saveState(): ListState;
  restoreState(state: unknown): boolean;
}

/**
 * The keys saved since this document loaded. A list that returns under such a key is restored, since that is how Back
 * looks in a single-page app.
 */
const savedHere = new Set<string>();

function isReturnVisit(): boolean {
  const [navigation] = performance.getEntriesByType?.('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'back_forward' || navigation?.type === 'reload';
}

/** Keeps a list's state in `sessionStorage` under its `state-key`, for Back and reload. */
export class StateKeeper {
  readonly #list: KeptList;
  #key: string | undefined;
  #listening: AbortController | undefined;

  constructor(list: KeptList) {
    this.#list = list;
  }

  /** Saves under the old key, then switches to `key`, if any. With `restores`, a return visit restores its state. */
  setKey(key: string | undefined, restores: boolean): void {
    if (key === this.#key) return;
    this.#save();
    this.#listening?.abort();
    // A different key means different content, so go back to the start. A saved state may override that below.
    if (this.#key && key) this.#list.restoreState(START);
    this.#key = key;
    if (!key) return;
    const { signal } = (this.#listening = new AbortController());
    // A phone may discard a background tab without sending `pagehide`, so also save when the document is hidden.
    addEventListener('pagehide', () => this.#save(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden && this.#save(), { signal });
    if (restores && (savedHere.has(key) || isReturnVisit())) this.#restore(key);
  }

  #save(): void {
    if (!this.#key) return;
    const state = this.#list.saveState();
    savedHere.add(this.#key);
    try {
      sessionStorage.setItem(`jubako:${this.#key}`, JSON.stringify(state));
    } catch (error) {
      warn(`the state of state-key "${this.#key}" could not be stored (${toError(error).message}).`);
    }
  }

  #restore(key: string): void {
    let state: unknown;
    try {
      state = JSON.parse(sessionStorage.getItem(`jubako:${key}`) ?? 'null');
    } catch (error) {
      warn(
        `the state stored for state-key "${key}" is ignored: it cannot be read (${toError(error).message}).`,
      );
    }
    if (state != null) this.#list.restoreState(state);
  }
}
