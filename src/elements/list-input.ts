import type { Binding } from '../viewport/binding.js';
import type { Cell } from '../viewport/cell.js';
import { Nest } from '../viewport/nest.js';
import { requestDraw } from '../viewport/scheduler.js';
import type { Viewport } from '../viewport/viewport.js';

/** After any of these, a cell may hold something of the reader's: text, a tick, a menu, a place in a video. */
const TOUCHES = ['input', 'change', 'click', 'toggle', 'play', 'scroll'];

/** Listens on a list for what the reader does in its cells. */
export function listenToReader(list: HTMLElement, viewport: Viewport): void {
  const ownCell = (path: readonly EventTarget[]): Cell | undefined => {
    for (const target of path) {
      const nest = Nest.of(target);
      if (nest) return nest.cell?.owner === viewport ? nest.cell : undefined;
    }
    return undefined;
  };

  const onTouch = (event: Event): void => {
    const { target } = event;
    if (event.type === 'scroll' && target && lists.has(target)) return;
    const cell = ownCell(event.composedPath());
    if (!cell) return;
    cell.touched = true;
    viewport.cellTouched();
  };
  lists.add(list);
  for (const type of TOUCHES) list.addEventListener(type, onTouch, { capture: true, passive: true });

  list.addEventListener('click', (event) => {
    const path = event.composedPath();
    const position = path.findIndex((target) =>
      (target as Element).matches?.('[data-action], [data-reload]'),
    );
    const cell = position < 0 ? undefined : ownCell(path.slice(position));
    if (cell) act(cell.binding, (path[position] as HTMLElement).dataset);
  });

  // Tab follows the document, which is otherwise put in order only when scrolling rests.
  list.addEventListener('keydown', ({ key }) => key === 'Tab' && viewport.cells.putInOrder(), {
    capture: true,
  });
  list.addEventListener('focusin', () => requestDraw(viewport));
}

/** A list keeps its own scroll position, so its scrolling leaves no mark on the cell around it. */
const lists = new WeakSet<EventTarget>();

function act(binding: Binding, { action, reload }: DOMStringMap): void {
  const isRetry = action === 'retry' && binding.showsError;
  if (action !== undefined && !isRetry) binding.actions.click(binding, action);
  if (reload !== undefined || isRetry) void binding.actions.reload(binding, reload || undefined);
}
