import type { KeyReader } from '../util/keys.js';
import { distanceFrom } from '../util/range.js';
import { least } from '../util/search.js';
import { BaseList, type Subscription } from './base-list.js';
import { endOf, mapDemand, NO_CONTENTS, type Contents, type Demand, type LoadedPage } from './contents.js';
import { ABOUT_TO_LOAD, LOAD_TYPES } from './load-state.js';
import type { LoadStates } from './types.js';

/**
 * A list made of others. It listens to them only while it is in use, and otherwise catches up when it is read,
 * so that a long-lived source does not hold on to every list ever made of it.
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
  /** Turns its own demands into each source's, all by index. A source that gets nothing is not started. */
  protected abstract distribute(demands: readonly Demand[]): (readonly Demand[] | undefined)[];

  get contents(): Contents<T> {
    this.#catchUp();
    return this.#contents;
  }

  get loadStates(): LoadStates {
    this.#catchUp();
    return this.#states;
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

  override forget(): void {
    if (this.hasListeners) return;
    for (const source of this.sources) source.forget();
    this.#catchUp();
  }

  /** The position that the first reader is at. */
  protected get readerPosition(): number {
    return this.demands[0]?.visible.first ?? 0;
  }

  /** For a change that is not in a source. */
  protected recompose(): void {
    this.#inputs = [];
    this.#sourceChanged();
  }

  protected advance(): void {
    this.#isBehind = true;
    // Passing a demand on starts a load, which is itself a change.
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
    // A `get` with no listener holds the sources just until it has been answered.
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
      if (own.length > 0 && !this.#subscriptions.has(source)) {
        this.#subscriptions.set(source, undefined);
        const subscription = source.follow(() => this.#sourceChanged());
        // A listener may have left in the meantime.
        if (this.#subscriptions.has(source)) this.#subscriptions.set(source, subscription);
        else subscription.close();
      }
      this.#subscriptions.get(source)?.want(own.flat());
    }
  }

  #sourceChanged(): void {
    this.notify();
    if (this.#subscriptions.size > 0) this.advance();
  }

  #catchUp(): void {
    const inputs = this.sources.flatMap((source) => [source.contents, source.loadStates, source.started]);
    if (inputs.every((input, i) => input === this.#inputs[i])) return;
    this.#inputs = inputs;
    [this.#contents, this.#states] = this.compose(this.#contents);
  }
}

/**
 * How far new pages have drifted from the positions that they had before. Not all can keep theirs, so the one nearest
 * the reader decides: demands are kept by position, and must go on meaning the same items.
 */
export function driftOf(
  pages: readonly LoadedPage<unknown>[],
  old: Contents<unknown>,
  reader: number,
): number | undefined {
  const now = new Map(pages.map(({ items, at }) => [items, at]));
  const nearest = least(
    old.pages.filter(({ items }) => now.has(items)),
    (page) => distanceFrom({ first: page.at, last: endOf(page) - 1 }, reader),
  );
  return nearest && (now.get(nearest.items) as number) - nearest.at;
}
