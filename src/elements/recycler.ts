import type { CSSResultGroup } from 'lit';
import { ALL_FEATURES } from './all-features.js';
import { defineElement, FEATURES } from './define.js';
import { RecyclerElement } from './recycler-element.js';
import { recyclerStyles } from './recycler.styles.js';

/**
 * A column of rows that draws and loads only those near the viewport. Its rows are its `<jubako-row>` children,
 * followed by those of its `assembler` or by its `items`.
 *
 * @tagname jubako-recycler
 * @fires jubako-assembling - The assembler is asked for a page of rows. Pages count from 0.
 * @fires jubako-assembled - It has given that page.
 * @fires jubako-assemble-error - It has failed to.
 * @fires jubako-initial-fill - Once per load: the first screen is full of loaded rows, or the content has run out.
 * @cssprop [--jubako-gap=12px] - The space between rows.
 * @cssprop [--jubako-accent] - The colour of the spinner and of the selection.
 * @cssprop [--jubako-focus=CanvasText] - The colour of the ring around a focused row.
 * @cssprop [--jubako-radius=8px] - The corners of that ring and of the selection's.
 * @csspart band - The rectangle that the mouse draws to select.
 * @csspart track - The strip that the rows lie on.
 */
export class JubakoRecycler<T = unknown> extends RecyclerElement<T> {
  /** @internal */
  static override [FEATURES] = ALL_FEATURES;
  static override styles: CSSResultGroup = ALL_FEATURES.stylesFor(recyclerStyles, false);

  /** Defines the element, unless the tag is taken. Importing `jubako` does this for the usual tag. */
  static define(tag = 'jubako-recycler', registry?: CustomElementRegistry): void {
    defineElement(this, tag, registry);
  }
}
