import { css } from '../views/css.js';
import { SLACK } from '../layout/stops.js';
import type { Behavior } from '../list/behavior.js';
import type { List } from '../list/list.js';
import { toggleSheet } from '../views/adopt.js';

const GUARDS = {
  left: css`
    :host {
      touch-action: pan-right pan-y pinch-zoom;
    }
  `,
  right: css`
    :host {
      touch-action: pan-left pan-y pinch-zoom;
    }
  `,
};

/**
 * On a touch screen, Chromium treats a swipe that cannot scroll as Back or Forward, whatever `overscroll-behavior`
 * says. So while a carousel is at one of its ends, `touch-action` stops a swipe from starting toward that end.
 */
export class EdgeGuard implements Behavior {
  readonly #list: List;
  #sheet: CSSStyleSheet | undefined;

  constructor(list: List) {
    this.#list = list;
  }

  /** A change of `touch-action` restyles every tile, so it is best made before they are first styled. */
  drawn(): void {
    if (this.#list.viewport.dormancy.isDormant) this.settled();
  }

  settled(): void {
    const { viewport, scope, element } = this.#list;
    const { axis, span, metrics } = viewport;
    const isAtStart = span.start + metrics.paddingStart < SLACK;
    const isAtEnd =
      span.start + span.size - metrics.paddingEnd > (scope?.memory.geometry.layout.extent ?? 0) - SLACK;
    const side = isAtStart === isAtEnd ? undefined : isAtStart ? axis.start : axis.end;
    const sheet = side === 'left' || side === 'right' ? GUARDS[side].styleSheet : undefined;
    if (sheet === this.#sheet) return;
    toggleSheet(element.shadowRoot, this.#sheet, false);
    toggleSheet(element.shadowRoot, sheet, true);
    this.#sheet = sheet;
  }
}
