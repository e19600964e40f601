import { css, html } from 'lit';
import { adoptIntoRoot } from './adopt.js';
import type { Labels } from './labels.js';
import type { ViewContext } from './types.js';

/** These rules are in a cascade layer and have no specificity, so that any rule of the document overrides them. */
const styles = css`
  @layer jubako {
    :where(.jubako-status) {
      box-sizing: border-box;
      display: flex;
      flex-direction: column;
      align-items: center;
      justify-content: center;
      gap: 0.5em;
      block-size: 100%;
      min-inline-size: 7em;
      padding: 1.5em 1em;
      text-align: center;
    }
    :where(.jubako-status > *) {
      max-inline-size: min(100%, 36em);
    }
    :where(.jubako-status.jubako-tile) {
      padding-block: 0.5em;
    }
    :where(.jubako-status.jubako-tile > *) {
      max-inline-size: 13em;
    }
    :where(.jubako-spinner) {
      box-sizing: border-box;
      inline-size: 1.75em;
      block-size: 1.75em;
      border: 0.2em solid color-mix(in srgb, currentColor 18%, transparent);
      border-block-start-color: var(--jubako-accent, currentColor);
      border-radius: 50%;
      animation: jubako-spin 0.8s linear infinite;
    }
    :where(.jubako-cause) {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 3;
      overflow: hidden;
      overflow-wrap: anywhere;
      font-size: 0.8em;
      opacity: 0.8;
    }
    :where(.jubako-retry) {
      padding: 0.5em 1.25em;
      border: 1px solid var(--jubako-accent, currentColor);
      border-radius: 2em;
      background: none;
      color: inherit;
      font: inherit;
      cursor: pointer;
    }
    :where(.jubako-retry:hover) {
      background: color-mix(in srgb, currentColor 10%, transparent);
    }
    @keyframes jubako-spin {
      to {
        rotate: 1turn;
      }
    }
    @media (prefers-reduced-motion: reduce) {
      :where(.jubako-spinner) {
        animation-duration: 3s;
      }
    }
  }
`;

/** For each error and each place that shows it, the context of the binding that first announced it. */
const announcers = new WeakMap<Error, Map<string, ViewContext>>();

/** Only the first binding to show an error is an alert, so scrolling away and back does not announce it again. */
function shouldAnnounce(error: Error, view: ViewContext): boolean {
  const places = announcers.get(error) ?? new Map<string, ViewContext>();
  const place = `${view.rowId} ${view.key}`;
  announcers.set(error, places.set(place, places.get(place) ?? view));
  return places.get(place) === view;
}

export interface StatusViews {
  loading: () => unknown;
  empty: () => unknown;
  error: (error: Error, view: ViewContext) => unknown;
}

/** The views that a list uses where its author gave none. */
export function defaultStatusViews(list: Element, labels: Labels, isTile: boolean): StatusViews {
  const classOf = (name: string): string => {
    adoptIntoRoot(list, styles.styleSheet);
    return `jubako-status jubako-${name}${isTile ? ' jubako-tile' : ''}`;
  };
  return {
    loading: () =>
      html`<div class=${classOf('loading')} role="status">
        <span class="jubako-spinner" role="progressbar" aria-label=${labels.loading}></span>
      </div>`,
    empty: () => html`<div class=${classOf('empty')} role="status">${labels.empty}</div>`,
    error: (error, view) =>
      html`<div class=${classOf('error')} role=${shouldAnnounce(error, view) ? 'alert' : 'group'}>
        <span>${labels.error}</span>
        <span class="jubako-cause">${error.message}</span>
        <button class="jubako-retry" type="button" @click=${() => (announcers.delete(error), view.reload())}>
          ${labels.retry}
        </button>
      </div>`,
  };
}
