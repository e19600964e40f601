import { OWN_CONTROL } from '../list/list-input.js';
import { isField } from './focusables.js';

/** A pointer that has moved further than this is dragging, not clicking. */
export const DRAG_THRESHOLD = 6;

export interface PointerFollower {
  /** `dx` and `dy` are from where it went down. */
  move(event: PointerEvent, dx: number, dy: number): void;
  /** Called once, whether the gesture was claimed or not. */
  end(isCancelled: boolean): void;
}

export interface PointerGesture {
  /** Makes the gesture ours: it no longer scrolls, selects text, opens a menu or ends in a click. */
  claim(): void;
  cancel(): void;
}

/** The press that some list has made its own, so that a list around it keeps off. */
let claimed: PointerEvent | undefined;

/** Whether a press can begin a drag: the main button, and not on a field, a scrollbar or what is dragged itself. */
export function mayDrag(down: PointerEvent, list: HTMLElement): boolean {
  const path = down.composedPath();
  const origin = path[0] as Element;
  const { offsetX: x, offsetY: y } = down;
  const isOnScrollbar = origin === list && (x < 0 || x > list.clientWidth || y > list.clientHeight);
  const isTaken = path.some((target) => (target as Element).matches?.(`[draggable=true], ${OWN_CONTROL}`));
  return down.button === 0 && down.isPrimary && !isOnScrollbar && !isTaken && !isField(origin);
}

/** Follows a pointer from its press to its release, wherever it goes and whatever is recycled under it. */
export function followPointer(
  down: PointerEvent,
  list: HTMLElement,
  follower: PointerFollower,
): PointerGesture {
  const following = new AbortController();
  const options = { signal: following.signal, capture: true, passive: false };
  const origin = down.composedPath()[0] as Element;
  const view = list.ownerDocument.defaultView ?? window;
  let isOurs = false;
  let hasEnded = false;
  const end = (isCancelled: boolean): void => {
    if (!hasEnded) follower.end(isCancelled);
    hasEnded = true;
  };
  const release = (isCancelled: boolean): void => {
    end(isCancelled);
    if (claimed === down) claimed = undefined;
    following.abort();
    if (isOurs) swallowClick(view);
  };
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => view.addEventListener(type, listener, options);
  const preventIfOurs = (event: Event): void => void (isOurs && event.cancelable && event.preventDefault());

  on('pointermove', (event) => {
    if (event.pointerId !== down.pointerId) return;
    if (event.buttons === 0) release(false);
    else if (claimed === down && !isOurs) end(true);
    else if (!hasEnded) follower.move(event, event.clientX - down.clientX, event.clientY - down.clientY);
    if (isOurs) view.getSelection()?.removeAllRanges();
  });
  on('pointerup', ({ pointerId }) => pointerId === down.pointerId && release(false));
  on('pointercancel', ({ pointerId }) => pointerId === down.pointerId && release(true));
  on('keydown', (event) => {
    if (event.key !== 'Escape' || !isOurs || hasEnded) return;
    event.preventDefault();
    end(true);
  });
  // A picture or a link would otherwise be carried off.
  on('dragstart', (event) => event.preventDefault());
  on('contextmenu', preventIfOurs);
  on('selectstart', preventIfOurs);
  // A touch stays with the element where it began, even out of the document.
  origin.addEventListener('touchmove', preventIfOurs, options);

  return {
    claim() {
      isOurs = true;
      claimed = down;
    },
    cancel: () => end(true),
  };
}

/** The click that follows a release comes before any other input, if it comes at all. */
function swallowClick(view: Window): void {
  const waiting = new AbortController();
  const options = { signal: waiting.signal, capture: true };
  const swallow = (event: MouseEvent): void => {
    waiting.abort();
    if (event.detail === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  view.addEventListener('click', swallow, options);
  for (const type of ['pointerdown', 'keydown']) view.addEventListener(type, () => waiting.abort(), options);
}
