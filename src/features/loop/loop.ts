import type { ListMemory } from '../../core/content/list-memory.js';
import type { LayoutManager } from '../../core/layout/layout.js';
import { LINEAR, LinearLayout } from '../../core/layout/linear-layout.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { drawNow, requestDraw } from '../../core/viewport/scheduler.js';
import { clamp, wrap, type Direction } from '../../util/range.js';

/** How far a reader can scroll each way without a rest, at which the offset returns to the middle. */
const ROOM = 50_000;
const PADDED_LAYOUT: LayoutManager = { create: (source) => new LinearLayout(source, ROOM) };

/**
 * Makes a list go round with no copy of any entry. The entries lie in the middle of a long track, and are turned so
 * that the reader stays in the middle of them: the one left furthest behind becomes the one furthest ahead.
 */
export class Loop implements Behavior {
  /** Absent while there are too few entries to go round, or more are to come. */
  layoutManager: LayoutManager | undefined;
  /** The direction of the next step. It decides on which side the entry opposite the reader lies. */
  #bias: Direction | 0 = 0;
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  /** Rotates the entries so that those in that direction lie on that side. */
  beforeStep(direction: Direction): void {
    const { viewport, content } = this.#list;
    const { scrollPosition, cells } = viewport;
    if (!content.isCircular) return;
    // A short loop has no entries to spare for a second step before the first has ended, so the first ends at once.
    if (scrollPosition.target && content.length <= 2 * cells.all.length)
      scrollPosition.target.isAnimating = false;
    this.#bias = direction;
    requestDraw(viewport);
    drawNow();
  }

  laidOut(memory: ListMemory): boolean {
    const { viewport, content, element, settings } = this.#list;
    const { geometry } = memory;
    const { metrics, span, scroller, cells, scrollPosition } = viewport;
    const count = content.length;
    const pitchOf = (index: number): number => geometry.sizeOf(wrap(index, count)) + geometry.gap;
    const period = geometry.sizeBefore(count) + count * geometry.gap;
    const room = metrics.size - metrics.paddingStart - metrics.paddingEnd;
    const lead = metrics.paddingStart + 1;
    const wasCircular = content.isCircular;
    const isOn = Boolean(element.loop) && settings.manager === LINEAR;
    const isCircular = isOn && count > 1 && period - period / count >= room - 1 && content.isComplete;
    content.isCircular = isCircular;
    this.layoutManager = isCircular ? PADDED_LAYOUT : undefined;
    if (!isCircular && !wasCircular) return false;

    let start = span.start - geometry.startOf(0);
    let steps = 0;
    if (!isCircular) for (const first = content.fromPublic(0); steps < first;) start -= pitchOf(steps++);
    else {
      const excess = (): number => start + (span.size - period + geometry.gap) / 2 + 3 * this.#bias;
      start -= Math.trunc(excess() / period) * period;
      while (excess() > pitchOf(steps) / 2 + 2) start -= pitchOf(steps++);
      while (-excess() > pitchOf(steps - 1) / 2 + 2) start += pitchOf(--steps);
    }
    this.#bias = 0;
    if (isCircular && wasCircular && start === span.start - geometry.startOf(0)) return false;

    content.rotateBy(steps);
    geometry.reindex(content);
    cells.reindex(content);
    scrollPosition.target?.locate(content);
    // The reader's place is tied to the entry in view, which unlike those further off has been measured.
    const position = geometry.startOf(0) + (isCircular || start >= -lead ? start : start + period);
    const index = clamp(geometry.layout.rangeBetween(position + lead, Infinity).first, 0, count - 1);
    const offset = position - geometry.startOf(index);
    memory.anchor =
      count > 0 ? { identity: content.identityAt(index), index, offset, isInside: true } : undefined;
    memory.holdsEnd = false;
    if (isCircular !== wasCircular) scroller.requireOffsetWrite();
    return true;
  }
}
