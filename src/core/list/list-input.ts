import type { Binding } from '../cells/binding.js';
import { requestDraw } from '../viewport/scheduler.js';
import { listen } from '../../util/listen.js';
import { ownCell, type List } from './list.js';

/** The buttons that features put into a list's shadow root. */
export const OWN_CONTROL = '.controls [part]';

/**
 * After any of these events a cell may hold state that its view did not render: typed text, a checked box, an open menu
 * or a playback position. Scrolling inside a cell counts too, and the cell listens for that itself.
 */
const STATE_CHANGING_EVENTS = 'input change click toggle play';

/** Listens on a list for what the reader does in its cells. */
export function listenToReader(list: List): void {
  const { element, viewport } = list;
  const markTouched = (event: Event): void => {
    ownCell(list, event.composedPath())?.touch();
  };
  listen(element, STATE_CHANGING_EVENTS, markTouched, { capture: true, passive: true });

  element.addEventListener('click', (event) => {
    const path = event.composedPath();
    const position = path.findIndex((target) =>
      (target as Element).matches?.('[data-action], [data-reload]'),
    );
    const cell = position < 0 ? undefined : ownCell(list, path.slice(position));
    if (cell) runAction(cell.binding, (path[position] as HTMLElement).dataset);
  });
  // The neighbours of the focused cell are always drawn, so that Tab has somewhere to go.
  element.addEventListener('focusin', () => viewport.cells.hasFocusMoved && requestDraw(viewport));
  if (list.holdsRows) return;
  // The browser scrolls without waiting for scripts, so a carousel gets ready as soon as a wheel or a finger could reach it.
  element.addEventListener('pointerenter', () =>
    viewport.dormancy.setHovered(!list.outer?.viewport.scroller.isMoving),
  );
  element.addEventListener(
    'pointerleave',
    ({ pointerType }) => pointerType !== 'touch' && viewport.dormancy.setHovered(false),
  );
}

/** Whether a wheel, touch, pointer or key event means that the reader takes over this list's scrolling. */
export function interruptsScrolling({ element, viewport }: List, event: Event): boolean {
  const { deltaX = 0, deltaY = 0 } = event as Partial<WheelEvent>;
  const [along, across] = viewport.axis.horizontal ? [deltaX, deltaY] : [deltaY, deltaX];
  const isOnControl = (event.composedPath()[0] as Element).matches?.(OWN_CONTROL);
  const { target } = viewport.scrollPosition;
  // A key is meant for the focused entry. A smooth scroll to that entry has to go on, or it would be left off screen.
  const isForTarget =
    event.type === 'keydown' && target?.isAnimating && target.index === viewport.cells.focused?.index;
  return !isForTarget && !isOnControl && !element.noUserInput && Math.abs(along) >= Math.abs(across);
}

function runAction(binding: Binding, { action, reload }: DOMStringMap): void {
  const isRetry = action === 'retry' && binding.showsError;
  if (action !== undefined && !isRetry) binding.actions.click(binding, action);
  if (reload !== undefined || isRetry) void binding.actions.reload(binding, reload || undefined);
}
