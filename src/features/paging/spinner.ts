import { html } from 'lit';
import { css } from '../../core/views/css.js';
import type { Labels } from '../../core/views/labels.js';
import { statusBox } from '../../core/views/status-views.js';

const styles = css`
  /* The background is half a ring under the border. It shows only where a reset has taken the border away. */
  ::slotted(.jubako-spinner) {
    --color: var(--jubako-accent, currentColor);
    inline-size: 1.75em;
    block-size: 1.75em;
    border: 0.2em solid #8885;
    border-block-start-color: var(--color);
    border-radius: 50%;
    background: radial-gradient(farthest-side at bottom, #0000 80%, var(--color) 0) top / 100% 50% no-repeat
      border-box padding-box;
    animation: spin 0.8s linear infinite;
  }
  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }
  @media (prefers-reduced-motion: reduce) {
    ::slotted(.jubako-spinner) {
      animation-duration: 3s;
    }
  }
`;

/** The loading view of a list whose author gave none. */
export function spinnerView(labels: Labels, isTile: boolean): () => unknown {
  return () =>
    statusBox(
      'loading',
      isTile,
      'status',
      html`<span class="jubako-spinner" role="progressbar" aria-label=${labels.loading}></span>`,
      styles,
    );
}
