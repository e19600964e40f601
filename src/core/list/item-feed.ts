import type { ItemListener } from '../content/item-list.js';
import { describe, logFailure, warn } from '../../util/messages.js';
import type { RequestOptions } from '../../paging/http/from-url.js';
import type { BindingScope } from '../cells/binding.js';
import { afterDraw } from '../viewport/scheduler.js';
import { emit } from './events.js';
import { ItemSource } from './item-source.js';
import type { ListController } from './list-controller.js';
import { nameOf } from './settings.js';

/** Connects an element to the items in the memory that it works with, and lets go of them when it moves on. */
export class ItemFeed {
  readonly #engine: ListController;
  readonly #source: ItemSource;
  #listener: ItemListener | undefined;

  constructor(engine: ListController) {
    this.#engine = engine;
    this.#source = new ItemSource(engine.element, () => this.requestOptions());
  }

  /** Each is the list's own, else that of the list around it. */
  requestOptions(around = this.#engine.outer): RequestOptions {
    const { fetcher, retries, maxResponseSize, allowOrigins } = this.#engine.element;
    const outer = around?.feed.requestOptions();
    return {
      fetcher: fetcher ?? outer?.fetcher,
      retries: retries ?? outer?.retries,
      maxResponseSize: maxResponseSize ?? outer?.maxResponseSize,
      allowOrigins: allowOrigins?.split(/[\s,]+/) ?? outer?.allowOrigins,
    };
  }

  /** `isArriving` says that the list has just come to this memory. Returns true if it now shows other content. */
  apply(scope: BindingScope, isArriving: boolean): boolean {
    if (isArriving || !this.#listener)
      this.#listener = this.#listenerFor(scope, nameOf(this.#engine.element));
    return this.#source.apply(scope, this.#listener, isArriving);
  }

  leave(scope: BindingScope): void {
    const { memory } = scope;
    const around = scope.outer?.actions as ListController | undefined;
    if (around) {
      // A framework throws the element away, and the row's memory must not keep it alive.
      if (memory.pages) memory.pages.requestOptions = constant(this.requestOptions(around));
      if (memory.items) memory.items.listener = around.feed.#listenerFor(scope, nameOf(this.#engine.element));
      memory.leave();
    }
    if (!this.#engine.context.nestedLists) memory.close();
  }

  /** It stays true to its row: a page may arrive after the element has gone on to another. */
  #listenerFor({ memory, outer }: BindingScope, list: string): ItemListener {
    const engine = this.#engine;
    const rowId = outer?.row?.entry.key;
    const outerList = (outer?.actions as ListController | undefined)?.element;
    const isHere = (): boolean => engine.scope?.memory === memory;
    const name = (): string => list + (rowId === undefined ? '' : ` in row ${describe(rowId)}`);
    return {
      changed: () => isHere() && engine.viewport.invalidate(),
      warn: (message) => warn(`${name()}: ${message}`),
      load: (type, state) => {
        if (state.error) logFailure(`${name()} could not load its items`, state.error);
        const target = (): HTMLElement => (isHere() ? engine.element : (outerList ?? engine.element));
        afterDraw(() => emit(target(), 'jubako-load-state', { rowId, type, ...state }));
      },
    };
  }
}

/** Made out here, so that it holds on to nothing but the value. */
function constant<T>(value: T): () => T {
  return () => value;
}
