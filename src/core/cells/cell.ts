import { logFailure } from '../../util/messages.js';
import type { Axis } from '../scroll/axis.js';
import { nextFrame } from '../viewport/frames.js';
import { marginsOf, pixels, styleOf } from '../viewport/metrics.js';
import { observeSize, reobserveSize } from '../viewport/size-observer.js';
import { isCell } from '../views/child-templates.js';
import { createElement } from '../views/create-element.js';
import { isRenderer, litFactory } from '../views/prepare-view.js';
import type { Holder, PreparedView } from '../views/types.js';
import type { Binding } from './binding.js';
import { CellPlacement } from './cell-placement.js';
import type { DeclaredBox } from './declared-box.js';
import { isUnwanted, rewindIfCss } from './inherited-animations.js';
import { NestedLists } from './nested-lists.js';
import {
  hasOutsideMarkup,
  inspectContent,
  isSameContent,
  restoreText,
  watchReusedImages,
  type ContentState,
} from './recycle-check.js';

/** The list that a cell belongs to. */
export interface CellOwner {
  readonly axis: Axis;
  readonly metrics: { readonly gap: number };
  readonly depth: number;
  /** Makes the list check its entries and their views again in the next draw. */
  invalidate(): void;
  /** A cell's size has changed, or may have. */
  cellResized(): void;
  /** The reader has used a cell. */
  cellTouched(): void;
}

/** In pixels. Sizes from computed styles and from the `ResizeObserver` differ in their last digits. */
const PRECISION = 0.05;

const boundCells = new WeakMap<NestedLists, Cell>();

/** The bound cell of the row that contains these nested lists. Undefined while the row's element is in the pool. */
export function cellOf(nestedLists: NestedLists | undefined): Cell | undefined {
  return nestedLists && boundCells.get(nestedLists);
}

/** A recycled element, like RecyclerView's ViewHolder. It shows one kind of view, for one entry after another. */
export class Cell {
  readonly kind: unknown;
  owner: CellOwner;
  /** What the view renders into. */
  readonly host = createElement('div');
  /** Set by the first `bind`. */
  binding!: Binding;
  /** The size along the scroll axis, margins included. Undefined until the cell has been measured for this entry. */
  size: number | undefined;
  needsMeasuring = true;
  /**
   * Set once the reader has interacted with the cell. It may then hold any state, so it is not reused for another item.
   */
  touched = false;
  /** Set by `collapse`. */
  isCollapsed = false;
  declaredBox: DeclaredBox | undefined;
  /** Set by `attach`. */
  placement!: CellPlacement;
  /** The running animations, which are cancelled when the cell is unbound. */
  readonly animations: { move?: Animation | undefined; fade?: Animation | undefined } = {};

  readonly #ownNestedLists = new NestedLists(this.host);
  #holder: Holder<unknown> | undefined;
  #isBound = false;
  #computed: CSSStyleDeclaration | undefined;
  #boxSize = 0;
  #observedSize: number | undefined;
  /** What the view left in the cell. Absent from each `bind` until `record`. */
  #content: ContentState | undefined;
  /** Set once something other than the view has changed the content. */
  #isAltered = false;
  /** A holder of the author's may render after `bind`, and keeps its own nodes and animations. */
  #isHolder = false;
  #isFirstMeasurement = true;
  /** Whether the cell has shown another entry since it was put into the document. */
  #isReusedInPlace = false;
  #stopObserving: (() => void) | undefined;

  constructor(kind: unknown, owner: CellOwner) {
    this.kind = kind;
    this.owner = owner;
    this.host.className = 'jubako-cell';
    this.host.tabIndex = -1;
    // The listener is on the cell because on the list it would also run for every frame of the list's own scrolling.
    this.host.addEventListener('scroll', onScrollInside, true);
  }

  /** The element that is placed and measured. */
  get box(): HTMLElement {
    return this.declaredBox?.element ?? this.host;
  }

  get nestedLists(): NestedLists {
    return this.declaredBox?.nestedLists ?? this.#ownNestedLists;
  }

  get index(): number {
    return this.binding.index;
  }

  /** False for spinners, errors and placeholders. */
  get showsData(): boolean {
    return this.binding.entry.status === 'ready' && !this.binding.failure;
  }

