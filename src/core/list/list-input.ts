import { ownCell } from './behavior.js';
import { onKeyDown } from '../../features/keyboard/keyboard.js';
import type { Binding } from '../cells/binding.js';
import { requestDraw } from '../viewport/scheduler.js';
import type { ListController } from './list-controller.js';

/** After any of these, a cell may hold something of the reader's: text, a tick, a menu, a place in a video. Cells hear of scrolling themselves. */
const TOUCHES = ['input', 'change', 'click', 'toggle', 'play'];

/** Listens on a list for what the reader does in it. */
export function listenToReader(list: ListController): void {
  const { element, viewport, behaviors } = list;
  const onTouch = (event: Event): void => {
    ownCell(list, event.composedPath())?.touch();
  };
  for (const type of TOUCHES) element.addEventListener(type, onTouch, { capture: true, passive: true });

  element.addEventListener('click', (event) => {
    const path = event.composedPath();
    const position = path.findIndex((target) =>
      (target as Element).matches?.('[data-action], [data-reload]'),
    );
    const cell = position < 0 ? undefined : ownCell(list, path.slice(position));
    if (cell) act(cell.binding, (path[position] as HTMLElement).dataset);
  });
  element.addEventListener('keydown', (event) => onKeyDown(list, event));
  element.addEventListener('focusin', () => {
    behaviors.focusKeeper.focused();
    requestDraw(viewport);
  });
  if (list.holdsRows) return;
  element.addEventListener('pointerdown', (event) => {
    const isFree = !list.element.noUserInput && !list.selection?.isMultiple;
    if (event.pointerType === 'mouse' && isFree) behaviors.drag.pressed(event);
  });
}

/** Whether an event is the reader reaching for this list's scrolling. */
export function isReachingFor({ element, viewport }: ListController, event: Event): boolean {
  const { deltaX = 0, deltaY = 0 } = event as Partial<WheelEvent>;
  const [along, across] = viewport.axis.horizontal ? [deltaX, deltaY] : [deltaY, deltaX];
  const isOnControl = (event.composedPath()[0] as Element).matches?.('.controls > [part]');
  const { target } = viewport.scrollPosition;
  // A key is meant for what has the focus, so a glide there has to go on, or it would be left off screen.
  const isForGoal =
    event.type === 'keydown' && target?.isAnimating && target.index === viewport.cells.focused?.index;
  return !element.noUserInput && !isOnControl && !isForGoal && Math.abs(along) >= Math.abs(across);
}

function act(binding: Binding, { action, reload }: DOMStringMap): void {
  const isRetry = action === 'retry' && binding.showsError;
  if (action !== undefined && !isRetry) binding.actions.click(binding, action);
  if (reload !== undefined || isRetry) void binding.actions.reload(binding, reload || undefined);
}
