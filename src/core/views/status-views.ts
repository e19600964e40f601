import { css, html } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';
import { toggleSheet } from './adopt.js';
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
  /* The background is half a ring under the border. It shows only where a reset has taken the border away. */
  ::slotted(.jubako-spinner) {
    --color: var(--jubako-accent, currentColor);
    inline-size: 1.75em;
    block-size: 1.75em;
    border: 0.2em solid color-mix(in srgb, currentColor 18%, transparent);
    border-block-start-color: var(--color);
    border-radius: 50%;
    background: radial-gradient(farthest-side at bottom, #0000 80%, var(--color) 0) top / 100% 50% no-repeat
      border-box padding-box;
    animation: spin 0.8s linear infinite;
  }
  ::slotted(.jubako-cause) {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    overflow: hidden;
    overflow-wrap: anywhere;
    font-size: 0.8em;
    opacity: 0.8;
  }
  ::slotted(.jubako-retry) {
    --tint: color-mix(in srgb, currentColor 6%, transparent);
    min-inline-size: 4.5em;
    min-block-size: 2.25em;
    padding: 0.5em 1.25em;
    border: 1px solid var(--jubako-accent, currentColor);
    border-radius: 2em;
    background: linear-gradient(var(--tint), var(--tint));
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  ::slotted(.jubako-retry:hover) {
    background-color: var(--tint);
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    ::slotted(.jubako-spinner) {
      animation-duration: 3s;
    }
  }
`;

/** Gives the element that it stands in a shadow root with those styles. */
const styled = directive(
  class extends Directive {
    render(): void {}

    override update({ element }: ElementPart): void {
      if (element.shadowRoot) return;
      element.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
      toggleSheet(element.shadowRoot, styles.styleSheet, true);
    }
  },
);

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
export function defaultStatusViews(labels: Labels, isTile: boolean): StatusViews {
  const classOf = (name: string): string => `jubako-status jubako-${name}${isTile ? ' jubako-tile' : ''}`;
  return {
    loading: () =>
      html`<div ${styled()} class=${classOf('loading')} role="status">
        <span class="jubako-spinner" role="progressbar" aria-label=${labels.loading}></span>
      </div>`,
    empty: () => html`<div ${styled()} class=${classOf('empty')} role="status">${labels.empty}</div>`,
    error: (error, view) =>
      html`<div ${styled()} class=${classOf('error')} role=${shouldAnnounce(error, view) ? 'alert' : 'group'}>
        <span>${labels.error}</span>
        <span class="jubako-cause">${error.message}</span>
        <button class="jubako-retry" type="button" @click=${() => (announcers.delete(error), view.reload())}>
          ${labels.retry}
        </button>
      </div>`,
  };
}
