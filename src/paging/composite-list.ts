import type { Key, KeyReader } from '../util/keys.js';
import { distanceFrom } from '../util/range.js';
import { minBy } from '../util/search.js';
import { BaseList, type Subscription } from './base-list.js';
import { endOf, mapDemand, NO_CONTENTS, type Contents, type Demand, type LoadedPage } from './contents.js';
import { ABOUT_TO_LOAD, LOAD_TYPES } from './load-state.js';
import type { LoadStates } from './types.js';

/**
 * A list made of other lists. It subscribes to them only while it is in use, and otherwise recomputes when it is read,
 * so that a long-lived source does not keep every list derived from it alive.
 */
export abstract class CompositeList<T> extends BaseList<T> {
  protected readonly sources: readonly BaseList<unknown>[];
  readonly #subscriptions = new Map<BaseList<unknown>, Subscription | undefined>();
  #contents: Contents<T> = NO_CONTENTS;
  #states = ABOUT_TO_LOAD;
  #inputs: readonly unknown[] = [];
  #isAdvancing = false;
  #isBehind = false;

  constructor(sources: readonly BaseList<unknown>[]) {
    super();
    this.sources = sources;
  }

  /** Works out its contents and states from those of its sources. */
  protected abstract compose(old: Contents<T>): [Contents<T>, LoadStates];
  /** Splits this list's demands among its sources, all as indices. A source that gets `undefined` is not started. */
  protected abstract distribute(demands: readonly Demand[]): (readonly Demand[] | undefined)[];

  get contents(): Contents<T> {
    this.#catchUp();
    return this.#contents;
  }

  get loadStates(): LoadStates {
    this.#catchUp();
    return this.#states;
  }

  get refreshes(): number {
    return this.sources.reduce((sum, { refreshes }) => sum + refreshes, 0);
  }

  keyOf(item: T): Key | undefined {
    return this.sources[0]?.keyOf(item);
  }

  adoptKey(keyOf: KeyReader): void {
    for (const source of this.sources) source.adoptKey(keyOf);
  }

  retry(): void {
    this.#tellSources('retry');
  }

  refresh(): void {
    this.#tellSources('refresh');
  }

  invalidate(): void {
    for (const source of this.sources) source.invalidate();
  }

  forget(): void {
    if (this.hasListeners) return;
    for (const source of this.sources) source.forget();
    this.#catchUp();
    if (this.#contents.pages.length === 0) this.resetEnds();
  }

  /** The position that the first reader is at. */
  protected get readerPosition(): number {
    return this.demands[0]?.visible.first ?? 0;
  }

  /** Recomputes the list and notifies its listeners, after a change that did not come from a source. */
  protected recompose(): void {
    this.#inputs = [];
    this.#sourceChanged();
  }

  protected advance(): void {
    this.makeEarlyEdits();
    this.#isBehind = true;
    // Passing a demand to a source can start a load, which calls this method again. The loop below handles that call.
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    try {
      while (this.#isBehind) {
        this.#isBehind = false;
        this.#passDemandsOn();
      }
    } finally {
      this.#isAdvancing = false;
    }
    // After a `get` on a list without listeners, stay subscribed to the sources only until their loads have ended.
    const isLoading = [...this.#subscriptions.keys()].some(({ loadStates }) =>
      LOAD_TYPES.some((type) => loadStates[type].status === 'loading'),
    );
    if (!this.hasListeners && !isLoading) this.suspend();
  }

  protected suspend(): void {
    const subscriptions = [...this.#subscriptions.values()];
    this.#subscriptions.clear();
    for (const subscription of subscriptions) subscription?.close();
  }

  #tellSources(method: 'retry' | 'refresh'): void {
    for (const source of new Set(this.sources))
      if (source.started || source === this.sources[0]) source[method]();
    this.advance();
  }

  #passDemandsOn(): void {
    const { origin } = this.contents;
    const shares = this.distribute(
      this.demands.map((demand) => mapDemand(demand, (position) => position + origin)),
    );
    for (const source of new Set(this.sources)) {
      const own = shares.filter((share, i) => share && this.sources[i] === source) as Demand[][];
      if (own.length && !this.#subscriptions.has(source)) {
        this.#subscriptions.set(source, undefined);
        const subscription = source.follow(() => this.#sourceChanged());
        // `follow` can notify synchronously, and the last listener may have unsubscribed during that call.
        if (this.#subscriptions.has(source)) this.#subscriptions.set(source, subscription);
        else subscription.close();
      }
      this.#subscriptions.get(source)?.want(own.flat());
    }
  }

  #sourceChanged(): void {
    this.notify();
    if (this.#subscriptions.size) this.advance();
  }

  #catchUp(): void {
    const inputs = this.sources.flatMap((source) => [source.contents, source.loadStates, source.started]);
    if (inputs.every((input, i) => input === this.#inputs[i])) return;
    this.#inputs = inputs;
    [this.#contents, this.#states] = this.compose(this.#contents);
  }
}

/**
 * How far recomposed pages have shifted from their old positions. Not all pages can keep their positions, so the one
 * nearest the reader decides: demands are stored as positions, and must keep referring to the same items.
 */
export function driftOf(
  pages: readonly LoadedPage<unknown>[],
  old: Contents<unknown>,
  reader: number,
): number | undefined {
  const now = new Map(pages.map(({ items, at }) => [items, at]));
  const nearest = minBy(
    old.pages.filter(({ items }) => now.has(items)),
    (page) => distanceFrom({ first: page.at, last: endOf(page) - 1 }, reader),
  );
  return nearest && (now.get(nearest.items) as number) - nearest.at;
}
