import { css } from 'lit';
import { SLACK } from '../layout/stops.js';
import type { Behavior } from '../list/behavior.js';
import type { List } from '../list/list.js';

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

  settled(): void {
    const { viewport, scope, element } = this.#list;
    const { axis, span, metrics } = viewport;
    const isAtStart = span.start + metrics.paddingStart < SLACK;
    const isAtEnd =
      span.start + span.size - metrics.paddingEnd > (scope?.memory.geometry.layout.extent ?? 0) - SLACK;
    const side = isAtStart === isAtEnd ? undefined : isAtStart ? axis.start : axis.end;
    const sheet = side === 'left' || side === 'right' ? GUARDS[side].styleSheet : undefined;
    const root = element.shadowRoot;
    if (sheet === this.#sheet || !root) return;
    root.adoptedStyleSheets = [
      ...root.adoptedStyleSheets.filter((other) => other !== this.#sheet),
      ...(sheet ? [sheet] : []),
    ];
    this.#sheet = sheet;
  }
}
