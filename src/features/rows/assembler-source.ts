import type { Page } from '../../paging/types.js';
import { throwIfAborted } from '../../util/fallbacks.js';
import { expectList, ignoreRejection, isAsyncIterable, isFunction, isObject } from '../../util/guards.js';
import { describe } from '../../util/messages.js';
import { toRowSpecs, type RowSpec } from './row-spec.js';

type Assemble = (context: { signal: AbortSignal }) => unknown;

/** Adapts any assembler except an array to a `Pager`: it loads pages of rows, keyed by page number. */
export class AssemblerSource {
  readonly #assembler: unknown;
  #generator: { pages: AsyncIterator<unknown>; next: number; controller: AbortController } | undefined;
  #interrupted: { page: number; answer: Promise<unknown> } | undefined;

  constructor(assembler: unknown) {
    this.#assembler = assembler;
  }

  /** False for an object with `hasMore`, which tracks its own position and cannot be rewound from outside. */
  get canRestart(): boolean {
    return !(isObject(this.#assembler) && this.#assembler['hasMore']);
  }

  async load({
    key: page = 0,
    signal,
  }: {
    key: number | undefined;
    signal: AbortSignal;
  }): Promise<Page<RowSpec, number>> {
    // Page 0 always gets a new generator: one that ended without yielding is also at page 0, but is exhausted.
    if (page === 0 || this.#generator?.next !== page) this.close();
    // A generator outlives the request for one page, so it has a signal of its own.
    const controller = this.#generator?.controller ?? new AbortController();
    const abort = (): void => {
      controller.abort();
      if (this.#generator?.controller === controller) this.close();
    };
    signal.addEventListener('abort', abort);
    try {
      return await this.#assemblePage(page, controller);
    } catch (error) {
      if (this.#generator?.controller === controller) this.close();
      throw error;
    } finally {
      signal.removeEventListener('abort', abort);
    }
  }

  /** Ends the generator, if there is one, so that its `finally` blocks run. */
  close(): void {
    const generator = this.#generator;
    this.#generator = undefined;
    generator?.controller.abort();
    ignoreRejection(generator?.pages.return?.());
  }

  async #assemblePage(page: number, controller: AbortController): Promise<Page<RowSpec, number>> {
    if (!this.#generator) {
      const result = await this.#answerFor(page, controller.signal);
      if (!isAsyncIterable(result))
        return { items: rowsOf(result), nextKey: this.#hasMore() ? page + 1 : undefined };
      this.#generator = { pages: result[Symbol.asyncIterator](), next: 0, controller };
    }
    // A generator that threw or was aborted cannot resume, so its replacement skips the pages before `page`.
    for (const generator = this.#generator; ;) {
      const step = await generator.pages.next();
      throwIfAborted(controller.signal);
      if (step.done) return { items: [] };
      if (generator.next++ === page) return { items: rowsOf(step.value), nextKey: page + 1 };
    }
  }

  /**
   * Calls the assembler for a page. An assembler that tracks its own position has advanced even if it answers after an
   * abort, so that answer is kept and used when the same page is requested again.
   */
  async #answerFor(page: number, signal: AbortSignal): Promise<unknown> {
    const call = (): Promise<unknown> =>
      new Promise((resolve) => {
        throwIfAborted(signal);
        resolve(this.#call(signal));
      });
    const answer = this.#interrupted?.page === page ? this.#interrupted.answer.catch(call) : call();
    if (!this.canRestart) this.#interrupted = { page, answer };
    try {
      const result = await answer;
      throwIfAborted(signal);
      return result;
    } finally {
      if (!signal.aborted) this.#interrupted = undefined;
    }
  }

  #call(signal: AbortSignal): unknown {
    const assembler = this.#assembler;
    if (isFunction(assembler)) return (assembler as Assemble)({ signal });
    if (isObject(assembler) && isFunction(assembler['assemble'])) {
      return (assembler as { assemble: Assemble }).assemble({ signal });
    }
    throw new TypeError(
      `The assembler is ${describe(assembler)}. Use an array of rows, a function that returns one, ` +
        'an async generator function, or an object with assemble().',
    );
  }

  #hasMore(): boolean {
    if (this.canRestart) return false;
    return (this.#assembler as { hasMore(): boolean }).hasMore();
  }
}

function rowsOf(result: unknown): RowSpec[] {
  return toRowSpecs(expectList(result, 'The assembler', 'rows'));
}
