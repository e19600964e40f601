import type { PropertyValues } from 'lit';
import { Animations } from '../../features/animations/animations.js';
import { lists, type BehaviorDetails, type List, type Options } from './behavior.js';
import type { FocusMover } from '../../features/keyboard/focus-mover.js';
import type { Selection } from '../../features/selection/selection.js';
import { StateKeeper } from '../../features/saved-state/state-keeper.js';
import type { ReaderWindow } from '../content/entries.js';
import { ListContent } from '../content/list-content.js';
import { distanceFrom, type Range } from '../../util/range.js';
import type { Binding, BindingActions, BindingScope } from '../cells/binding.js';
import { drawNow, requestReport } from '../viewport/scheduler.js';
import type { ViewportHost, ViewportSettings } from '../viewport/viewport-host.js';
import { Viewport } from '../viewport/viewport.js';
import { DEFAULT_LABELS, type Labels } from '../views/labels.js';
import { isAuthorsChange } from '../views/child-templates.js';
import { emit } from './events.js';
import { ItemFeed } from './item-feed.js';
import { SOURCE_PROPERTIES } from './item-source.js';
import { BEHAVIOR_PROPERTIES, ListBehaviors } from './list-behaviors.js';
import type { ListElement } from '../../elements/list-element.js';
import { ListContext } from './list-context.js';
import { isReachingFor, listenToReader } from './list-input.js';
import { ListPositions } from './list-positions.js';
import { ListPresenter } from './list-presenter.js';
import { LAYOUT_PROPERTIES, viewportSettingsOf } from './list-settings.js';
import type { RecyclerRows } from '../../features/rows/recycler-rows.js';

/** Wires one list element to its content, its viewport and the row around it. */
export class ListController implements ViewportHost, BindingActions, List {
  readonly element: ListElement & Options;
  readonly holdsRows: boolean;
  readonly content = new ListContent();
  readonly presenter: ListPresenter;
  readonly viewport: Viewport;
  readonly context: ListContext;
  readonly feed: ItemFeed;
  readonly behaviors: ListBehaviors;
  readonly positions = new ListPositions(this);
  settings: ViewportSettings;
  /** What a recycler adds to a list. */
  rows: RecyclerRows | undefined;
  #stateKeeper: StateKeeper | undefined;
  readonly #applyProperties: () => void;
  #hasNewProperties = false;
  #sourceChanged = false;
  /** A script needs an answer, so the parser is past the list. */
  #wasCalledByScript = false;

