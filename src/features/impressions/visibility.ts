import type { Binding } from '../../core/cells/binding.js';
import type { Behavior } from '../../core/list/behavior.js';
import { emit } from '../../core/list/events.js';
import { lists, withOuterLists, type List } from '../../core/list/list.js';
import { requestReport } from '../../core/viewport/scheduler.js';
import type { Key } from '../../util/keys.js';
import { delay } from '../../util/timers.js';

/** An observer reports only as a threshold is crossed, and an entry larger than the screen never reaches the ratio. */
const STEPS = Array.from({ length: 20 }, (_, i) => i / 20);

interface Watched {
  readonly binding: Binding;
  cancel?: (() => void) | undefined;
}

/** The behaviours that are observing cells, so that one listener can tell them all when the tab is hidden or shown. */
const observing = new Set<Visibility>();
const restartAll = (): void => observing.forEach((each) => each.restart());

/** Finds out which of a list's entries are on screen. The browser's observer allows for every scroller around them. */
export class Visibility implements Behavior {
  readonly #list: List;
  readonly #watched = new Map<Element, Watched>();
  /** In the outermost list: for the keys of the rows around each list, as text, the keys that have been counted. */
  readonly #counted = new Map<string, Set<Key>>();
  #observer: IntersectionObserver | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  watch(): void {
    requestReport(this.#list.viewport);
  }

  /** Looks at every entry anew, here and in the lists inside. */
  restart(): void {
    this.entered();
    this.watch();
    for (const nested of this.#list.nested()) nested.behaviors.use(Visibility).restart();
  }

  nestedListEntered(_: Binding, element: Element): void {
    if (this.#inherited('impressions')) lists.get(element)?.behaviors.use(Visibility);
  }

  entered(): void {
    for (const { cancel } of this.#watched.values()) cancel?.();
    this.#watched.clear();
    this.#observer?.disconnect();
    this.#observer = undefined;
    observing.delete(this);
  }

  refresh(): void {
    const [counted, path] = this.#place();
    for (const each of counted.keys()) if (each.startsWith(path)) counted.delete(each);
    this.restart();
  }

  restarted(): void {
    this.refresh();
  }

  settled(): void {
    const { viewport, element } = this.#list;
    if (typeof IntersectionObserver !== 'function') return;
    const ratio = Math.min(0.99, this.#inherited('impressionRatio') ?? 0.5);
    const observer = (this.#observer ??= new IntersectionObserver(
      (entries) => entries.forEach((entry) => this.#observed(entry, ratio)),
      { threshold: [...STEPS, 0.001, ratio] },
    ));
    observing.add(this);
    element.ownerDocument.addEventListener('visibilitychange', restartAll);
    // The observer says nothing when a row is collapsed, because a box with no area counts as wholly in view.
    for (const { isCollapsed, binding } of viewport.cells.all)
      if (isCollapsed) this.#setVisible(binding, false);
    const shown = new Map<Element, Binding>(
      viewport.cells.all
        .filter(({ showsData, isCollapsed }) => showsData && !isCollapsed)
        .map(({ box, binding }) => [box, binding]),
    );
    for (const [box, { binding, cancel }] of this.#watched) {
      if (shown.get(box) === binding) continue;
      cancel?.();
      observer.unobserve(box);
      this.#watched.delete(box);
    }
    // What the observer has queued for a recycled cell was about its last entry, and the new one gets a report of its own.
    for (const entry of observer.takeRecords()) this.#observed(entry, ratio);
    for (const [box, binding] of shown) {
      // A hidden tab's observer reports nothing.
      if (element.ownerDocument.hidden) this.#setVisible(binding, false);
      else if (!this.#watched.has(box)) {
        this.#watched.set(box, { binding });
        observer.observe(box);
      }
    }
  }

  #observed(
    { target, intersectionRatio, intersectionRect: { height } }: IntersectionObserverEntry,
    ratio: number,
  ): void {
    const watched = this.#watched.get(target);
    if (!watched) return;
    const isVisible = intersectionRatio > 0 && height > 0;
    const fillsList = height >= ratio * this.#list.viewport.metrics.size && this.#list.holdsRows;
    this.#setVisible(watched.binding, isVisible);
    if (isVisible && (intersectionRatio >= ratio || fillsList) && this.#inherited('impressions'))
      watched.cancel ??= delay(this.#inherited('impressionTime') ?? 1000, () => this.#count(watched.binding));
    else {
      watched.cancel?.();
      watched.cancel = undefined;
    }
  }

  #setVisible(binding: Binding, isVisible: boolean): void {
    const { viewport, presenter } = this.#list;
    const hasChanged = binding.readsVisible && isVisible !== binding.isVisible;
    binding.isVisible = isVisible;
    if (!hasChanged) return;
    const { view, entry, context, index } = binding;
    const cell = viewport.cells.at(index);
    this.#list.rebind(binding);
    // A list with `display: none` draws nothing, so its views are run from here.
    if (cell?.binding !== binding || cell.box.getClientRects().length) return;
    try {
      const prepared = presenter.prepare(view, entry.data, context);
      if (prepared.kind === cell.kind) cell.bind(binding, prepared);
    } catch {
      // The view runs again when the list is shown, and its failure is reported then.
    }
  }

  #count({ entry, row, publicIndex: index }: Binding): void {
    const { key = index, identity, data } = entry;
    const [counted, rowPath] = this.#place();
    // A tile without a key goes by its index, which means nothing in another list of the same row.
    const path = identity === key ? rowPath : `${rowPath}${this.#list.scope?.listName}`;
    const keys = counted.get(path) ?? new Set();
    if (keys.has(key)) return;
    counted.set(path, keys.add(key));
    emit(this.#list.element, 'jubako-impression', { rowId: row?.entry.key, key, index, data });
  }

  /** The outermost list keeps the count, because a nested list may be recycled or forgotten. */
  #place(): [counted: Map<string, Set<Key>>, path: string] {
    const chain = withOuterLists(this.#list).reverse();
    const path = chain.map(({ scope }) => `${scope?.outer?.entry.key}\n`).join('');
    return [(chain[0] as List).behaviors.use(Visibility).#counted, path];
  }

  #inherited<Name extends 'impressions' | 'impressionRatio' | 'impressionTime'>(
    name: Name,
  ): List['element'][Name] | undefined {
    return withOuterLists(this.#list)
      .map(({ element }) => element[name])
      .find((value) => value || value === 0);
  }
}
