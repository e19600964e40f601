import { listsMade } from '../../paging/base-list.js';
import { toError } from '../../util/messages.js';
import { distanceFrom, type Range } from '../../util/range.js';
import type { Entry, Section } from '../content/entries.js';
import { declaredBoxOf, type Behaviors } from '../list/behavior.js';
import type { Track } from '../viewport/track.js';
import type { PreparedView, ViewContext } from '../views/types.js';
import { Binding, type BindingScope } from './binding.js';
import type { WebKitCellParent } from './cell-parent.js';
import { CellPool } from './cell-pool.js';
import type { Cell, CellOwner } from './cell.js';
import { isInPlace, type DeclaredBox } from './declared-box.js';
import { arrange } from './document-order.js';

/** How a list's entries look. */
export interface Presenter {
  /** The author's view for items, if there is one. */
  readonly itemView: unknown;
  /** Returns undefined for an entry that only takes up space and needs no cell. */
  viewOf(entry: Entry): unknown;
  /** Makes a view ready for one entry. It throws what the view throws. */
  prepare(view: unknown, data: unknown, context: ViewContext): PreparedView;
  /** The views to try in turn when a view has thrown. The last must not fail. */
  errorViews(): unknown[];
  viewFailed(binding: Binding, error: Error): void;
}

/**
 * A cell within this many entries of the drawn range stays bound until another entry needs it, which scrolling soon
 * causes.
 */
const KEEP_DISTANCE = 1;

/** The cells that show entries, and the rules by which they pass from one entry to the next. */
export class DrawnCells {
  /** Sorted by ascending index. */
  all: Cell[] = [];
  /** The cells that a behaviour's `retainCell` has kept. They still show their entries. */
  readonly retained = new Set<Cell>();
  /** The index of the entry that is about to get the focus. It is drawn even outside the drawn range. */
  pendingFocusIndex: number | undefined;
  /** Whether the cells stand in the document in the order of their entries. */
  isInOrder = true;
  readonly #list: HTMLElement;
  readonly #cellParent: WebKitCellParent;
  readonly #presenter: Presenter;
  readonly #behaviors: Behaviors;
  readonly #pool: CellPool;
  /** Cells that are just out of range in this draw. They stay bound unless a new entry needs them. */
  #spare: Cell[] = [];
  #focusedAtDraw: Cell | undefined;

  constructor({ list, cellParent }: Track, presenter: Presenter, behaviors: Behaviors, owner: CellOwner) {
    this.#list = list;
    this.#cellParent = cellParent;
    this.#presenter = presenter;
    this.#behaviors = behaviors;
    this.#pool = new CellPool(owner);
  }

