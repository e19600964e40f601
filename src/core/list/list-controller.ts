import type { PropertyValues } from 'lit';
import { isArray, resolved } from '../../util/guards.js';
import { distanceFrom, type Range } from '../../util/range.js';
import type { Binding, BindingActions, BindingScope } from '../cells/binding.js';
import { cellOf } from '../cells/cell.js';
import type { ReaderWindow } from '../content/entries.js';
import { ListContent } from '../content/list-content.js';
import { EdgeGuard } from '../input/edge-guard.js';
import { visit } from '../viewport/frames.js';
import { wallLayerStyles } from '../viewport/layer.styles.js';
import type { SiblingHints } from '../viewport/metrics-cache.js';
import { isUnbounded } from '../viewport/metrics.js';
import { drawNow } from '../viewport/scheduler.js';
import { reobserveSize } from '../viewport/size-observer.js';
import type { ViewportSettings } from '../viewport/viewport-settings.js';
import { Viewport, type ViewportHost } from '../viewport/viewport.js';
import { toggleSheet } from '../views/adopt.js';
import { isAuthorsChange } from '../views/child-templates.js';
import { DEFAULT_LABELS, type Labels } from '../views/labels.js';
import { BehaviorSet } from './behavior-set.js';
import { emit } from './events.js';
import type { FeatureSet } from './feature-set.js';
import { ListContext } from './list-context.js';
import { interruptsScrolling, listenToReader } from './list-input.js';
import { ITEM_PROPERTIES, ListItems } from './list-items.js';
import { ListPositions } from './list-positions.js';
import { ListPresenter } from './list-presenter.js';
import { LAYOUT_PROPERTIES, viewportSettingsOf } from './list-settings.js';
import { listOf, lists, type FeatureApis, type List, type ListHost } from './list.js';

/** Connects one list element to its content, its viewport, its features and the row around it. */
export class ListController implements List, ViewportHost, BindingActions {
  readonly element: ListHost;
  readonly holdsRows: boolean;
  readonly features: FeatureSet;
  readonly content = new ListContent();
  readonly behaviors: BehaviorSet<List> = new BehaviorSet<List>(this);
  readonly positions = new ListPositions(this);
  readonly presenter: ListPresenter;
  readonly viewport: Viewport;
  settings: ViewportSettings;
  readonly #context: ListContext;
  readonly #items: ListItems;
  readonly #applyProperties: () => void;
  #hasNewProperties = false;
  #itemsChanged = false;
  /** Set once a script has called the list. Its markup is then complete, so it may draw before the document has loaded. */
  #wasCalledByScript = false;

