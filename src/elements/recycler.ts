import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from 'lit';
import type { Key } from '../util/keys.js';
import { warn } from '../util/messages.js';
import type { AssemblyState } from '../features/rows/assembly-phase.js';
import { defineElement } from './define.js';
import { ListElement } from './list-element.js';
import { RecyclerRows } from '../features/rows/recycler-rows.js';
import { recyclerStyles } from './recycler.styles.js';
import type { Assembler } from './row-builders.js';
import { choice, nameOf, reflectedUnless, validateSettings, type Setting } from '../core/list/settings.js';

const MILLISECONDS = {
  expected: 'a number of milliseconds, 0 or more',
  accepts: (value: number) => value >= 0,
};
const SETTINGS = {
  scroller: choice('scroller', 'self', 'page'),
  pageSize: {
    attribute: 'page-size',
    fallback: 10,
    expected: 'a whole number, 1 or more',
    accepts: (value) => Number.isInteger(value) && value >= 1,
  },
  keepRows: {
    attribute: 'keep-rows',
    fallback: 300,
    expected: 'a number of rows, 0 or more',
    accepts: (value) => value >= 0,
  },
  rowTimeout: { attribute: 'row-timeout', fallback: 30_000, ...MILLISECONDS },
  revealTimeout: { attribute: 'reveal-timeout', fallback: 1000, ...MILLISECONDS },
} satisfies Record<string, Setting>;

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
export class JubakoRecycler<T = unknown> extends ListElement<T> {
  static override styles: CSSResultGroup = recyclerStyles;
  static override properties: PropertyDeclarations = {
    assembler: { attribute: false },
    scroller: reflectedUnless('self'),
    pageSize: { attribute: 'page-size' },
    keepRows: { attribute: 'keep-rows' },
    rowTimeout: { attribute: 'row-timeout' },
    revealTimeout: { attribute: 'reveal-timeout' },
  };

  /** Defines the element, unless the tag is taken. Importing `jubako` does this for the usual tag. */
  static define(tag = 'jubako-recycler', registry?: CustomElementRegistry): void {
    defineElement(this, tag, registry);
  }

  /** `self` scrolls itself; `page` follows the window, or the nearest ancestor that scrolls. */
  declare scroller: 'self' | 'page';
  /** How many rows may load at once. */
  declare pageSize: number;
  /** How many rows keep their loaded data and pages. Past that, the farthest load again on return. */
  declare keepRows: number;
  /** Milliseconds until a silent row is an error; 0 waits for ever. */
  declare rowTimeout: number;
  /** Milliseconds that a slow row holds back the rows below it. */
  declare revealTimeout: number;

  readonly #rows: RecyclerRows;

  constructor() {
    super(true);
    this.scroller = SETTINGS.scroller.fallback;
    this.pageSize = SETTINGS.pageSize.fallback;
    this.keepRows = SETTINGS.keepRows.fallback;
    this.rowTimeout = SETTINGS.rowTimeout.fallback;
    this.revealTimeout = SETTINGS.revealTimeout.fallback;
    this.#rows = this.controller.rows = new RecyclerRows(this.controller, this);
  }

  /** Where the rows come from. Another assembler starts over; an array after an array is diffed by row id. */
  get assembler(): Assembler | undefined {
    return this.#rows.phase.assembler as Assembler | undefined;
  }

  set assembler(assembler: Assembler | undefined) {
    this.#rows.setAssembler(assembler ?? undefined);
  }

  /** How the assembler stands. It is also a CSS custom state: `jubako-recycler:state(assembling)`. */
  get state(): AssemblyState {
    return this.#rows.phase.state;
  }

  /** Sets the assembler, unless there is one already: then it does nothing until `reset()`. */
  load(assembler: Assembler): void {
    this.assembler ??= assembler;
  }

  /** Drops the assembler and its rows, aborts all that is in flight, and returns to the top. */
  reset(): void {
    this.#rows.reset();
  }

  /**
   * Loads one row again, wherever it is. The promise never rejects: it resolves to true once the new data is
   * shown, and to false if the reload failed, was cancelled or the id is unknown.
   */
  reload(id: Key, payload?: unknown): Promise<boolean> {
    return this.#rows.reloadById(id, payload);
  }

  override retry(): void {
    this.#rows.retry();
    super.retry();
  }

  override refresh(): void {
    this.#rows.refresh();
    super.refresh();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    validateSettings(this, changed, SETTINGS);
    super.willUpdate(changed);
    const sourceChanged = changed.has('assembler') || changed.has('items') || changed.has('src');
    if (sourceChanged && this.assembler && (this.items ?? this.src)) {
      warn(`${nameOf(this)} has an assembler, so its items and src are not shown. Use one or the other.`);
    }
  }
}