  /** The cell that holds the focus. */
  get focused(): Cell | undefined {
    const active = (this.#list.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
    return active && this.#list.contains(active)
      ? this.all.find(({ box }) => box.contains(active))
      : undefined;
  }

  /** Whether the focus is in another cell than at the last draw. */
  get hasFocusMoved(): boolean {
    return this.focused !== this.#focusedAtDraw;
  }

  at(index: number): Cell | undefined {
    return this.all.find((cell) => cell.index === index);
  }

  /** Updates each cell's index after a change of content, and frees the cells whose entries are gone. */
  reindex(entries: Section): void {
    this.all = this.all.filter((cell) => {
      const { binding } = cell;
      const index = entries.indexOf(binding.entry.identity);
      if (index < 0) this.#dismiss(cell);
      else if (index !== binding.index) {
        binding.index = index;
        this.isInOrder = false;
      }
      if (index >= 0 && binding.isOutdated) binding.view = undefined;
      return index >= 0;
    });
    this.all.sort(byIndex);
  }

  /** Frees every cell, for the next `show` to use. */
  releaseAll(): void {
    for (const cell of this.all.splice(0)) this.#pool.release(cell);
  }

  /** Frees a cell that `retainCell` had kept. */
  discard(cell: Cell): void {
    this.retained.delete(cell);
    cell.host.inert = false;
    this.#pool.release(cell);
    this.#pool.detachFree();
  }

  /**
   * Gives a cell to every entry of `range` and to the `pinned` sticky entry. With `recheck`, entries that already have
   * a cell are bound again if they have changed.
   */
  show(
    range: Range,
    pinned: number | undefined,
    entries: Section,
    scope: BindingScope,
    recheck: boolean,
  ): void {
    const wanted = this.#indicesFor(range, entries.length);
    if (pinned !== undefined) wanted.add(pinned);
    for (const behavior of this.#behaviors.all) behavior.addAlwaysDrawn?.(wanted);
    const kept = this.#behaviors.first('keptCells');
    if (kept) for (const cell of this.all) if (kept.has(cell)) wanted.add(cell.index);
    const current = new Map<number, Cell>();
    for (const cell of this.all) {
      if (wanted.has(cell.index)) current.set(cell.index, cell);
      else if (
        distanceFrom(range, cell.index) <= KEEP_DISTANCE &&
        (!recheck || this.#mayStayBound(cell, entries))
      )
        this.#spare.push(cell);
      else this.#dismiss(cell);
    }
    const shown: Cell[] = [];
    for (const index of wanted) {
      const old = current.get(index);
      const cell = old && !recheck ? old : this.#present(old, entries.entryAt(index), index, scope);
      if (cell) shown.push(cell);
    }
    this.all = [...shown, ...this.#spare.splice(0)].sort(byIndex);
    this.#pool.detachFree();
  }

  /** Sorts the cells in the document by index. Recycling leaves them where they are, because that is cheaper. */
  putInOrder(): void {
    if (this.isInOrder) return;
    this.isInOrder = true;
    for (const { declaredBox, host, kind } of this.all) {
      if (declaredBox && !isInPlace(kind) && host.parentNode !== declaredBox.element)
        declaredBox.element.append(host);
    }
    const hosts = this.all.filter(({ declaredBox }) => !declaredBox).map(({ host }) => host);
    const [fixed = this.focused] = this.#behaviors.first('keptCells') ?? [];
    if (hosts.length) arrange(this.#cellParent.get(true), hosts, fixed?.host);
  }

  /** It reads styles, so it belongs with measuring, and before the sizes are read. */
  correctAnimations(): void {
    for (const animation of this.#list.getAnimations?.({ subtree: true }) ?? []) {
      const { target } = animation.effect as KeyframeEffect;
      this.all.find(({ box }) => box.contains(target))?.correctAnimation(animation);
    }
  }

  destroy(): void {
    this.releaseAll();
    this.#pool.clear();
  }

  /**
   * The indices to draw. Besides the range, they include the focused entry, so that the focus does not fall back to the
   * body, and its neighbours, so that Tab has somewhere to go.
   */
  #indicesFor({ first, last }: Range, length: number): Set<number> {
    const indices = new Set<number>();
    for (let index = first; index <= last; index++) indices.add(index);
    if (this.pendingFocusIndex !== undefined && this.pendingFocusIndex < length)
      indices.add(this.pendingFocusIndex);
    const focused = (this.#focusedAtDraw = this.focused)?.index;
    if (focused === undefined) return indices;
    for (let index = Math.max(0, focused - 1); index <= Math.min(length - 1, focused + 1); index++)
      indices.add(index);
    return indices;
  }

  /**
   * Whether an out-of-range cell may stay bound. Not if a behaviour retains cells: a cell that an edit has pushed out
   * of range should then fade out.
   */
  #mayStayBound(cell: Cell, entries: Section): boolean {
    const entry = entries.entryAt(cell.index);
    return !this.#behaviors.first('retainCell') && keepBinding(cell, entry, this.#presenter.viewOf(entry));
  }

  #dismiss(cell: Cell): void {
    if (!this.#behaviors.first('retainCell')?.(cell)) return this.#pool.release(cell);
    this.retained.add(cell);
    cell.host.inert = true;
  }

  #present(old: Cell | undefined, entry: Entry, index: number, scope: BindingScope): Cell | undefined {
    const view = this.#presenter.viewOf(entry);
    if (old && keepBinding(old, entry, view)) return old;
    if (view === undefined) {
      if (old) this.#pool.release(old);
      return undefined;
    }
    const binding =
      old?.binding.entry.status === entry.status ? old.binding : new Binding(entry, index, scope);
    Object.assign(binding, {
      entry,
      view,
      failure: undefined,
      indexAsRead: undefined,
      selectedAsRead: undefined,
    });
    const attempt = { cell: old };
    const first = listsMade();
    try {
      this.#bind(attempt, binding, this.#presenter.prepare(view, entry.data, binding.context));
    } catch (thrown) {
      binding.failure = toError(thrown);
      this.#presenter.viewFailed(binding, binding.failure);
      this.#showFailure(attempt, binding);
    }
    binding.listsMade = { first, last: listsMade() - 1 };
    return attempt.cell;
  }

  #showFailure(attempt: { cell: Cell | undefined }, binding: Binding): void {
    for (const view of this.#presenter.errorViews()) {
      // A view that threw may have left its element half rendered, so the cell must not be reused.
      if (attempt.cell) attempt.cell.touched = true;
      try {
        return this.#bind(attempt, binding, this.#presenter.prepare(view, binding.failure, binding.context));
      } catch (thrown) {
        this.#presenter.viewFailed(binding, toError(thrown));
      }
    }
  }

  /** Stores the chosen cell in `attempt` before binding, so that the caller has it even if the view throws. */
  #bind(attempt: { cell: Cell | undefined }, binding: Binding, prepared: PreparedView): void {
    const old = attempt.cell;
    if (
      old &&
      (old.kind !== prepared.kind ||
        old.binding !== binding ||
        binding.failure ||
        (!old.restoreText() && !old.touched && old !== this.focused))
    ) {
      this.#pool.release(old);
      attempt.cell = undefined;
    }
    attempt.cell ??= this.#acquire(
      prepared.kind,
      declaredBoxOf(this.#behaviors, binding.entry),
      binding.index,
    );
    attempt.cell.bind(binding, prepared);
  }

  #acquire(kind: unknown, declaredBox: DeclaredBox | undefined, index: number): Cell {
    this.isInOrder = false;
    // A text selection takes in whatever stands between its ends in the document, so then every cell goes to its place.
    const staysInOrder = this.#behaviors.first('keptCells') !== undefined;
    if (staysInOrder) this.#pool.detachFree();
    const recycled =
      declaredBox || staysInOrder ? undefined : (this.#pool.takeInPlace(kind) ?? this.#takeSpare(kind));
    if (recycled) return recycled;
    const cell = this.#pool.takeDetached(kind);
    const parent = declaredBox ? this.#list : this.#cellParent.get();
    const next = this.all.find((other) => other.index > index && other.host.parentNode === parent);
    cell.attach(parent, next?.host ?? null, declaredBox, isInPlace(kind));
    return cell;
  }

  #takeSpare(kind: unknown): Cell | undefined {
    const position = this.#spare.findIndex((cell) => cell.kind === kind);
    if (position < 0) return undefined;
    for (const cell of this.#spare.splice(position, 1)) this.#pool.release(cell);
    return this.#pool.takeInPlace(kind);
  }
}

function byIndex(a: Cell, b: Cell): number {
  return a.index - b.index;
}

/** If what a cell shows is still correct, points its binding at the current entry object and returns true. */
function keepBinding({ binding }: Cell, entry: Entry, view: unknown): boolean {
  const { status, version, data } = binding.entry;
  const isSame = status === entry.status && version === entry.version && Object.is(data, entry.data);
  if (!isSame || view === undefined || binding.view !== view) return false;
  binding.entry = entry;
  return true;
}
