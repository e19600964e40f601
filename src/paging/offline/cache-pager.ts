import type { Contents } from '../contents.js';
import type { Generation } from '../generation.js';
import { SIDES } from '../load-state.js';
import { Pager, type PagerConfig } from '../pager.js';

/** A pager that can be handed stored pages, and says when its own pages change. */
export class CachePager<T, K> extends Pager<T, K> {
  readonly #onChange: () => void;
  #reported: Contents<T> = this.contents;

  /** Unlike a listener, `onChange` does not keep the list loading. */
  constructor(config: PagerConfig<T, K>, onChange: () => void) {
    super(config);
    this.#onChange = onChange;
  }

  /** Shows pages from the store. A refresh in flight continues. */
  adopt(generation: Generation<T, K>): void {
    for (const side of SIDES) this.abort(side);
    this.publish(this.show(generation));
    this.advance();
  }

  protected override notify(): void {
    const hasChanged = this.#reported !== this.contents;
    this.#reported = this.contents;
    if (hasChanged) this.#onChange();
    super.notify();
  }
}
