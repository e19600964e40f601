import { failed, IDLE, LOADED, LOADING } from '../../paging/load-state.js';
import type { LoadState } from '../../paging/types.js';
import { throwIfAborted } from '../../util/fallbacks.js';
import { ignoreRejection, isFunction, isThenable, resolved } from '../../util/guards.js';
import type { Key } from '../../util/keys.js';
import { describe, toError } from '../../util/messages.js';
import { delay } from '../../util/timers.js';
import { isPlainValue, openData, type DataContext } from './row-data.js';
import type { RowSpec } from './row-spec.js';

export interface RowTimeouts {
  /** Milliseconds until a row that has given no data fails. 0 waits for ever. */
  readonly rowTimeout: number;
  /** Milliseconds that a slow row holds back the rows below it. */
  readonly revealTimeout: number;
}

export interface RowListener {
  /** The set of rows has changed, or the one that shows the spinner. */
  changed(): void;
  rowChanged(row: RowRecord): void;
  rowState(row: RowRecord, state: LoadState): void;
}

/** One row's data and its loading, kept for as long as the row is in the list, drawn or not. */
export class RowRecord {
  spec: RowSpec;
  /** The row's id, or a generated key if it has none. */
  key: Key = 0;
  index = 0;
  state = IDLE;
  hasValue = false;
  value: unknown;
  version = 0;
  /** Whether the row may be shown. `revealRows` sets this, in order from the top of the viewport. */
  revealed = false;
  /** Whether the row has been loading for longer than `revealTimeout`, so that the rows below need not wait. */
  overdue = false;

  readonly #listener: RowListener;
  #data: unknown;
  #payload: unknown;
  /** The promise that an async `onReload` returned. Its value, if any, replaces `#data`. */
  #pendingData: PromiseLike<unknown> | undefined;
  #run: AbortController | undefined;
  #timers: (() => void)[] = [];
  /** Set when a stream was closed by `stop`, not because it ended. It is reopened when the row is near again. */
  #paused = false;
  #waiting: ((loaded: boolean) => void)[] = [];

  constructor(spec: RowSpec, listener: RowListener) {
    this.spec = spec;
    this.#listener = listener;
    this.#adopt(spec.data);
  }

  /** Whether the row has a value or an error to show. */
  get settled(): boolean {
    return this.hasValue || this.state.status === 'error';
  }

  get needsLoad(): boolean {
    return this.state.status === 'idle';
  }

  get isRunning(): boolean {
    return this.#run !== undefined;
  }

  get isPaused(): boolean {
    return this.#paused;
  }

  /** Whether a `reload` or `retry` is pending. Such a row loads however far it is from the viewport. */
  get isAwaited(): boolean {
    return this.#waiting.length > 0;
  }

  revealEarly(): void {
    this.revealed ||= this.hasValue;
  }

  /** Takes a new description of the same row. What has loaded stays; a changed plain value is shown. */
  update(spec: RowSpec): void {
    const old = this.spec;
    this.spec = spec;
    const sameSource = spec.origin === old.origin && !spec.fault && !old.fault;
    if (sameSource && Object.is(spec.data, old.data)) return;
    if (sameSource && !isPlainValue(spec.data) && !isPlainValue(old.data)) this.#data = spec.data;
    else if (!spec.fault || !old.fault) this.#adopt(spec.data);
  }

