import type { ListMemory } from '../../core/content/list-memory.js';
import type { LayoutManager } from '../../core/layout/layout.js';
import { LINEAR, LinearLayout } from '../../core/layout/linear-layout.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { drawNow, requestDraw } from '../../core/viewport/scheduler.js';
import { clamp, wrap, type Direction } from '../../util/range.js';
import { isComplete, rotateBy } from './rotation.js';

/** How many pixels the reader can scroll each way without stopping. At rest, the offset returns to the middle. */
const TRACK_PADDING = 50_000;
const PADDED_LAYOUT: LayoutManager = { create: (source) => new LinearLayout(source, TRACK_PADDING) };

/**
 * Makes a list loop without cloning any entry. The entries lie in the middle of a long track, and are rotated so that
 * the viewport stays in the middle of them: the entry furthest behind becomes the entry furthest ahead.
 */
export class Loop implements Behavior {
  /** Absent while there are too few entries to loop, or more are still to load. */
  layoutManager: LayoutManager | undefined;
  /** The direction of the next step. It decides whether the entry half a loop away is placed ahead or behind. */
  #bias: Direction | 0 = 0;
  readonly #list: List;

  constructor(list: List) {
    this.#list = list;
  }

  /** Rotates the entries so that the step's destination lies on the side that the step moves toward. */
  beforeStep(direction: Direction): void {
    const { viewport, content } = this.#list;
    const { scrollPosition, cells } = viewport;
    if (!content.isCircular) return;
    // A short loop has too few spare entries for two steps at once, so a step that is still animating ends immediately.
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
    const innerSize = metrics.size - metrics.paddingStart - metrics.paddingEnd;
    const lead = metrics.paddingStart + 1;
    const wasCircular = content.isCircular;
    const isOn = Boolean(element.loop) && settings.manager === LINEAR;
    // To loop, the entries have to fill the viewport even with one entry of average size taken away.
    const isCircular = isOn && count > 1 && period - period / count >= innerSize - 1 && isComplete(content);
    content.isCircular = isCircular;
    this.layoutManager = isCircular ? PADDED_LAYOUT : undefined;
    if (!isCircular && !wasCircular) return false;

    // Work out how many entries to rotate by (`steps`), and where the viewport then starts relative to the first entry.
    // When looping ends, this restores the original order. Otherwise it centres the entries on the viewport.
    let start = span.start - geometry.startOf(0);
    let steps = 0;
    if (!isCircular) for (const first = content.fromPublic(0); steps < first;) start -= pitchOf(steps++);
    else {
      const offCenter = (): number => start + (span.size - period + geometry.gap) / 2 + 3 * this.#bias;
      start -= Math.trunc(offCenter() / period) * period;
      while (offCenter() > pitchOf(steps) / 2 + 2) start -= pitchOf(steps++);
      while (-offCenter() > pitchOf(steps - 1) / 2 + 2) start += pitchOf(--steps);
    }
    this.#bias = 0;
    if (isCircular && wasCircular && start === span.start - geometry.startOf(0)) return false;

    rotateBy(content, steps);
    geometry.reindex(content);
    cells.reindex(content);
    scrollPosition.target?.locate(content);
    // Anchor to the first visible entry, because it has been measured and entries further away may not have been.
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
