import { logFailure } from '../../util/messages.js';
import type { Axis } from '../scroll/axis.js';
import { nextFrame } from '../viewport/frames.js';
import { pixels } from '../viewport/metrics.js';
import { observeAfresh, observeSize } from '../viewport/size-observer.js';
import type { Holder, PreparedView } from '../views/types.js';
import type { Binding } from './binding.js';
import { CellPlacement } from './cell-placement.js';
import type { DeclaredBox } from './declared-box.js';
import { NestedLists } from './nested-lists.js';
import { inspectContent, watchReusedImages, type ContentState } from './recycle-check.js';

/** The list that a cell belongs to. */
export interface CellOwner {
  readonly axis: Axis;
  readonly depth: number;
  /** Has the list look at its entries and their views again. */
  invalidate(): void;
  /** A cell's size has changed, or may have. */
  cellResized(): void;
  /** The reader has used a cell. */
  cellTouched(): void;
}

/** Sizes from styles and from the observer differ in their last digits. */
const PRECISION = 0.05;

const boundCells = new WeakMap<NestedLists, Cell>();

/** The cell that shows an entry in the row element of these lists. Absent while that element waits in the pool. */
export function cellOf(nestedLists: NestedLists | undefined): Cell | undefined {
  return nestedLists && boundCells.get(nestedLists);
}

/** A borrowed element: it shows one kind of view, for one entry after another. */
export class Cell {
  readonly kind: unknown;
  owner: CellOwner;
  /** What the view renders into. */
  readonly host = document.createElement('div');
  /** Set by the first `bind`. */
  binding!: Binding;
  /** Along the axis, margins included. Absent until it has been measured for this entry. */
  size: number | undefined;
  needsMeasuring = true;
  /** Set once the reader has used it: it may then hold anything, and is not given to another item. */
  touched = false;
  declaredBox: DeclaredBox | undefined;
  /** Set by `attach`. */
  placement!: CellPlacement;
  /** They end when it leaves its entry. */
  readonly animations: { move?: Animation | undefined; fade?: Animation | undefined } = {};

  readonly #ownNestedLists = new NestedLists(this.host);
  #holder: Holder<unknown> | undefined;
  #isBound = false;
  #computed: CSSStyleDeclaration | undefined;
  #boxSize = 0;
  #observedSize: number | undefined;
  #asBound: ContentState = { controls: '' };
  #isFirstMeasurement = true;
  #stopObserving: (() => void) | undefined;

  constructor(kind: unknown, owner: CellOwner) {
    this.kind = kind;
    this.owner = owner;
    this.host.className = 'jubako-cell';
    this.host.tabIndex = -1;
    // Here and not on the list, where it would be called for every frame of the list's own scrolling.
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

  /** Joins the list: as its child before `next`, or inside a declared row. With `empty`, the row needs no child. */
  attach(list: HTMLElement, next: Node | null, declaredBox: DeclaredBox | undefined, empty: boolean): void {
    this.declaredBox = declaredBox;
    this.placement = new CellPlacement(
      declaredBox ? declaredBox.show() : this.host.style,
      declaredBox ? undefined : this.host,
      () => (this.needsMeasuring = true),
    );
    this.#computed = undefined;
    if (!declaredBox) list.insertBefore(this.host, next);
    else if (!empty) declaredBox.element.append(this.host);
    this.#stopObserving = observeSize(this.box, 'border-box', (entry) => this.#observed(entry));
  }

  detach(): void {
    this.#stopObserving?.();
    this.host.remove();
    this.placement.clear();
    this.declaredBox?.hide();
    this.declaredBox = undefined;
  }

  /** Shows an entry, or the same entry's new data. It throws what the view throws. */
  bind(binding: Binding, { factory, value }: PreparedView): void {
    const isNewEntry = !this.#isBound;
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

  /** Lets go of its entry. Returns false if another must not be shown in this element. */
  unbind(): boolean {
    const { controls, images, hasPlayer } = inspectContent(this.host);
    if (images) watchReusedImages(images);
    this.animations.move?.cancel();
    this.animations.fade?.cancel();
    this.animations.move = this.animations.fade = undefined;
    this.#isBound = false;
    boundCells.delete(this.nestedLists);
    this.nestedLists.notify();
    const unbound = this.#callHolder('unbind');
    // Controls that a component renders late are not there yet just after binding.
    const changed = this.#asBound.controls !== '' && controls !== this.#asBound.controls;
    return (
      unbound && !this.touched && !changed && !hasPlayer && this.binding.entry.row?.spec.recycle !== false
    );
  }

  destroy(): void {
    this.#callHolder('destroy');
    this.#ownNestedLists.release();
  }

  /**
   * Reads its size from its style, which unlike its rectangle is not scaled by a transform above it.
   * Returns false if it has no box.
   */
  measure(): boolean {
    const style = (this.#computed ??= getComputedStyle(this.box));
    const length = style[this.owner.axis.size];
    const isOut = this.declaredBox !== undefined && style.display === 'none';
    const margins =
      this.declaredBox && !isOut && !this.placement.isSticky
        ? pixels(style.marginTop) + pixels(style.marginBottom)
        : 0;
    this.needsMeasuring = false;
    const boxSize = isOut ? 0 : pixels(length);
    // The observer may never see this size, and would then take a return to the last one that it saw for no change.
    if (boxSize !== this.#boxSize) {
      this.#observedSize = undefined;
      if (this.#boxSize !== 0) observeAfresh(this.box);
    }
    this.#boxSize = boxSize;
    if (!this.#isUnfinished()) this.size = Math.max(0, this.#boxSize + margins);
    return length.endsWith('px');
  }

  /**
   * Content that renders a moment after it is bound has no size yet, or the wrong one. Believing that would draw and
   * load many screens' worth, so the entry keeps its estimate until the observer or the next frame says more.
   */
  #isUnfinished(): boolean {
    const isFirstMeasurement = this.#isFirstMeasurement;
    this.#isFirstMeasurement = false;
    if (isFirstMeasurement) this.#asBound = inspectContent(this.host);
    const { images, components } = this.#asBound;
    const isEmpty = this.#boxSize === 0;
    if (isEmpty && images?.some(({ complete }) => !complete)) return true;
    // Lit leaves a comment where a view has given nothing, and that is final.
    const mayFill =
      isEmpty && !this.declaredBox && (this.host.firstElementChild !== null || !this.host.firstChild);
    if (!isFirstMeasurement || !(mayFill || components?.some(({ isUpdatePending }) => isUpdatePending)))
      return false;
    this.#boxSize = -1;
    nextFrame(() => this.#isBound && this.invalidateSize());
    return true;
  }

  touch(): void {
    this.touched = true;
    this.owner.cellTouched();
  }

  /** Something inside has changed. */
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

/** A list keeps its own scroll position, so its scrolling leaves no mark on the cell around it. */
function onScrollInside(this: HTMLElement, { target }: Event): void {
  const nestedLists = NestedLists.of(this);
  for (const { element } of nestedLists?.lists ?? []) if (element === target) return;
  if (NestedLists.around(target as Node) === nestedLists) cellOf(nestedLists)?.touch();
}
