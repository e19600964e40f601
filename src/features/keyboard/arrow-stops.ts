import { focusablesOf, isField } from '../../core/input/focusables.js';
import { lists } from '../../core/list/list.js';
import type { Side } from '../../core/scroll/axis.js';
import { styleOf } from '../../core/viewport/metrics.js';
import { minBy } from '../../util/search.js';

/** Whether an element can take the focus right now. This reads layout. */
export function isReachable(element: HTMLElement): boolean {
  const list = lists.get(element);
  if (list ? list.content.length === 0 : element.matches(':disabled, [tabindex^="-"], [inert] *'))
    return false;
  return element.getClientRects().length > 0 && styleOf(element).visibility === 'visible';
}

/** The descendants that arrow keys can focus. Fields are left out, since they use the arrow keys themselves. */
export function arrowStopsOf(parent: ParentNode): HTMLElement[] {
  return focusablesOf(parent).filter((element) => !isField(element) && isReachable(element));
}

const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

/** How far `to` lies beyond `from` toward a side. It is negative where they overlap. */
function gapToward(side: Side, from: Element, to: Element): number {
  const gap = to.getBoundingClientRect()[OPPOSITE[side]] - from.getBoundingClientRect()[side];
  return side === 'right' || side === 'bottom' ? gap : -gap;
}

/** The nearest stop that lies wholly on one side of `from`. For left and right, it must be on the same line. */
export function stopToward(
  side: Side,
  from: Element,
  stops: readonly HTMLElement[],
): HTMLElement | undefined {
  const isSideways = side === 'left' || side === 'right';
  const across = isSideways ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const asideOf = (stop: Element): number =>
    Math.max(0, ...across.map((other) => gapToward(other, from, stop)));
  const ahead = stops.filter(
    (stop) => gapToward(side, from, stop) > -2 && !(isSideways && asideOf(stop) > 0),
  );
  return minBy(ahead, (stop) => gapToward(side, from, stop) + asideOf(stop) / 100);
}

/** The stops that a move toward `side` reaches first: those with no other stop before them in that direction. */
export function firstStopsToward(side: Side, stops: readonly HTMLElement[]): HTMLElement[] {
  return stops.filter((stop) => !stopToward(OPPOSITE[side], stop, stops));
}