  /**
   * Inserts the cell into the list before `next`, or into a declared row. `empty` means that the row shows its own
   * children, so the cell's element stays out of the document.
   */
  attach(list: HTMLElement, next: Node | null, declaredBox: DeclaredBox | undefined, empty: boolean): void {
    this.declaredBox = declaredBox;
    this.placement = new CellPlacement(
      declaredBox ? declaredBox.show() : this.host.style,
      isCell(this.box) ? this.box : undefined,
      () => (this.needsMeasuring = true),
    );
    this.#computed = undefined;
    this.#isReusedInPlace = false;
    if (!declaredBox) list.insertBefore(this.host, next);
    else if (!empty) declaredBox.element.append(this.host);
    this.#stopObserving = observeSize(this.box, 'border-box', (entry) => this.#observed(entry));
  }

  detach(): void {
    this.#stopObserving?.();
    this.host.remove();
    this.placement.clear();
    this.declaredBox?.hide?.();
    this.declaredBox = undefined;
  }

  /**
   * Undoes what a translator has done to the view's text nodes. Returns false if the view can no longer update what
   * is on screen. Holders and components may have replaced their own nodes since the record was made.
   */
  restoreText(): boolean {
    const content = this.#content;
    return (
      !content ||
      (this.#isBound && (this.#isHolder || content.components !== undefined)) ||
      restoreText(content)
    );
  }

  /** Records the content of a cell that has been put aside. A timer or an image's `onerror` may still change it there. */
  recordSpare(): void {
    this.#isAltered ||= !this.restoreText();
    this.#content = this.#inspect();
  }

  /** Whether a spare cell is as `recordSpare` found it. */
  get isIntact(): boolean {
    if (!this.#isAltered) this.#inspectAgain();
    return !this.#isAltered;
  }

  /** Shows an entry, or the same entry's new data. It throws what the view throws. */
  bind(binding: Binding, { kind, factory, value }: PreparedView): void {
    const isNewEntry = !this.#isBound;
    if (!isNewEntry) this.#inspectAgain();
    this.#content = undefined;
    this.#isHolder = kind === factory && kind !== litFactory;
    this.binding = binding;
    this.#isBound = true;
    this.needsMeasuring = true;
    this.#observedSize = undefined;
    if (isNewEntry) {
      this.size = undefined;
      this.#isFirstMeasurement = true;
      boundCells.set(this.nestedLists, this);
      this.nestedLists.notify();
    }
    this.#holder ??= factory.create(this.host);
    this.#holder.bind(value, binding.context);
  }

  /** Unbinds the cell from its entry. Returns false if the element must not be reused for another entry. */
  unbind(): boolean {
    const { images, hasPlayer, hasCanvas } = (this.#content = this.#inspectAgain());
    if (images) watchReusedImages(images);
    this.animations.move?.cancel();
    this.animations.fade?.cancel();
    this.animations.move = this.animations.fade = undefined;
    this.collapse(false);
    this.#isBound = false;
    this.#isReusedInPlace = true;
    boundCells.delete(this.nestedLists);
    this.nestedLists.notify();
    const unbound = this.#callHolder('unbind');
    return (
      unbound &&
      !this.touched &&
      !this.#isAltered &&
      !hasPlayer &&
      // A holder of the author's draws on its canvas and styles its element itself.
      ((this.#isHolder && !isRenderer(this.kind)) || !(hasCanvas || hasOutsideMarkup(this.host))) &&
      // `:target` stays with the element that a link has led to, whatever becomes of its id.
      !this.host.querySelector(':target') &&
      this.binding.entry.row?.spec.recycle !== false
    );
  }

  destroy(): void {
    this.#callHolder('destroy');
    this.#ownNestedLists.release();
  }

  /**
   * Reads the cell's size from its computed style, which unlike its bounding rectangle is not scaled by an ancestor's
   * transform. Returns false if the element has no layout box.
   */
  measure(): boolean {
    const style = (this.#computed ??= styleOf(this.box));
    const length = style[this.owner.axis.size];
    const isHidden = this.declaredBox !== undefined && style.display === 'none';
    this.needsMeasuring = false;
    const boxSize = isHidden ? 0 : pixels(length);
    // The `ResizeObserver` may never see this size. If the cell then went back to the last size that the observer saw,
    // no change would be reported, so the observation is restarted.
    if (boxSize !== this.#boxSize) {
      this.#observedSize = undefined;
      if (this.#boxSize !== 0) reobserveSize(this.box);
    }
    this.#boxSize = boxSize;
    if (this.isCollapsed || isHidden) this.size = -this.owner.metrics.gap;
    else if (!this.#isUnfinished()) {
      const margins = this.declaredBox && !this.placement.isSticky ? marginsOf(style, this.owner.axis) : 0;
      this.size = Math.max(0, this.#boxSize + margins);
    }
    return length.endsWith('px');
  }

  /**
   * Content that renders a moment after it is bound has no size yet, or the wrong one. Trusting that size would draw
   * and load many screens of entries, so the entry keeps its estimate until the `ResizeObserver` reports a size or the
   * next frame measures again.
   */
  #isUnfinished(): boolean {
    const isFirstMeasurement = this.#isFirstMeasurement;
    const { images, components } = this.record();
    this.#isFirstMeasurement = false;
    const isEmpty = this.#boxSize === 0;
    if (isEmpty && images?.some(({ complete }) => !complete)) return true;
    // When a view renders nothing, Lit leaves only a comment node. Such a cell is meant to be empty and will not fill.
    const mayFill =
      isEmpty && !this.declaredBox && (this.host.firstElementChild !== null || !this.host.firstChild);
    if (!isFirstMeasurement || !(mayFill || components?.some(({ isUpdatePending }) => isUpdatePending)))
      return false;
    this.#boxSize = -1;
    nextFrame(() => this.#isBound && this.invalidateSize());
    return true;
  }

  /** Ends or rewinds an animation that is left from the last entry, or would make the cell lag behind its place. */
  correctAnimation(
    animation: Animation,
    isNewEntry = this.#isFirstMeasurement,
    ownsScripts = this.#isHolder,
  ): void {
    if (isUnwanted(animation, this.box, isNewEntry, ownsScripts)) animation.cancel();
    else if (isNewEntry && this.#isReusedInPlace) rewindIfCss(animation);
  }

  #inspect(): ContentState {
    return inspectContent(
      this.host,
      [...this.nestedLists.lists].map(({ element }) => element),
    );
  }

  #inspectAgain(): ContentState {
    const content = this.#inspect();
    // A framework that unmounts a list empties its cells before the list unbinds them.
    const isUnmounted = isRenderer(this.kind) && !this.host.firstChild;
    this.#isAltered ||= this.#content !== undefined && !isUnmounted && !isSameContent(this.#content, content);
    return content;
  }

  /**
   * Records the content, once after each `bind`. Whatever a component or a holder renders until the next frame is still
   * the view's own.
   */
  record(): ContentState {
    if (this.#content) return this.#content;
    const isNewEntry = this.#isFirstMeasurement;
    const content = (this.#content = this.#inspect());
    if (content.components || (this.#isHolder && !isRenderer(this.kind))) {
      nextFrame(() => {
        if (this.#content !== content || !this.#isBound) return;
        const { components = [] } = (this.#content = this.#inspect());
        for (const root of [this.host, ...components.map(({ shadowRoot }) => shadowRoot)])
          for (const animation of root?.getAnimations?.({ subtree: true }) ?? [])
            this.correctAnimation(animation, isNewEntry, true);
      });
    }
    return content;
  }

  /** Hides the entry, so that it takes no room and no gap. It keeps its width, so the lists in it go on working. */
  collapse(isCollapsed: boolean): void {
    if (isCollapsed === this.isCollapsed) return;
    this.isCollapsed = isCollapsed;
    this.placement.style.visibility = isCollapsed ? 'hidden' : '';
    this.placement.style.contain = isCollapsed ? 'strict' : '';
    this.declaredBox?.commit?.();
    this.invalidateSize();
  }

  touch(): void {
    this.touched = true;
    this.owner.cellTouched();
  }

  /** Has the cell measured again, because its content has changed. */
  invalidateSize(): void {
    this.needsMeasuring = true;
    this.owner.cellResized();
  }

  #observed({ borderBoxSize: [box] }: ResizeObserverEntry): boolean {
    const { inlineSize = 0, blockSize = 0 } = box ?? {};
    const size = this.owner.axis.horizontal ? inlineSize : blockSize;
    const isKnown = size === this.#observedSize || Math.abs(size - this.#boxSize) < PRECISION;
    this.#observedSize = size;
    if (isKnown) return false;
    this.invalidateSize();
    return true;
  }

  #callHolder(method: 'unbind' | 'destroy'): boolean {
    try {
      this.#holder?.[method]?.();
      return true;
    } catch (error) {
      logFailure(`a holder's ${method}() threw`, error);
      return false;
    }
  }
}

/**
 * Marks a cell as touched when something inside it scrolls. Nested lists do not count, because they keep their scroll
 * positions in memory and restore them.
 */
function onScrollInside(this: HTMLElement, { target }: Event): void {
  const nestedLists = NestedLists.of(this);
  for (const { element } of nestedLists?.lists ?? []) if (element === target) return;
  if (NestedLists.around(target as Node) === nestedLists) cellOf(nestedLists)?.touch();
}
