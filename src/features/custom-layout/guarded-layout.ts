import type { EntryRect, Layout, LayoutManager, LayoutSource, Placement } from '../../core/layout/layout.js';
import { LinearLayout } from '../../core/layout/linear-layout.js';
import { MAX_LANES } from '../../util/limits.js';
import { describe, logFailure } from '../../util/messages.js';
import { clamp, type Range } from '../../util/range.js';

const guardedManagers = new WeakMap<object, LayoutManager>();

/**
 * Wraps an author's layout manager so that its layouts cannot break the list. The same manager always gets the same
 * wrapper, so a list can tell whether the manager has changed.
 */
export function guarded(own: LayoutManager): LayoutManager {
  const key = Object(own) as object;
  const manager = guardedManagers.get(key) ?? { create: (source) => new GuardedLayout(own, source) };
  guardedManagers.set(key, manager);
  return manager;
}

/**
 * Wraps an author's layout. If that throws or returns an invalid value, the error is logged and the linear layout takes
 * over.
 */
class GuardedLayout implements Layout {
  readonly #source: LayoutSource;
  #layout: Layout;
  /** Present only if the author's layout has it, because it makes the list update the layout more often. */
  readonly rectOf?: (index: number) => EntryRect | undefined;

  constructor(manager: LayoutManager, source: LayoutSource) {
    this.#source = source;
    this.#layout = new LinearLayout(source);
    this.#use(() => {
      if (typeof manager.create !== 'function')
        throw new TypeError(`It is ${describe(manager)}. Give an object with create(source).`);
      this.#layout = manager.create(source);
    }, false);
    if (!this.#layout.rectOf) return;
    this.rectOf = (index) =>
      this.#use((layout) => {
        const rect = layout.rectOf?.(index);
        for (const name of ['size', 'crossStart', 'crossSize'] as const) if (rect) finite(name, rect[name]);
        return rect;
      });
  }

  get lanes(): number {
    return this.#use(({ lanes = 1 }) => clamp(Math.floor(finite('lanes', lanes)), 1, MAX_LANES)) as number;
  }

  get extent(): number {
    return this.#use(({ extent }) => Math.max(0, finite('extent', extent))) as number;
  }

  placeOf(index: number): Placement {
    return this.#use((layout) => {
      const { start, lane = 0, span = 1 } = layout.placeOf(index);
      const { lanes } = this;
      const first = clamp(Math.floor(finite('lane', lane)), 0, lanes - 1);
      return {
        start: finite('start', start),
        lane: first,
        span: clamp(Math.floor(span) || 1, 1, lanes - first),
      };
    }) as Placement;
  }

  rangeBetween(from: number, to: number): Range {
    const { count } = this.#source;
    return this.#use((layout) => {
      const { first, last } = layout.rangeBetween(from, to);
      return {
        first: clamp(Math.floor(finite('first', first)), 0, count),
        last: clamp(Math.ceil(finite('last', last)), -1, count - 1),
      };
    }) as Range;
  }

  update(resized: readonly number[], isAfresh: boolean): void {
    this.#use((layout) => layout.update?.(resized, isAfresh));
  }

  fill(index: number, before: number, after: number): void {
    this.#use((layout) => layout.fill?.(index, before, after));
  }

  settle(visible: Range, isAtRest: boolean): boolean {
    return this.#use((layout) => layout.settle?.(visible, isAtRest) === true && isAtRest) as boolean;
  }

  #use<R>(work: (layout: Layout) => R, triesAgain = true): R | undefined {
    try {
      return work(this.#layout);
    } catch (error) {
      logFailure('the layoutManager failed, so the linear layout is used', error);
      this.#layout = new LinearLayout(this.#source);
      return triesAgain ? work(this.#layout) : undefined;
    }
  }
}

function finite(name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw new TypeError(`Its ${name} is ${describe(value)}, but must be a finite number.`);
}
