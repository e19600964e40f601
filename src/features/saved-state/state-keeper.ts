import { START, type ListState } from '../../core/content/saved-list.js';
import { activeElement } from '../../core/input/focusables.js';
import { listen } from '../../util/listen.js';
import { toError, warn } from '../../util/messages.js';
import { describeFocus, type FocusInList } from './focus-memory.js';

export interface KeptList extends EventTarget {
  readonly isConnected: boolean;
  saveState(): ListState;
  restoreState(state: unknown): boolean;
}

/**
 * The keys saved since this document loaded. A list that returns under such a key is restored, since that is how Back
 * looks in a single-page app.
 */
const savedHere = new Set<string>();

/** The keeper that was last given each key. */
const keepers = new Map<string, WeakRef<StateKeeper>>();

function isReturnVisit(): boolean {
  // jsdom has no `getEntriesByType`.
  const [navigation] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  return navigation?.type === 'back_forward' || navigation?.type === 'reload';
}

/** Present from Back, Forward or a reload until the reader's next input. It stops listening for that. */
let sinceTraversal: (() => void) | undefined;
let isWatching = false;

export function isAfterTraversal(): boolean {
  return sinceTraversal !== undefined;
}

function traversed(): void {
  sinceTraversal ??= listen(window, 'pointerdown keydown wheel', endTraversal, {
    capture: true,
    passive: true,
  });
}

function endTraversal(): void {
  sinceTraversal?.();
  sinceTraversal = undefined;
}

/** Adds one listener for the life of the page, because Back is pressed while the list is out of the document. */
export function watchTraversals(): void {
  if (isWatching) return;
  isWatching = true;
  window.addEventListener('popstate', traversed, true);
  if (isReturnVisit()) traversed();
}

/** Keeps a list's state in `sessionStorage` under its `state-key`, for Back and reload. */
export class StateKeeper {
  /** The focus in the list, noted as it moves, because a list that has left the document has lost it already. */
  lastFocus: FocusInList | undefined;
  /** The state as Back or Forward was pressed. The browser may scroll the document before a router removes the list. */
  beforeTraversal: ListState | undefined;
  /** The state at the last click, and the address then. A router may scroll to the top before it removes the list. */
  atClick: { readonly href: string; readonly state: ListState | undefined } | undefined;
  readonly #peek: () => ListState | undefined;
  readonly #list: KeptList;
  #key: string | undefined;
  #listening: AbortController | undefined;

  /** `peek` gives the state as of the last draw, if the document scrolls the list. */
  constructor(list: KeptList, peek: () => ListState | undefined) {
    this.#peek = peek;
    this.#list = list;
  }

  /** Saves under the old key, then switches to `key`, if any. With `restores`, a return visit restores its state. */
  setKey(key: string | undefined, restores: boolean): void {
    if (key === this.#key) return;
    const beforeLink = this.atClick?.href === location.href ? undefined : this.atClick?.state;
    this.#save((sinceTraversal && this.beforeTraversal) ?? beforeLink);
    this.#listening?.abort();
    // A different key means different content, so go back to the start. A saved state may override that below.
    if (this.#key && key) this.#list.restoreState(START);
    this.#key = key;
    this.lastFocus = this.beforeTraversal = this.atClick = undefined;
    if (!key) return;
    const { signal } = (this.#listening = new AbortController());
    // A phone may discard a background tab without sending `pagehide`, so also save when the document is hidden.
    window.addEventListener('pagehide', () => this.#save(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden && this.#save(), { signal });
    window.addEventListener('popstate', () => (this.beforeTraversal = this.#peek()), { signal });
    const noteClick = (): void => void (this.atClick = { href: location.href, state: this.#peek() });
    window.addEventListener('click', noteClick, { signal, capture: true });
    const noteFocus = (): void => void (this.lastFocus = describeFocus(activeElement()));
    this.#list.addEventListener('focusin', noteFocus, { signal });
    // Some browsers send `focusout` as they remove the list. The microtask runs after the list has been saved.
    this.#list.addEventListener('focusout', () => queueMicrotask(noteFocus), { signal });
    this.#takeOver(key);
    if (restores && (savedHere.has(key) || isReturnVisit())) this.#restore(key);
  }

  /**
   * Makes this the keeper of `key`. When `innerHTML` replaces a list, jsdom connects the new one before it tells the old
   * one that it has left, so the old one is saved here.
   */
  #takeOver(key: string): void {
    const previous = keepers.get(key)?.deref();
    if (previous && !previous.#list.isConnected && previous.#key === key) previous.#save();
    keepers.set(key, new WeakRef(this));
  }

  #save(earlier?: ListState): void {
    if (!this.#key) return;
    const state = earlier ?? this.#list.saveState();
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