  /** `applyProperties` makes the element pass its pending changes to `propertiesChanged` at once. */
  constructor(element: ListHost, holdsRows: boolean, features: FeatureSet, applyProperties: () => void) {
    this.element = element;
    this.holdsRows = holdsRows;
    this.features = features;
    this.#applyProperties = applyProperties;
    this.presenter = new ListPresenter(this, features);
    this.settings = viewportSettingsOf(element, holdsRows, features);
    this.viewport = new Viewport(this);
    this.#context = new ListContext(this, this);
    this.#items = new ListItems(this, features);
    lists.set(element, this);
    listenToReader(this);
    if (!holdsRows && globalThis.navigator?.maxTouchPoints > 0) this.behaviors.use(EdgeGuard);
    for (const feature of features.all) feature.install?.(this);
    new MutationObserver((records) => this.#childrenChanged(records)).observe(element, { childList: true });
  }

  get depth(): number {
    return this.#context.depth;
  }

  get labels(): Labels {
    const inherited = this.outer?.labels ?? DEFAULT_LABELS;
    if (!this.element.labels) return inherited;
    // A translation that is missing is often passed on as `undefined`, and must not erase the inherited text.
    const given = Object.entries(this.element.labels).filter(([, text]) => text != null);
    return { ...inherited, ...Object.fromEntries(given) };
  }

  get scope(): BindingScope | undefined {
    return this.#context.scope;
  }

  get outer(): List | undefined {
    return listOf(this.scope?.outer);
  }

  get siblingHints(): SiblingHints | undefined {
    return this.outer?.viewport.nestedHints;
  }

  get isHoveredAtRest(): boolean {
    return !this.outer?.viewport.scroller.isMoving && this.element.matches(':hover');
  }

  get awaitsTiles(): boolean {
    return this.nested().some(({ viewport }) => viewport.track.reservedHeight > 0);
  }

  api<Name extends keyof FeatureApis>(feature: Name): FeatureApis[Name] | undefined {
    return this.features.get(feature)?.api as FeatureApis[Name] | undefined;
  }

  require<Name extends keyof FeatureApis>(feature: Name, usedFor: string): FeatureApis[Name] | undefined {
    return this.features.require(feature, this.element, usedFor)?.api as FeatureApis[Name] | undefined;
  }

  connected(): void {
    this.viewport.track.observe();
    for (const feature of this.features.all) feature.connected?.(this);
    this.viewport.invalidateMetrics();
  }

  /** The element may just be moving to another parent, so its content is kept until the next draw. */
  disconnected(): void {
    this.viewport.track.unobserve();
    for (const feature of this.features.all) feature.disconnected?.(this);
    this.viewport.invalidateMetrics();
  }

  /** The element has moved to another document, such as that of a frame or a popup. */
  adopted(): void {
    visit(this.element.ownerDocument);
    this.#giveWallLayers();
    for (const cell of this.viewport.cells.all) {
      reobserveSize(cell.box);
      // A built-in status view has lost its style sheets in the move, and adopts them again as it is bound.
      if (!cell.showsData) this.rebind(cell.binding);
    }
  }

  propertiesChanged(changed: PropertyValues): void {
    const hasChanged = (name: string): boolean => changed.has(name);
    const affected = this.features.all.filter(({ properties }) => properties?.some(hasChanged));
    this.features.checkProperties?.(this, changed);
    this.#hasNewProperties = true;
    this.#itemsChanged ||= ITEM_PROPERTIES.some(hasChanged);
    if (LAYOUT_PROPERTIES.some(hasChanged) || affected.some((feature) => feature.layoutFor !== undefined))
      this.#applySettings();
    for (const feature of affected) feature.update?.(this);
    if (changed.has('labels')) for (const nested of this.nested()) nested.viewport.invalidate();
  }

  prepare(): BindingScope | undefined {
    // While the document is being parsed, rows and templates may be incomplete.
    if (document.readyState === 'loading' && !this.#wasCalledByScript) return this.#waitForParser();
    if (this.behaviors.first('isWaiting')) return undefined;
    this.#applyProperties();
    const old = this.scope;
    this.#context.locate(this.#hasNewProperties);
    this.#hasNewProperties = false;
    const { scope } = this;
    const isNewMemory = scope?.memory !== old?.memory;
    if (isNewMemory && old) this.#leave(old);
    if (!scope) {
      if (!this.#context.isPooled) this.viewport.cells.destroy();
      return undefined;
    }
    if (isNewMemory) {
      this.features.checkChildren?.(this);
      this.#giveWallLayers();
      for (const behavior of this.outer?.behaviors.all ?? [])
        behavior.nestedListEntered?.(scope.outer as Binding, this.element);
    }
    if (isNewMemory || scope.outer !== old?.outer || this.#itemsChanged) this.#applyItems(scope, isNewMemory);
    this.content.skeletons = 0;
    for (const behavior of this.behaviors.all) behavior.preparing?.(scope.memory);
    this.content.items = this.content.rowSource ? undefined : scope.memory.items;
    return this.scope;
  }

  userInput(event: Event): boolean {
    if (!interruptsScrolling(this, event)) return false;
    for (const behavior of this.behaviors.all) behavior.userInput?.(event);
    return true;
  }

  cellsChanged(): void {
    const { metrics, scroller } = this.viewport;
    if (this.holdsRows && isUnbounded(metrics, scroller.trackLength))
      this.features.require('pageScroller', this.element, 'its unbounded height');
    cellOf(this.#context.nestedLists)?.invalidateSize();
  }

  settled(window: ReaderWindow | undefined): void {
    // While searching for a saved position, the list loads pages but not the data of the rows in them.
    const searchRange = this.viewport.scrollPosition.target?.searchRange;
    for (const behavior of this.behaviors.all) behavior.load?.(searchRange ? undefined : window);
    if (window)
      this.content.loadNear(searchRange ? { ...window, near: searchRange, guessed: false } : window);
    for (const behavior of this.behaviors.all) behavior.settled?.();
    this.positions.report(window);
    for (const behavior of this.behaviors.all) behavior.reported?.();
    for (const behavior of this.outer?.behaviors.all ?? [])
      behavior.nestedListSettled?.(this.scope?.outer as Binding, this.content.dataLength > 0);
  }

  flush(): void {
    this.#wasCalledByScript = true;
    if (!this.scope) this.viewport.invalidate();
    drawNow();
  }

  isSelected(binding: Binding): boolean {
    return this.behaviors.first('isSelected')?.(binding) ?? false;
  }

  watchVisibility(): void {
    this.require('impressions', 'view.visible')?.watch(this);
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
      else this.#retryPages();
      return resolved(true);
    }
    if (row && entry.key !== undefined) {
      const reloadRow = listOf(row)?.behaviors.first('reloadRow');
      if (!reloadRow) this.features.require('rows', this.element, 'view.reload() in a row');
      return reloadRow?.(row, payload) ?? resolved(false);
    }
    const proceeds = emit(this.element, 'jubako-reload', { rowId: row?.entry.key, payload });
    if (proceeds) this.element.refresh();
    return resolved(proceeds);
  }

  rebind(binding: Binding): void {
    binding.view = binding.reported = undefined;
    this.viewport.invalidate();
  }

  retry(): void {
    for (const behavior of this.behaviors.all) behavior.retry?.();
    this.#retryPages();
    for (const { binding } of this.viewport.cells.all) if (binding.failure) this.rebind(binding);
    for (const nested of this.nested()) nested.element.retry();
  }

  refresh(): void {
    for (const behavior of this.behaviors.all) behavior.refresh?.();
    this.scope?.memory.invalidate();
    // An array may have been changed in place.
    this.#itemsChanged ||= isArray(this.element.items);
    this.viewport.invalidate();
  }

  invalidateItems(): void {
    this.#itemsChanged = true;
  }

  startOver(): void {
    this.scope?.memory.clear();
    this.#restart();
    this.viewport.invalidate();
  }

  nested(range?: Range): List[] {
    const found: List[] = [];
    for (const { index, nestedLists } of this.viewport.cells.all)
      if (!range || distanceFrom(range, index) === 0)
        for (const { element } of nestedLists.lists) found.push(lists.get(element) as List);
    return found;
  }

  #applySettings(): void {
    const old = this.settings;
    const settings = (this.settings = viewportSettingsOf(this.element, this.holdsRows, this.features));
    if (settings.horizontal !== old.horizontal) this.viewport.reorient();
    const hasNewScrollMode = settings.reverse !== old.reverse || settings.followsPage !== old.followsPage;
    if (hasNewScrollMode || settings.needsCrossSize !== old.needsCrossSize) this.viewport.invalidateMetrics();
  }

  /** A carousel makes a wall of the list around it. */
  #giveWallLayers(): void {
    if (!this.holdsRows) toggleSheet(this.outer?.element.shadowRoot, wallLayerStyles, true);
  }

  #retryPages(): void {
    for (const behavior of this.behaviors.all) behavior.retryPages?.();
    this.content.retry();
  }

  #waitForParser(): undefined {
    document.addEventListener('readystatechange', () => this.viewport.invalidate(), { once: true });
  }

  #leave(scope: BindingScope): void {
    this.#items.leave(scope, this.#context.nestedLists !== undefined);
    for (const behavior of this.behaviors.all) behavior.left?.(scope);
    this.content.items = undefined;
  }

  #applyItems(scope: BindingScope, isNewScope: boolean): void {
    this.#itemsChanged = false;
    if (this.#items.apply(scope, isNewScope)) this.#restart();
  }

  #restart(): void {
    this.#context.renew();
    for (const behavior of this.behaviors.all) behavior.restarted?.();
  }

  /** A framework that empties the element removes the cells too, and they have to be put back. */
  #childrenChanged(records: MutationRecord[]): void {
    const { cells } = this.viewport;
    if (!records.some(isAuthorsChange) && cells.all.every(({ box }) => this.element.contains(box))) return;
    cells.isInOrder = false;
    this.presenter.childrenChanged();
    this.features.checkChildren?.(this);
    for (const behavior of this.behaviors.all) behavior.childrenChanged?.();
    this.viewport.invalidate();
  }
}
