import type { Behavior } from '../../core/list/behavior.js';
import { emit } from '../../core/list/events.js';
import type { List } from '../../core/list/list.js';
import { createDiv } from '../../core/viewport/track.js';
import { listen } from '../../util/listen.js';

/** How many pixels a finger has to pull. */
const DISTANCE = 80;
/** In milliseconds. A framework sets `loading` some time after the event, and the mark must not have gone by then. */
const MIN_BUSY_TIME = 300;

const isRefreshing = (list: List): boolean =>
  list.element.loading ||
  list.element.loadStates.refresh.status === 'loading' ||
  list.viewport.cells.all.some(({ binding }) => binding.entry.row?.state?.status === 'loading') ||
  list.nested().some(isRefreshing);

/** Follows a pull at the start of a list with a mark, which stays until what is drawn has loaded again. */
export class Pull implements Behavior {
  readonly #list: List;
  readonly #mark = createDiv('pull');
  /** Present while the refresh runs. It stops listening to the load states of the lists inside. */
  #endRefresh: (() => void) | undefined;
  #mayEnd = false;

  constructor(list: List) {
    this.#list = list;
    this.#mark.setAttribute('part', 'pull');
  }

  userInput(down: Event): void {
    const { viewport, element } = this.#list;
    const [start] = (down as Partial<TouchEvent>).touches ?? [];
    if (!start || this.#endRefresh || viewport.axis.start !== 'top' || viewport.scroller.position > 0) return;
    // Something in a row, or around the list, has room to scroll back, and the finger moves that.
    if (down.composedPath().some((node) => (node as Element).scrollTop > 0)) return;

    let pulled = 0;
    const follow = ({ type, touches }: TouchEvent): void => {
      const [finger, second] = touches;
      if (finger && !second && viewport.scroller.position <= 0) {
        const dx = finger.clientX - start.clientX;
        const dy = finger.clientY - start.clientY;
        return this.#show((pulled = dy > 2 * Math.abs(dx) ? Math.min(1, dy / DISTANCE) : 0));
      }
      stop();
      if (type !== 'touchend' || pulled < 1) return this.#show(0);
      element.refresh();
      emit(element, 'jubako-refresh', null);
      this.#endRefresh = listen(element, 'jubako-load-state', () => this.settled());
      this.#mayEnd = false;
      setTimeout(() => {
        this.#mayEnd = true;
        this.settled();
      }, MIN_BUSY_TIME);
      this.#mark.classList.add('busy');
    };
    // A touch keeps going to the element where it began, even if that is recycled.
    const stop = listen(down.composedPath()[0], 'touchmove touchend touchcancel', follow, { passive: true });
  }

  settled(): void {
    if (this.#endRefresh && this.#mayEnd && !isRefreshing(this.#list)) this.stop();
  }

  stop(): void {
    this.#endRefresh?.();
    this.#endRefresh = undefined;
    this.#show(0);
  }

  #show(share: number): void {
    this.#mark.className = 'pull';
    this.#mark.style.cssText = `top:${share * 56 - 32}px;opacity:${share};transform:rotate(${share}turn)`;
    if (share > 0) this.#list.viewport.track.element.append(this.#mark);
    else this.#mark.remove();
  }
}
