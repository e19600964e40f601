import { OWN_CONTROL } from '../list/list-input.js';
import { listen } from '../../util/listen.js';
import { isField } from './focusables.js';

/** A pointer that has moved further than this is dragging, not clicking. */
export const DRAG_THRESHOLD = 6;

export interface PointerFollower {
  /** `dx` and `dy` are the distances from the point where the pointer was pressed. */
  move(event: PointerEvent, dx: number, dy: number): void;
  /** Called once, whether the gesture was claimed or not. */
  end(isCancelled: boolean): void;
}

export interface PointerGesture {
  /** Takes the gesture from the browser: it no longer scrolls, selects text, opens a menu or ends in a click. */
  claim(): void;
  cancel(): void;
}

/** The `pointerdown` whose gesture a list has claimed. Outer lists that follow the same press then cancel theirs. */
let claimed: PointerEvent | undefined;

/**
 * Whether a press can begin a drag. It must use the main button, and not be on a field, a scrollbar, one of the list's
 * own buttons or a `draggable` element.
 */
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
  let isClaimed = false;
  let hasEnded = false;
  const end = (isCancelled: boolean): void => {
    if (!hasEnded) follower.end(isCancelled);
    hasEnded = true;
  };
  const release = (isCancelled: boolean): void => {
    end(isCancelled);
    if (claimed === down) claimed = undefined;
    following.abort();
    if (isClaimed) swallowClick(view);
  };
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => view.addEventListener(type, listener, options);
  const preventIfClaimed = (event: Event): void =>
    void (isClaimed && event.cancelable && event.preventDefault());

  on('pointermove', (event) => {
    if (event.pointerId !== down.pointerId) return;
    if (event.buttons === 0) release(false);
    else if (claimed === down && !isClaimed) end(true);
    else if (!hasEnded) follower.move(event, event.clientX - down.clientX, event.clientY - down.clientY);
    if (isClaimed) view.getSelection()?.removeAllRanges();
  });
  on('pointerup', ({ pointerId }) => pointerId === down.pointerId && release(false));
  on('pointercancel', ({ pointerId }) => pointerId === down.pointerId && release(true));
  on('keydown', (event) => {
    if (event.key !== 'Escape' || !isClaimed || hasEnded) return;
    event.preventDefault();
    end(true);
  });
  // The browser would otherwise start its native drag and drop of an image or a link.
  on('dragstart', (event) => event.preventDefault());
  on('contextmenu', preventIfClaimed);
  on('selectstart', preventIfClaimed);
  // Touch events keep going to the element where the touch began, even after it has been removed from the document.
  origin.addEventListener('touchmove', preventIfClaimed, options);

  return {
    claim() {
      isClaimed = true;
      claimed = down;
    },
    cancel: () => end(true),
  };
}

/**
 * Suppresses the click that follows the release of a drag. That click may never come, but it always precedes any other
 * input, so the next press or key ends the wait.
 */
function swallowClick(view: Window): void {
  const end = (event: MouseEvent): void => {
    stop();
    if (event.type !== 'click' || event.detail === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const stop = listen(view, 'click pointerdown keydown', end, { capture: true });
}
