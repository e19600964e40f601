import type { RowTimeouts } from './row-record.js';
import type { Range } from '../../util/range.js';
import { delay } from '../../util/timers.js';
import { afterDraw, requestReport } from '../../core/viewport/scheduler.js';
import { emit } from '../../core/list/events.js';
import type { ListController } from '../../core/list/list-controller.js';

/** Sends `jubako-initial-fill`, once per load. */
export class InitialFill {
  isPending = true;
  readonly #engine: ListController;
  readonly #timeouts: RowTimeouts;
  #cancelWait: (() => void) | undefined;
  #hasWaited = false;

  constructor(engine: ListController, timeouts: RowTimeouts) {
    this.#engine = engine;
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
    const { content, viewport, element } = this.#engine;
    if (!this.isPending || !viewport.isCurrent || visible.last < visible.first) return;
    if (content.isWaitingIn(visible) || this.#awaitsTiles(visible)) return;
    this.isPending = false;
    this.stopWaiting();
    if (!this.#engine.outer) viewport.drawAhead();
    afterDraw(() => this.isPending || emit(element, 'jubako-initial-fill', null));
  }

  /** Carousels get as long for their first tiles as a slow row gets to hold others back. */
  #awaitsTiles(visible: Range): boolean {
    const isBare = ({ content, element }: ListController): boolean =>
      content.hasNoData && (content.dataLength > 0 || element.loadStates.refresh.status === 'loading');
    if (this.#hasWaited || !this.#engine.nested(visible).some(isBare)) return false;
    this.#cancelWait ??= delay(this.#timeouts.revealTimeout, () => {
      this.#hasWaited = true;
      requestReport(this.#engine.viewport);
    });
    return true;
  }
}
