import { MAX_LANES } from '../../util/limits.js';
import { clamp } from '../../util/range.js';
import type { ListMemory } from '../content/list-memory.js';
import type { Behavior } from '../list/behavior.js';
import type { List } from '../list/list.js';
import type { Metrics } from './metrics.js';

const DEFAULT_LANES = 2;

/** What any layout but the linear one needs from a list. The features that bring such a layout turn it on. */
class Lanes implements Behavior {
  readonly #list: List;
  /** How many lanes the track has been given. */
  #onTrack: number | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  /** If both `lanes` and `minLaneSize` are set, `lanes` is the maximum. */
  readonly laneCount = ({ crossSize, gap }: Metrics): number => {
    const { lanes, minLaneSize } = this.#list.element;
    if (minLaneSize === undefined) return lanes ?? DEFAULT_LANES;
    return clamp(Math.floor((crossSize + gap) / (minLaneSize + gap)), 1, lanes ?? MAX_LANES);
  };

  propertiesChanged(): void {
    const { element, settings, viewport } = this.#list;
    const { track } = viewport;
    this.#onTrack = undefined;
    if (!settings.horizontal) return;
    // With `min-lane-size`, a carousel's lanes depend on its height, so its height must not depend on its content.
    track.isSizedByHost = settings.needsCrossSize;
    track.element.style.contain = track.isSizedByHost ? 'size' : '';
    track.element.style.minHeight = track.isSizedByHost ? `${element.minLaneSize ?? 0}px` : '';
  }

  configured(memory: ListMemory, reach: number): void {
    const { viewport, settings } = this.#list;
    const { layout } = memory.geometry;
    if (layout.fill) {
      const { size } = viewport.metrics;
      const { index, offset } = this.#originOf(memory, size);
      const margin = 2 * size + reach;
      // An end of the list may stop the viewport anywhere between the entry and the offset.
      layout.fill(index, margin - Math.min(0, offset), Math.max(0, offset) + size + margin);
    }
    const { lanes = 1 } = layout;
    if (lanes === this.#onTrack) return;
    this.#onTrack = lanes;
    viewport.track.element.style[settings.horizontal ? 'gridTemplateRows' : 'gridTemplateColumns'] =
      `repeat(${lanes}, minmax(0, 1fr))`;
    viewport.track.forgetHeight();
    for (const cell of viewport.cells.all) cell.needsMeasuring = true;
  }

  /** The entry that the next draw is built around, and how far the viewport starts past it, roughly. */
  #originOf(memory: ListMemory, size: number): { index: number; offset: number } {
    const { content, viewport } = this.#list;
    const { target } = viewport.scrollPosition;
    if (target?.index !== undefined) return { index: target.index, offset: -size / 2 - target.offset };
    if (viewport.scrollPosition.seeksEnd(memory)) return { index: content.length - 1, offset: -size };
    return memory.anchor ?? { index: 0, offset: 0 };
  }
}

/** The properties that any of the layouts depends on. */
export const LANE_PROPERTIES = ['layout', 'layoutManager', 'minLaneSize', 'orientation', 'keepGaps'] as const;

/** The `update` of a feature that brings a layout. */
export function updateLanes(list: List): void {
  const { layout = 'linear', layoutManager, minLaneSize } = list.element;
  const isWanted = layout !== 'linear' || layoutManager || minLaneSize !== undefined;
  (isWanted ? list.behaviors.use(Lanes) : list.behaviors.find(Lanes))?.propertiesChanged();
}