  /** Asks for the data again. Resolves when the latest reload has ended, with whether it succeeded. */
  reload(payload: unknown): Promise<boolean> {
    if (this.spec.fault) return resolved(false);
    const done = this.retry();
    this.#payload = payload;
    try {
      const data = this.spec.onReload?.(payload);
      ignoreRejection(data);
      this.#pendingData = isThenable(data) ? data : undefined;
      if (!this.#pendingData && data !== undefined) this.#data = data;
    } catch (error) {
      this.#fail(error);
    }
    return done;
  }

  /** Runs `data` again with the last payload, without calling `onReload`. */
  retry(): Promise<boolean> {
    this.invalidate();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Marks the row's data as stale, so that it loads again when the row is near the viewport. */
  invalidate(): void {
    this.#close();
    this.state = IDLE;
    this.#listener.rowChanged(this);
  }

  /**
   * Runs `data`. A paused stream is reopened without the loading state or a timeout, because the row already has a
   * value and the stream may not emit another for a long time.
   */
  start({ rowTimeout, revealTimeout }: RowTimeouts): void {
    if (this.spec.fault) return this.#fail(this.spec.fault);
    const run = (this.#run = new AbortController());
    if (!this.#paused) this.#setState(LOADING);
    this.#paused = false;
    openData(
      (context: DataContext) => this.#runData(context),
      { signal: run.signal, payload: this.#payload },
      {
        next: (value) => this.#receive(value),
        error: (error) => this.#fail(error),
        complete: () => this.#complete(),
      },
    );
    if (this.#run !== run || this.state.status !== 'loading') return;
    this.#after(revealTimeout, () => {
      this.overdue = true;
      this.#listener.rowChanged(this);
    });
    if (rowTimeout > 0) this.#after(rowTimeout, () => this.#fail(this.#timeoutError(rowTimeout)));
  }

  /** Aborts the row's request or closes its stream. Loaded data is kept. */
  stop(): void {
    const wasStreaming = this.isRunning && this.state.status === 'loaded';
    const paused = this.#paused || wasStreaming;
    this.#close();
    this.#paused = paused;
    if (!this.settled) this.revealed = this.overdue = false;
    if (this.state.status === 'loading') this.#setState(IDLE);
    this.#resolveWaiting(false);
  }

  /** Drops the value if a `data` function can load it again. A stream may never repeat its value, so that is kept. */
  unload(): void {
    if (!isFunction(this.#data) || this.#paused || !this.hasValue) return;
    this.value = undefined;
    this.hasValue = this.revealed = this.overdue = false;
    this.state = IDLE;
  }

  #adopt(data: unknown): void {
    this.#data = data;
    this.#pendingData = undefined;
    const wasLoading = this.state.status === 'loading';
    this.#close();
    if (this.spec.fault || !isPlainValue(data)) {
      this.state = IDLE;
      this.hasValue = false;
      return;
    }
    this.value = data;
    this.hasValue = true;
    this.state = LOADED;
    if (wasLoading) this.#setState(LOADED);
    this.#resolveWaiting(true);
  }

  #runData(context: DataContext): unknown {
    const pending = this.#pendingData;
    const data = this.#data;
    if (!pending) return isFunction(data) ? (data as (context: DataContext) => unknown)(context) : data;
    return pending.then((replacement) => {
      throwIfAborted(context.signal);
      this.#pendingData = undefined;
      if (replacement !== undefined) this.#data = replacement;
      return this.#runData(context);
    });
  }

  #receive(value: unknown): void {
    const isFirst = this.state.status === 'loading';
    // A store may emit the same object after mutating it, so any object forces a rebind. A primitive does not.
    if (isFirst || typeof value === 'object') this.version++;
    this.value = value;
    this.hasValue = true;
    if (!isFirst) return this.#listener.rowChanged(this);
    this.#clearTimers();
    this.#setState(LOADED);
    this.#resolveWaiting(true);
  }

  #complete(): void {
    if (this.state.status !== 'loading') this.#run = undefined;
    else
      this.#fail(new Error(`The stream of row ${describe(this.key)} ended without a value. Emit one first.`));
  }

  #fail(error: unknown): void {
    this.#close();
    this.#pendingData = undefined;
    this.#setState(failed(toError(error)));
    this.#resolveWaiting(false);
  }

  #timeoutError(ms: number): Error {
    const message = `Row ${describe(this.key)} timed out: no data after ${ms} ms. Raise row-timeout if it needs longer.`;
    return Object.assign(new Error(message), { name: 'TimeoutError' });
  }

  #setState(state: LoadState): void {
    this.state = state;
    this.#listener.rowChanged(this);
    this.#listener.rowState(this, state);
  }

  #resolveWaiting(loaded: boolean): void {
    for (const resolve of this.#waiting.splice(0)) resolve(loaded);
  }

  #after(ms: number, action: () => void): void {
    this.#timers.push(delay(ms, action));
  }

  #clearTimers(): void {
    for (const cancel of this.#timers.splice(0)) cancel();
  }

  #close(): void {
    const run = this.#run;
    this.#run = undefined;
    this.#paused = false;
    this.#clearTimers();
    run?.abort();
  }
}
