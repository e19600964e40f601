import type { Cell } from '../../core/cells/cell.js';
import type { DrawnCells } from '../../core/cells/drawn-cells.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { prefersReducedMotion } from '../../core/viewport/frames.js';
import { scaleOf, styleOf } from '../../core/viewport/metrics.js';
import { isFunction, isObject } from '../../util/guards.js';
import { logFailure } from '../../util/messages.js';
import { DEFAULT_ANIMATOR, timingOf, type ItemAnimator } from './item-animator.js';

interface CellSnapshot {
  readonly cell: Cell;
  readonly box: DOMRect;
  readonly data: unknown;
}

/** Animates an edit: each cell moves from where it was on screen, even in mid-animation, to its new position. */
export class Animations implements Behavior {
  /** Present from an edit until it is drawn. */
  retainCell: Behavior['retainCell'];
  readonly #list: List;
  readonly #cells: DrawnCells;
  #before: Map<unknown, CellSnapshot> | undefined;
  /** Cells whose entry has left the screen, held back from the pool until they have faded. */
  #leaving: CellSnapshot[] = [];
  readonly #fading = new Set<Animation>();

  constructor(list: List) {
    this.#list = list;
    this.#cells = list.viewport.cells;
  }

  /** Notes where the cells are, before an edit moves them. */
  beforeEdit(): void {
    const { element } = this.#list;
    if (this.#cells.all.length === 0) return;
    if (this.#before || element.noAnimations || !('animate' in element) || prefersReducedMotion()) return;
    const cells = this.#cells.all.filter(({ showsData, box }) => showsData && box.isConnected);
    if (cells.length === 0) return;
    const before = new Map(
      cells.map((cell) => [
        cell.binding.entry.identity,
        { cell, box: cell.box.getBoundingClientRect(), data: cell.binding.entry.data },
      ]),
    );
    this.#before = before;
    const view = this.#viewBox();
    this.retainCell = (cell) => {
      const seen = before.get(cell.binding.entry.identity);
      const fades = seen?.cell === cell && !cell.declaredBox && overlaps(seen.box, view);
      if (fades) this.#leaving.push(seen);
      return fades;
    };
  }

  /** Starts the animations, now that the edit is drawn. */
  settled(): void {
    const before = this.#before;
    const { isCurrent, metrics } = this.#list.viewport;
    // Wait until the viewport is up to date, so that rows revealed just now are animated as part of the edit.
    if (!before || !(isCurrent || metrics.hidden)) return;
    const leaving = this.#endCapture();
    const cells = this.#cells.all.filter(({ showsData }) => showsData);
    for (const cell of cells) cell.animations.move?.cancel();
    const view = this.#viewBox();
    const scale = scaleOf(this.#list.element);
    const offsetOf = (from: DOMRect, to: DOMRect): { x: number; y: number } => ({
      x: (from.left - to.left) / scale,
      y: (from.top - to.top) / scale,
    });
    // Read all boxes first. Otherwise starting each animation would force a layout for the next cell's box.
    const boxes = new Map(
      [...cells, ...leaving.map(({ cell }) => cell)].map((cell) => [cell, cell.box.getBoundingClientRect()]),
    );
    const start = this.#starter();
    // After a far jump, an entry that was kept for its focus would otherwise fly in from where the list had been.
    const hasJumped = !cells.some(({ binding }) => {
      const old = before.get(binding.entry.identity);
      return old && overlaps(old.box, view);
    });

    for (const cell of cells) {
      const { identity, data } = cell.binding.entry;
      const old = before.get(identity);
      const box = boxes.get(cell) as DOMRect;
      if (!overlaps(box, view) && !(old && overlaps(old.box, view))) continue;
      const from = old && !hasJumped && offsetOf(old.box, box);
      if (from && Math.hypot(from.x, from.y) >= 1) cell.animations.move = start('move', cell, from);
      if (old && isAlike(old.data, data)) continue;
      cell.animations.fade?.cancel();
      cell.animations.fade = start(old ? 'change' : 'add', cell);
    }

    if (metrics.axis.sign < 0 && this.#list.content.sections?.count) void this.#layOutAfterMoves(cells);

    // If all entries were replaced, the old cells go at once: fading out, they would obscure the new content.
    const shown = new Set(cells.map(({ binding }) => binding.entry.identity));
    const isRelated = shown.size === 0 || [...before.keys()].some((identity) => shown.has(identity));
    for (const { cell, box } of leaving) {
      const { x, y } = offsetOf(box, boxes.get(cell) as DOMRect);
      cell.animations.move?.pause();
      cell.host.style.transform = `translate(${x}px, ${y}px) ${cell.host.style.transform}`;
      this.#fade(
        cell,
        isRelated && !shown.has(cell.binding.entry.identity) ? start('remove', cell) : undefined,
      );
    }
  }

  /** Discards the leaving cells at once, because the list is about to show other content. */
  entered(): void {
    for (const { cell } of this.#endCapture()) this.#cells.discard(cell);
    for (const animation of this.#fading) animation.cancel();
  }

  /**
   * A moving cell can overflow the track, which shifts the origin of a scroller that starts at its far end. Chromium goes
   * on pinning sticky boxes from that origin until the next layout, so one is caused here by a style with no other effect.
   */
  async #layOutAfterMoves(cells: readonly Cell[]): Promise<void> {
    await Promise.allSettled(cells.flatMap(({ animations }) => animations.move?.finished ?? []));
    const { style } = this.#list.viewport.track.element;
    style.clear = style.clear ? '' : 'both';
  }

  #endCapture(): CellSnapshot[] {
    this.#before = this.retainCell = undefined;
    return this.#leaving.splice(0);
  }

  #fade(cell: Cell, animation: Animation | undefined): void {
    if (!animation) return this.#cells.discard(cell);
    const end = (): void => {
      this.#fading.delete(animation);
      animation.cancel();
      this.#cells.discard(cell);
    };
    this.#fading.add(animation);
    animation.finished.then(end, end);
  }

  #starter(): (
    kind: keyof ItemAnimator,
    cell: Cell,
    from?: { x: number; y: number },
  ) => Animation | undefined {
    const animator = this.#list.element.itemAnimator ?? DEFAULT_ANIMATOR;
    const style = styleOf(this.#list.element);
    const timings = {
      add: timingOf('add', style),
      remove: timingOf('remove', style),
      move: timingOf('move', style),
      change: timingOf('change', style),
    };
    return (kind, { box }, from = { x: 0, y: 0 }) => {
      try {
        const animation = timings[kind].duration > 0 ? animator[kind]?.(box, timings[kind], from) : undefined;
        // In a frame or a popup, an element's animations are of that window's class.
        const { Animation: OwnAnimation } = box.ownerDocument.defaultView ?? window;
        return animation instanceof Animation || (animation as unknown) instanceof OwnAnimation
          ? animation
          : undefined;
      } catch (error) {
        logFailure(`the itemAnimator's ${kind}() threw`, error);
        return undefined;
      }
    };
  }

  #viewBox(): DOMRect {
    const { left, top, right, bottom } = this.#list.element.getBoundingClientRect();
    // A list that the document scrolls is as tall as its content, so clip its box to the area around the window.
    const from = Math.max(top, -innerHeight);
    const to = Math.min(bottom, 2 * innerHeight);
    return new DOMRect(left, from, right - left, Math.max(0, to - from));
  }
}

function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.right > b.left && a.left < b.right && a.bottom > b.top && a.top < b.bottom;
}

/** Compares by value, so that items which a framework copies on every render are not animated as changed. */
function isAlike(a: unknown, b: unknown, depth = 3): boolean {
  if (Object.is(a, b) || (isFunction(a) && isFunction(b))) return true;
  if (!isObject(a) || !isObject(b) || depth === 0) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => isAlike(a[name], b[name], depth - 1))
  );
}
