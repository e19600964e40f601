import { logFailure } from '../../util/messages.js';
import type { Holder, Rendition } from '../views/types.js';
import type { Axis } from '../scroll/axis.js';
import type { Binding } from './binding.js';
import { CellPlacement } from './cell-placement.js';
import { nextFrame } from '../viewport/frames.js';
import { findLeftovers, handOver, type Leftovers } from './recycle-check.js';
import { pixels } from '../viewport/metrics.js';
import { Nest } from './nested-lists.js';
import type { Seat } from '../../features/rows/declared-row-box.js';
import { observeAfresh, observeSize } from '../viewport/size-observer.js';

/** The list that a cell belongs to. */
export interface CellOwner {
  readonly axis: Axis;
  readonly depth: number;
  /** A cell's size has changed, or may have. */
  cellResized(): void;
  /** The reader has used a cell. */
  cellTouched(): void;
}

/** Sizes from styles and from the observer differ in their last digits. */
const PRECISION = 0.05;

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
  seat: Seat | undefined;
  /** Set by `attach`. */
  placement!: CellPlacement;
  /** They end when it leaves its entry. */
  readonly animations: { move?: Animation | undefined; fade?: Animation | undefined } = {};

  readonly #ownNest = new Nest(this.host);
  #holder: Holder<unknown> | undefined;
  #isBound = false;
  #computed: CSSStyleDeclaration | undefined;
  #boxSize = 0;
  #observedSize: number | undefined;
  #asBound: Leftovers = { controls: '' };
  #isFirstLook = true;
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
    return this.seat?.element ?? this.host;
  }

  get nest(): Nest {
    return this.seat?.nest ?? this.#ownNest;
  }

  get index(): number {
    return this.binding.index;
  }

  /** False for spinners, errors and placeholders. */
  get showsData(): boolean {
    return this.binding.entry.status === 'ready' && !this.binding.failure;
  }

  /** Joins the list: as its child before `next`, or inside a declared row. With `empty`, the row needs no child. */
  attach(list: HTMLElement, next: Node | null, seat: Seat | undefined, empty: boolean): void {
    this.seat = seat;
    this.placement = new CellPlacement(
      seat ? seat.show() : this.host.style,
      seat ? undefined : this.host,
      () => (this.needsMeasuring = true),
    );
    this.#computed = undefined;
    if (!seat) list.insertBefore(this.host, next);
    else if (!empty) seat.element.append(this.host);
    this.#stopObserving = observeSize(this.box, 'border-box', (entry) => this.#observed(entry));
  }

  detach(): void {
    this.#stopObserving?.();
    this.host.remove();
    this.placement.clear();
    this.seat?.hide();
    this.seat = undefined;
  }

  /** Shows an entry, or the same entry's new data. It throws what the view throws. */
  bind(binding: Binding, { factory, value }: Rendition): void {
    const isNewEntry = !this.#isBound;
    this.binding = binding;
    this.#isBound = true;
    this.needsMeasuring = true;
    this.#observedSize = undefined;
    if (isNewEntry) {
      this.size = undefined;
      this.#isFirstLook = true;
      this.nest.cell = this;
      this.nest.notify();
    }
    this.#holder ??= factory.create(this.host);
    this.#holder.bind(value, binding.context);
  }

  /** Lets go of its entry. Returns false if another must not be shown in this element. */
  unbind(): boolean {
    const { controls, images, hasPlayer } = findLeftovers(this.host);
    if (images) handOver(images);
    this.animations.move?.cancel();
    this.animations.fade?.cancel();
    this.animations.move = this.animations.fade = undefined;
    this.#isBound = false;
    this.nest.cell = undefined;
    this.nest.notify();
    const unbound = this.#tell('unbind');
    // Controls that a component renders late are not there yet just after binding.
    const changed = this.#asBound.controls !== '' && controls !== this.#asBound.controls;
    return (
      unbound && !this.touched && !changed && !hasPlayer && this.binding.entry.row?.spec.recycle !== false
    );
  }

  destroy(): void {
    this.#tell('destroy');
    this.#ownNest.dissolve();
  }

  /**
   * Reads its size from its style, which unlike its rectangle is not scaled by a transform above it.
   * Returns false if it has no box.
   */
  measure(): boolean {
    const style = (this.#computed ??= getComputedStyle(this.box));
    const length = style[this.owner.axis.size];
    const isOut = this.seat !== undefined && style.display === 'none';
    const margins =
      this.seat && !isOut && !this.placement.isSticky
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
    const isFirstLook = this.#isFirstLook;
    this.#isFirstLook = false;
    if (isFirstLook) this.#asBound = findLeftovers(this.host);
    const { images, components } = this.#asBound;
    const isFlat = this.#boxSize === 0;
    if (isFlat && images?.some(({ complete }) => !complete)) return true;
    // Lit leaves a comment where a view has given nothing, and that is final.
    const mayFill = isFlat && !this.seat && (this.host.firstElementChild !== null || !this.host.firstChild);
    if (!isFirstLook || !(mayFill || components?.some(({ isUpdatePending }) => isUpdatePending)))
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

  #tell(method: 'unbind' | 'destroy'): boolean {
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
  const nest = Nest.of(this);
  for (const { element } of nest?.lists ?? []) if (element === target) return;
  if (Nest.around(target as Node) === nest) nest?.cell?.touch();
}
