import { html, render, type CSSResult, type TemplateResult } from 'lit';
import { css } from './css.js';
import { otherDocument } from '../viewport/frames.js';
import { requestCommit } from '../viewport/scheduler.js';
import { toggleSheet } from './adopt.js';
import { createElement } from './create-element.js';
import type { Labels } from './labels.js';
import type { ViewContext } from './types.js';

/**
 * These rules are in a shadow root of the status element, so that every rule of the document overrides them, in whatever
 * cascade layer it is. That includes resets, so nothing essential depends on a border, a padding or a margin.
 */
const styles = css`
  :host {
    box-sizing: border-box;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    block-size: 100%;
    min-inline-size: 7em;
    min-block-size: 4.5em;
    padding: 1.5em 1em;
    text-align: center;
  }
  ::slotted(*) {
    box-sizing: border-box;
    max-inline-size: min(100%, 36em);
  }
  :host(.jubako-tile) {
    min-block-size: 0;
    padding-block: 0.5em;
  }
  :host(.jubako-tile) ::slotted(*) {
    max-inline-size: 13em;
  }
  ::slotted(.jubako-cause:not([hidden])) {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    overflow: hidden;
    overflow-wrap: anywhere;
    font-size: 0.8em;
    opacity: 0.8;
  }
  ::slotted(.jubako-retry) {
    min-inline-size: 4.5em;
    min-block-size: 2.25em;
    padding: 0.5em 1.25em;
    border: 1px solid var(--jubako-accent, currentColor);
    border-radius: 2em;
    background: linear-gradient(#8882, #8882);
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  ::slotted(.jubako-retry:hover) {
    background-color: #8882;
  }
`;

/** The element of a built-in status view. `ownStyles` come on top of those that all of them have. */
export function statusBox(
  status: string,
  isTile: boolean,
  role: string,
  content: unknown,
  ownStyles?: CSSResult,
): TemplateResult {
  const box = createElement('div');
  box.className = `jubako-status jubako-${status}${isTile ? ' jubako-tile' : ''}`;
  box.setAttribute('role', role);
  box.attachShadow({ mode: 'open' }).append(createElement('slot'));
  const addStyles = (): void => {
    for (const each of [styles, ownStyles]) toggleSheet(box.shadowRoot, each, true);
  };
  addStyles();
  // The box loses its sheets if it is rendered into a frame or a popup.
  if (otherDocument) requestCommit(addStyles);
  render(content, box);
  return html`${box}`;
}

/** For each error and each place that shows it, the context of the binding that first announced it. */
const announcers = new WeakMap<Error, Map<string, ViewContext>>();

/** Only the first binding to show an error is an alert, so scrolling away and back does not announce it again. */
function shouldAnnounce(error: Error, view: ViewContext): boolean {
  const places = announcers.get(error) ?? new Map<string, ViewContext>();
  const place = `${view.rowId} ${view.key}`;
  announcers.set(error, places.set(place, places.get(place) ?? view));
  return places.get(place) === view;
}

/** A message with a URL is meant for the developer, so it is hidden. A query may hold a key, and is left out altogether. */
function causeOf({ message }: Error): TemplateResult {
  const text = message.replace(/(:\/\/[^\s?#]*)\S*| The server says:.*/gs, '$1');
  return html`<span class="jubako-cause" ?hidden=${message.includes('://')}>${text}</span>`;
}

export interface StatusViews {
  /** Absent unless a feature brings one, since a list of an array never waits. */
  loading?: (() => unknown) | undefined;
  empty: () => unknown;
  error: (error: Error, view: ViewContext) => unknown;
}

/** The views that a list uses where its author gave none. */
export function defaultStatusViews(labels: Labels, isTile: boolean): StatusViews {
  return {
    empty: () => statusBox('empty', isTile, 'status', labels.empty),
    error: (error, view) =>
      statusBox(
        'error',
        isTile,
        shouldAnnounce(error, view) ? 'alert' : 'group',
        html`<span>${labels.error}</span>
          ${causeOf(error)}
          <button
            class="jubako-retry"
            type="button"
            @click=${() => (announcers.delete(error), view.reload())}
          >
            ${labels.retry}
          </button>`,
      ),
  };
}
