import { emit } from '../../core/list/events.js';
import type { List } from '../../core/list/list.js';
import { afterDraw, requestReport } from '../../core/viewport/scheduler.js';
import type { Range } from '../../util/range.js';
import { delay } from '../../util/timers.js';
import type { RowTimeouts } from './row-record.js';

/** Sends `jubako-initial-fill`, once per load. */
export class InitialFill {
  isPending = true;
  readonly #list: List;
  readonly #timeouts: RowTimeouts;
  #cancelWait: (() => void) | undefined;
  #hasWaited = false;

  constructor(list: List, timeouts: RowTimeouts) {
    this.#list = list;
    this.#timeouts = timeouts;
  }

  restart(): void {
    this.isPending = true;
    this.stopWaiting();
  }

  stopWaiting(): void {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    this.#hasWaited = false;
  }

  check(visible: Range): void {
    const { content, viewport, element } = this.#list;
    if (!this.isPending || !viewport.isCurrent || visible.last < visible.first) return;
    if (content.isWaitingIn(visible) || this.#awaitsNestedItems(visible)) return;
    this.isPending = false;
    this.stopWaiting();
    if (!this.#list.outer) this.#drawAhead();
    afterDraw(() => this.isPending || emit(element, 'jubako-initial-fill', null));
  }

  /** Rows of carousels wait for a pointer, because their pictures would compete with those of the first screen. */
  #drawAhead(): void {
    const { element, viewport } = this.#list;
    if (this.#list.nested().length === 0) viewport.drawAhead();
    else element.addEventListener('pointerover', this.#onPointerOver, { once: true });
  }

  readonly #onPointerOver = (): void => this.#list.viewport.drawAhead();

  /** Whether a visible carousel still lacks its first items. The wait for them ends after `reveal-timeout`. */
  #awaitsNestedItems(visible: Range): boolean {
    const isAwaitingItems = ({ content, element }: List): boolean =>
      content.hasNoData && (content.dataLength > 0 || element.loadStates.refresh.status === 'loading');
    if (this.#hasWaited || !this.#list.nested(visible).some(isAwaitingItems)) return false;
    this.#cancelWait ??= delay(this.#timeouts.revealTimeout, () => {
      this.#hasWaited = true;
      requestReport(this.#list.viewport);
    });
    return true;
  }
}
