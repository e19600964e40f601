import type { PropertyDeclarations, PropertyValues } from 'lit';
import { LIST_SETTINGS } from '../core/list/list-settings.js';
import type { FeatureApis } from '../core/list/list.js';
import { nameOf } from '../core/list/settings.js';
import type { AssemblyState } from '../features/rows/index.js';
import { resolved } from '../util/guards.js';
import type { Key } from '../util/keys.js';
import { warn } from '../util/messages.js';
import { ListElement, listOfElement } from './list-element.js';
import { reflectedUnless } from './property-options.js';
import type { Assembler } from './row-builders.js';

/** The properties and methods of `<jubako-recycler>`. A subclass says which features it has. */
export abstract class RecyclerElement<T = unknown> extends ListElement<T> {
  static override properties: PropertyDeclarations = {
    assembler: { attribute: false },
    scroller: reflectedUnless('self'),
    pageSize: { attribute: 'page-size' },
    keepRows: { attribute: 'keep-rows' },
    rowTimeout: { attribute: 'row-timeout' },
    revealTimeout: { attribute: 'reveal-timeout' },
  };

  /** `self` scrolls itself; `page` follows the window, or the nearest ancestor that scrolls. */
  declare scroller: 'self' | 'page';
  /** How many rows may load at once. */
  declare pageSize: number;
  /**
   * How many rows keep their loaded data and pages. Beyond that, the farthest rows lose theirs and load again on
   * return.
   */
  declare keepRows: number;
  /** Milliseconds until a row whose data has not arrived becomes an error; 0 waits for ever. */
  declare rowTimeout: number;
  /** Milliseconds that a slow row holds back the rows below it. */
  declare revealTimeout: number;

  constructor() {
    super(true);
    this.scroller = LIST_SETTINGS.scroller.fallback;
  }

  /**
   * Where the rows come from. A different assembler starts the list over, but an array that replaces an array is diffed
   * by row id.
   */
  get assembler(): Assembler | undefined {
    return this.#rows()?.phase.assembler as Assembler | undefined;
  }

  set assembler(assembler: Assembler | undefined) {
    this.#rows(assembler ? 'assembler' : undefined)?.setAssembler(assembler ?? undefined);
  }

  /** The state of the assembler. It is also a CSS custom state: `jubako-recycler:state(assembling)`. */
  get state(): AssemblyState {
    return this.#rows()?.phase.state ?? 'idle';
  }

  /** Sets the assembler, unless there is one already: then it does nothing until `reset()`. */
  load(assembler: Assembler): void {
    this.assembler ??= assembler;
  }

  /** Drops the assembler and its rows, aborts all pending loads, and returns to the top. */
  reset(): void {
    this.#rows('reset()')?.reset();
  }

  /**
   * Loads one row again, wherever it is. The promise never rejects: it resolves to true once the new data is
   * shown, and to false if the reload failed, was cancelled or the id is unknown.
   */
  reload(id: Key, payload?: unknown): Promise<boolean> {
    return this.#rows('reload()')?.reloadById(id, payload) ?? resolved(false);
  }

  /** @internal The browser gives an element's internals out once, and `:state()` has taken them. A subclass shares them. */
  override attachInternals(): ElementInternals {
    return this.#rows()?.phase.claimInternals() ?? super.attachInternals();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const sourceChanged = changed.has('assembler') || changed.has('items') || changed.has('src');
    if (sourceChanged && this.assembler && (this.items ?? this.src)) {
      warn(`${nameOf(this)} has an assembler, so its items and src are not shown. Use one or the other.`);
    }
  }

  /** With `usedFor`, it warns if the feature is absent. */
  #rows(usedFor?: string): ReturnType<FeatureApis['rows']['of']> | undefined {
    const list = listOfElement(this);
    return (usedFor ? list.require('rows', usedFor) : list.api('rows'))?.of(list);
  }
}
