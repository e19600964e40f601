import { focusablesOf, isField } from '../../core/input/focusables.js';
import { lists } from '../../core/list/list.js';
import type { Side } from '../../core/scroll/axis.js';
import { least } from '../../util/search.js';

/** Whether it can take the focus as things stand. It reads layout. */
export function isReachable(element: HTMLElement): boolean {
  const list = lists.get(element);
  if (list ? list.content.length === 0 : element.matches(':disabled, [tabindex^="-"], [inert] *'))
    return false;
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}

/** Where arrows stop inside an element. A field would not let them go on. */
export function arrowStopsOf(parent: ParentNode): HTMLElement[] {
  return focusablesOf(parent).filter((element) => !isField(element) && isReachable(element));
}

const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

/** How far `to` lies beyond `from` toward a side. It is negative where they overlap. */
function gapToward(side: Side, from: Element, to: Element): number {
  const gap = to.getBoundingClientRect()[OPPOSITE[side]] - from.getBoundingClientRect()[side];
  return side === 'right' || side === 'bottom' ? gap : -gap;
}

/** The nearest of the stops that lie wholly toward a side. Sideways, only those on the same line count. */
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
  return least(ahead, (stop) => gapToward(side, from, stop) + asideOf(stop) / 100);
}

/** The stops that a move toward a side meets first. */
export function firstMet(side: Side, stops: readonly HTMLElement[]): HTMLElement[] {
  return stops.filter((stop) => !stopToward(OPPOSITE[side], stop, stops));
}
