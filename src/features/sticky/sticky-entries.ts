import { SLACK } from '../../core/layout/stops.js';
import { emit } from '../../core/list/events.js';
import { isAtEdge, positionOf } from '../../core/scroll/stepping.js';
import { afterDraw } from '../../core/viewport/scheduler.js';
import type { Key } from '../../util/keys.js';
import type { Cell } from '../../core/cells/cell.js';
import type { Sections } from '../../core/content/entries.js';
import type { Geometry } from '../../core/layout/geometry.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import type { Range } from '../../util/range.js';
import { firstPassing } from '../../util/search.js';

/** Divides a list into sections that each begin with a sticky entry, and pins each of those within its section. */
export class StickyEntries implements Behavior, Sections {
  readonly #list: List;
  /** The indices of the sticky entries, in ascending order. */
  #starts: number[] = [];
  /** The indices that no section reaches past: where unloaded items may be sticky, and where a loop begins again. */
  #gaps: number[] = [];
  /** The key of the entry whose section was last being read. */
  #current: Key | undefined;

  constructor(list: List) {
    this.#list = list;
    list.content.sections = this;
  }

  get count(): number {
    return this.#starts.length;
  }

  update(): void {
    const { content } = this.#list;
    const { rows, items, rotation } = content;
    this.#starts = [...(rows?.marks.sticky ?? []), ...content.toIndices(items?.marks.sticky)];
    this.#gaps = rotation ? [rotation.apply(0)] : content.toIndices(items?.contents.gaps);
    if (rotation) this.#starts.sort((a, b) => a - b);
  }

  reported(): void {
    const { content, scope, element, viewport } = this.#list;
    if (
      !scope ||
      !viewport.isCurrent ||
      viewport.metrics.hidden ||
      (this.count === 0 && this.#current === undefined)
    )
      return;
    const position = positionOf(this.#list) + SLACK;
    const { layout } = scope.memory.geometry;
    // The section being read is that of the first entry on screen, which in a masonry may begin below the top.
    // The sections on the last screen never get to the top, so at the end it is the one that was scrolled to, or else the
    // last. `isAtEdge` builds the list's stops, so it is asked only near the end.
    const read =
      position > SLACK && position + 2 * viewport.metrics.size > layout.extent && isAtEdge(this.#list, 1)
        ? (viewport.scrollPosition.target?.index ?? content.dataLength - 1)
        : layout.rangeBetween(position, position + viewport.metrics.size).first;
    // A leap to the top ends in the first section, as a scroll does, even where other entries come before that.
    const index =
      (position <= SLACK && this.#current !== undefined ? this.#starts[0] : this.at(read)?.first) ?? -1;
    const key = index < 0 ? undefined : content.entryAt(index).key;
    const publicIndex = content.toPublic(index);
    if (key !== undefined && key !== this.#current)
      afterDraw(() => emit(element, 'jubako-section-change', { key, index: publicIndex }));
    this.#current = key;
  }

  at(index: number): Range | undefined {
    const starts = this.#starts;
    const { dataLength } = this.#list.content;
    const next = firstPassing(starts.length, (n) => (starts[n] as number) > index);
    const first = starts[next - 1];
    if (first === undefined) return undefined;
    const end = Math.min(starts[next] ?? dataLength, this.#gaps.find((gap) => gap > first) ?? Infinity);
    // The footer comes after the last section, whose entry stays pinned over it.
    return index < end || end === dataLength ? { first, last: end - 1 } : undefined;
  }

  /**
   * Pins the cell with `position: sticky`, because positioning by script would lag a frame behind the scrolling. A
   * sticky box keeps its margins inside the track, so margins that cover the rest of the track confine it to its section.
   */
  readonly placeCell = ({ index, placement }: Cell, geometry: Geometry): boolean => {
    const section = this.count > 0 ? this.at(index) : undefined;
    if (section?.first !== index) return false;
    const { content, viewport } = this.#list;
    const { axis, gap, stickyInset } = viewport.metrics;
    const { shift, trackLength } = viewport.scroller;
    const end =
      section.last + 1 < content.dataLength
        ? geometry.startOf(section.last + 1) - gap
        : geometry.layout.extent;
    placement.stick({
      position: 'sticky',
      inset: 'auto',
      'z-index': '3',
      'grid-area': '1 / 1 / -1 / -1',
      [axis.start]: `${stickyInset}px`,
      [`margin-${axis.start}`]: `${Math.max(0, geometry.startOf(index) - shift)}px`,
      [`margin-${axis.end}`]: `${Math.max(0, trackLength - (end - shift))}px`,
    });
    return true;
  };
}