  constructor(element: ListElement, holdsRows: boolean, applyProperties: () => void) {
    this.element = element;
    this.holdsRows = holdsRows;
    this.#applyProperties = applyProperties;
    this.presenter = new ListPresenter(element, !holdsRows, () => this.labels);
    this.settings = viewportSettingsOf(element, holdsRows);
    this.viewport = new Viewport(this);
    this.context = new ListContext(element, () => this.viewport, this, holdsRows);
    this.behaviors = new ListBehaviors(this);
    this.feed = new ItemFeed(this);
    lists.set(element, this);
    listenToReader(this);
    new MutationObserver((records) => this.#childrenChanged(records)).observe(element, { childList: true });
  }

  get depth(): number {
    return this.context.depth;
  }

  get labels(): Labels {
    const inherited = this.outer?.labels ?? DEFAULT_LABELS;
    return this.element.labels ? { ...inherited, ...this.element.labels } : inherited;
  }

  get scope(): BindingScope | undefined {
    return this.context.scope;
  }

  get outer(): ListController | undefined {
    return this.context.scope?.outer?.actions as ListController | undefined;
  }

  get outerViewport(): Viewport | undefined {
    return this.outer?.viewport;
  }

  get showsOnlySpinner(): boolean {
    const { content } = this;
    return content.hasNoData && content.length > 0 && this.presenter.waitsWithSpinner(content.entryAt(0));
  }

  get focusMover(): FocusMover {
    return this.behaviors.focusMover;
  }

  get selection(): Selection | undefined {
    return this.behaviors.selection;
  }

  connected(): void {
    this.viewport.track.observe();
    this.behaviors.connected();
    this.#keepState(this.element.stateKey, false);
    this.viewport.invalidateMetrics();
  }

  /** It may be only on its way to another parent, so the next draw decides what to let go of. */
  disconnected(): void {
    this.viewport.track.unobserve();
    this.behaviors.disconnected();
    this.#keepState(undefined, false);
    this.viewport.invalidateMetrics();
  }

  propertiesChanged(changed: PropertyValues): void {
    this.#hasNewProperties = true;
    let layoutChanged = false;
    let behaviorChanged = false;
    for (const name of changed.keys()) {
      this.#sourceChanged ||= SOURCE_PROPERTIES.has(name);
      layoutChanged ||= LAYOUT_PROPERTIES.has(name);
      behaviorChanged ||= BEHAVIOR_PROPERTIES.has(name);
    }
    if (layoutChanged) this.#applySettings();
    if (layoutChanged || behaviorChanged) this.behaviors.update(this.settings);
    if (changed.has('stateKey') && this.element.isConnected) this.#keepState(this.element.stateKey, true);
    if (changed.has('labels')) for (const nested of this.nested()) nested.viewport.invalidate();
  }

  prepare(): BindingScope | undefined {
    // While the parser is at work, rows and templates may be only half there.
    if (document.readyState === 'loading' && !this.#wasCalledByScript) return this.#waitForParser();
    this.#applyProperties();
    const old = this.context.scope;
    this.context.locate(this.#hasNewProperties);
    this.#hasNewProperties = false;
    const { scope } = this.context;
    const hasMoved = scope?.memory !== old?.memory;
    if (hasMoved && old) this.#leave(old);
    if (!scope) {
      if (!this.context.isPooled) this.viewport.cells.destroy();
      return undefined;
    }
    if (hasMoved) this.outer?.rows?.kept.add(scope.outer?.entry.identity);
    if (hasMoved || scope.outer !== old?.outer || this.#sourceChanged) this.#applySource(scope, hasMoved);
    this.positions.prepare(scope.memory);
    this.rows?.prepare();
    this.content.items = this.content.assembly ? undefined : scope.memory.items;
    return this.context.scope;
  }

  scopeChanged(): void {
    for (const behavior of this.behaviors.all) behavior.entered?.();
  }

  drawn(): void {
    for (const behavior of this.behaviors.all) behavior.drawn?.();
  }

  measuring(): void {
    for (const behavior of this.behaviors.all) behavior.measuring?.();
  }

  touched(event: Event): boolean {
    if (!isReachingFor(this, event)) return false;
    for (const behavior of this.behaviors.all) behavior.touched?.(event);
    return true;
  }

  beforeEdit(): void {
    if (this.viewport.cells.all.length > 0) this.behaviors.use(Animations).capture();
  }

  cellsChanged(): void {
    this.context.nestedLists?.cell?.invalidateSize();
  }

  settled(window: ReaderWindow | undefined): void {
    // On the way to a saved place, pages are loaded but the rows in them are not.
    const far = this.viewport.scrollPosition.target?.searchRange;
    this.rows?.settled(far ? undefined : window);
    if (window) this.content.loadNear(far ? { ...window, near: far, guessed: false } : window);
    for (const behavior of this.behaviors.all) behavior.settled?.();
    this.positions.settled(window);
    const outer = this.outer;
    if (outer?.rows?.fill.isPending) requestReport(outer.viewport);
  }

  emit<Name extends keyof BehaviorDetails>(name: Name, detail: BehaviorDetails[Name]): void {
    emit<keyof BehaviorDetails>(this.element, name, detail);
  }

  flush(): void {
    this.#wasCalledByScript = true;
    if (!this.scope) this.viewport.invalidate();
    drawNow();
  }

  isSelected(binding: Binding): boolean {
    return this.selection?.shows(binding) ?? false;
  }

  click(binding: Binding, action: string): void {
    const { entry, publicIndex: index } = binding;
    const target = (entry.row?.spec.element as Element | undefined) ?? this.element;
    emit(target, 'jubako-click', { action, rowId: binding.row?.entry.key, data: entry.data, index });
  }

  reload(binding: Binding, payload: unknown): Promise<boolean> {
    const { entry, row } = binding;
    if (binding.showsError && !entry.row) {
      if (binding.failure) this.rebind(binding);
      else this.content.retry();
      return Promise.resolve(true);
    }
    if (row && entry.key !== undefined)
      return (row.actions as ListController).rows?.reload(row, payload) ?? Promise.resolve(false);
    const proceeds = emit(this.element, 'jubako-reload', { rowId: row?.entry.key, payload });
    if (proceeds) this.element.refresh();
    return Promise.resolve(proceeds);
  }

  /** Runs an entry's view again though its data is the same. */
  rebind(binding: Binding): void {
    binding.view = binding.reported = undefined;
    this.viewport.invalidate();
  }

  retry(): void {
    this.content.retry();
    for (const { binding } of this.viewport.cells.all) if (binding.failure) this.rebind(binding);
    for (const nested of this.nested()) nested.element.retry();
  }

  refresh(): void {
    this.context.scope?.memory.invalidate();
    // An array may have been changed in place.
    this.#sourceChanged ||= Array.isArray(this.element.items);
    this.viewport.invalidate();
  }

  /** Returns to the start, and forgets sizes, states and the lists inside. */
  startOver(): void {
    this.context.scope?.memory.clear();
    this.context.renew();
    this.viewport.invalidate();
  }

  /** The lists in its cells, or in those of a range. */
  nested(range?: Range): ListController[] {
    return this.viewport.cells.all
      .filter(({ index }) => !range || distanceFrom(range, index) === 0)
      .flatMap(({ nestedLists }) =>
        [...nestedLists.lists].flatMap(
          ({ element }) => (lists.get(element) as ListController | undefined) ?? [],
        ),
      );
  }

  #applySettings(): void {
    const old = this.settings;
    const settings = (this.settings = viewportSettingsOf(this.element, this.holdsRows));
    if (settings.horizontal !== old.horizontal) this.viewport.reorient();
    this.viewport.track.setMinLaneSize(settings.minLaneSize);
    const hasTurned = settings.reverse !== old.reverse || settings.followsPage !== old.followsPage;
    if (hasTurned || settings.needsCrossSize !== old.needsCrossSize) this.viewport.invalidateMetrics();
  }

  #keepState(key: string | undefined, restores: boolean): void {
    if (key) this.#stateKeeper ??= new StateKeeper(this.element);
    this.#stateKeeper?.use(key || undefined, restores);
  }

  #waitForParser(): undefined {
    document.addEventListener('readystatechange', () => this.viewport.invalidate(), { once: true });
  }

  #leave(scope: BindingScope): void {
    this.feed.leave(scope);
    this.rows?.stop();
    this.content.items = undefined;
  }

  #applySource(scope: BindingScope, isArriving: boolean): void {
    this.#sourceChanged = false;
    if (!this.feed.apply(scope, isArriving)) return;
    this.context.renew();
    this.rows?.restarted();
  }

  /** A framework that empties the list takes the cells too, and they have to be put back. */
  #childrenChanged(records: MutationRecord[]): void {
    const { cells } = this.viewport;
    if (!records.some(isAuthorsChange) && cells.all.every(({ box }) => this.element.contains(box))) return;
    cells.invalidateOrder();
    this.presenter.childrenChanged();
    this.rows?.childrenChanged();
    this.viewport.invalidate();
  }
}
