import type { EntryRect, LayoutSource } from '../../core/layout/layout.js';
import { clamp } from '../../util/range.js';

/** What the virtualizer's `grid()` and `masonry()` return: the class of a layout, beside its options. */
export interface LayoutSpecifier {
  readonly type: new (send: never, config?: never) => unknown;
}

/** The part of the protocol between the virtualizer and its layouts that is used here. The package does not export its types. */
interface ForeignLayout {
  readonly measureChildren?: unknown;
  config: object;
  items: unknown[];
  viewportSize: { width: number; height: number };
  reflowIfNeeded(force: boolean): void;
}

interface Message {
  readonly type: string;
  readonly childPositions: Map<number, Position>;
  readonly scrollSize: { width: number; height: number };
}

export type LayoutClass = new (send: (message: Message) => void, config?: object) => ForeignLayout;

export interface Placed extends EntryRect {
  readonly start: number;
  readonly lane: number;
}

export interface Arrangement {
  readonly placed: readonly Placed[];
  readonly extent: number;
}

interface Position {
  readonly left?: number;
  readonly top?: number;
  readonly width?: number;
  readonly height?: number;
}

/** Masonry takes time in proportion to an item's length, so a ratio of 0 would freeze the tab. */
const MIN_RATIO = 1 / 50;
/** Where not even one lane fits, the layout is tried with more room, up to this many pixels, and then scaled down. */
const MAX_ROOM = 10_000;

/** Has a layout of the virtualizer place all of these items, by telling it of a viewport that is long enough for them. */
export function arrange(specifier: LayoutSpecifier, items: unknown[], source: LayoutSource): Arrangement {
  const [start, size, crossStart, crossSize] = source.isHorizontal
    ? (['left', 'width', 'top', 'height'] as const)
    : (['top', 'height', 'left', 'width'] as const);
  for (
    let room = Math.max(1, source.crossSize);
    room < source.crossSize + MAX_ROOM;
    room = Math.ceil(room * 1.1)
  ) {
    const { positions, extent } = run(specifier, items, source.isHorizontal, room);
    if (positions.length < items.length || !positions.every((each) => Number.isFinite(each[start]))) continue;
    const scale = Math.max(1, source.crossSize) / room;
    const edges = [...new Set(positions.map((each) => each[crossStart] ?? 0))].sort((a, b) => a - b);
    const placed = positions.map((each) => ({
      start: scale * (each[start] ?? 0),
      size: scale * (each[size] ?? 0),
      crossStart: scale * (each[crossStart] ?? 0),
      crossSize: scale * (each[crossSize] ?? 0),
      lane: edges.indexOf(each[crossStart] ?? 0),
    }));
    return { placed, extent: scale * extent };
  }
  throw new RangeError("The virtualizer's layout placed no item. Check its itemSize, gap and padding.");
}

function run(
  specifier: LayoutSpecifier,
  items: unknown[],
  isHorizontal: boolean,
  room: number,
): { positions: Position[]; extent: number } {
  const { type, getAspectRatio, ...options } = specifier as LayoutSpecifier & {
    getAspectRatio?: (item: unknown) => number;
  };
  // A placeholder has no item to ask about.
  const ratioOf = (item: unknown): number =>
    clamp((item === undefined ? 1 : Number(getAspectRatio?.(item))) || 1, MIN_RATIO, 1 / MIN_RATIO);
  const config = {
    ...options,
    direction: isHorizontal ? 'horizontal' : 'vertical',
    getAspectRatio: ratioOf,
  } as const;
  let result = { positions: [] as Position[], extent: 0 };
  const layout = new (type as LayoutClass)((message) => {
    if (message.type !== 'stateChanged') return;
    const { childPositions, scrollSize } = message;
    result = {
      positions: [...childPositions.values()],
      extent: isHorizontal ? scrollSize.width : scrollSize.height,
    };
  }, config);
  // The constructor applies the configuration only in a microtask.
  layout.config = config;
  layout.items = items;
  const length = Number.MAX_SAFE_INTEGER;
  layout.viewportSize = isHorizontal ? { width: length, height: room } : { width: room, height: length };
  layout.reflowIfNeeded(true);
  const placed = result;
  // That microtask runs the layout again, which then has nothing to do.
  layout.items = [];
  return placed;
}
