import type { Entry, EntryStatus, ReaderWindow, RowSection } from '../../core/content/entries.js';
import { KeyIndex } from '../../core/content/key-index.js';
import { SpansAndSticky } from '../../core/content/spans-and-sticky.js';
import type { Key } from '../../util/keys.js';
import { describe, warn } from '../../util/messages.js';
import { revealRows } from './reveal.js';
import { RowLoader, type RowLimits } from './row-loader.js';
import { RowRecord, type RowListener } from './row-record.js';
import type { RowSpec } from './row-spec.js';

/** A recycler's rows: the declared ones, then the assembled ones. */
export class RowList implements RowSection {
  order = {};
  marks = new SpansAndSticky();
  /** Counts the times that rows were replaced rather than added to. */
  edits = 0;
  readonly #listener: RowListener;
  readonly #loader = new RowLoader();
  readonly #warnedIds = new Set<Key>();
  #rows: RowRecord[] = [];
  #declaredCount = 0;
  #declaredIds = new Map<Key, RowRecord>();
  #assembledKeys = new KeyIndex();
  #spinner: RowRecord | undefined;
  #unnamedCount = 0;

  constructor(listener: RowListener) {
    this.#listener = listener;
  }

  get length(): number {
    return this.#rows.length;
  }

  get declaredCount(): number {
    return this.#declaredCount;
  }

  /** Whether a row near the viewport has yet to be revealed, and so shows the spinner. */
  get isWaiting(): boolean {
    return this.#spinner !== undefined;
  }

  get records(): readonly RowRecord[] {
    return this.#rows;
  }

  identityAt(index: number): unknown {
    return this.#rows[index];
  }

  indexOf(identity: unknown): number {
    return identity instanceof RowRecord && this.#rows[identity.index] === identity ? identity.index : -1;
  }

  entryAt(index: number): Entry {
    const row = this.#rows[index] as RowRecord;
    const status = this.#statusOf(row);
    return {
      identity: row,
      key: row.key,
      status,
      data: status === 'ready' ? row.value : row.state.error,
      version: row.version,
      row,
    };
  }

  find(id: Key): RowRecord | undefined {
    const position = this.#assembledKeys.positionOfKey(id, 0) ?? -1;
    return (
      this.#declaredIds.get(id) ?? (position < 0 ? undefined : this.#rows[this.#declaredCount + position])
    );
  }

  /** Replaces the declared rows. Each is matched to its existing record by its element. */
  setDeclared(specs: readonly RowSpec[]): void {
    if (specs.length + this.#declaredCount === 0) return;
    const known = new Map(this.#rows.slice(0, this.#declaredCount).map((row) => [row.spec.element, row]));
    this.#declaredIds = new Map();
    const declared = specs.map((spec) => {
      const old = known.get(spec.element);
      const generatedKey = old && old.spec.id === undefined ? old.key : undefined;
      const row = this.#recordFor(spec, old);
      row.key = spec.id ?? generatedKey ?? `row-${++this.#unnamedCount}`;
      if (this.#declaredIds.has(row.key)) this.#warnDuplicate(row.key);
      else this.#declaredIds.set(row.key, row);
      return row;
    });
    const assembled = this.#rows.slice(this.#declaredCount);
    this.#declaredCount = declared.length;
    this.#setRows([...declared, ...assembled]);
  }

  /** Replaces the assembled rows. A row that was there before keeps its loaded data. */
  setAssembled(specs: readonly RowSpec[]): void {
    const predecessors = matchRows(specs, this.#rows.slice(this.#declaredCount));
    this.#assembledKeys = new KeyIndex();
    const assembled = specs.map((spec, position) => this.#assemble(spec, position, predecessors[position]));
    this.#setRows([...this.#rows.slice(0, this.#declaredCount), ...assembled]);
  }

  appendAssembled(specs: readonly RowSpec[]): void {
    for (const spec of specs) {
      const row = this.#assemble(spec, this.#rows.length - this.#declaredCount, undefined);
      row.index = this.#rows.push(row) - 1;
      this.marks.add(row.index, spec.span, spec.sticky);
    }
    this.#listener.changed();
  }

  /** Loads and reveals the rows near the reader. `window` is absent while the list is hidden. */
  watch(window: ReaderWindow | undefined, limits: RowLimits): void {
    if (this.#rows.length === 0) this.#spinner = undefined;
    else {
      this.#loader.update(this.#rows, window, limits);
      if (!window) return;
      const { revealed, spinner } = revealRows(this.#rows, window);
      for (const row of revealed) this.#listener.rowChanged(row);
      if (spinner !== this.#spinner) this.#listener.changed();
      this.#spinner = spinner;
    }
  }

  /** Lets an awaited row load however far it is from the viewport. */
  expedite(row: RowRecord): void {
    this.#loader.expedite(row);
  }

  stopAll(): void {
    this.#loader.stopAll();
  }

  #statusOf(row: RowRecord): EntryStatus {
    if (!row.revealed) return row === this.#spinner ? 'loading' : 'placeholder';
    if (row.hasValue) return 'ready';
    return row.state.status === 'error' ? 'error' : 'loading';
  }

  #assemble(spec: RowSpec, position: number, old: RowRecord | undefined): RowRecord {
    const keys = this.#assembledKeys;
    keys.add(position, spec.id);
    const row = this.#recordFor(spec, old);
    row.key = keys.keyAt(position) ?? position;
    if (spec.id !== undefined && (row.key !== spec.id || this.#declaredIds.has(spec.id)))
      this.#warnDuplicate(spec.id);
    return row;
  }

  #recordFor(spec: RowSpec, old: RowRecord | undefined): RowRecord {
    old?.update(spec);
    return old ?? new RowRecord(spec, this.#listener);
  }

  #setRows(rows: RowRecord[]): void {
    const old = this.#rows;
    this.#rows = rows;
    const { spans } = this.marks;
    this.marks = new SpansAndSticky();
    this.edits++;
    rows.forEach((row, index) => this.marks.add((row.index = index), row.spec.span, row.spec.sticky));
    const hasChanged = (row: RowRecord, index: number): boolean =>
      rows[index] !== row || spans.get(index) !== this.marks.spans.get(index);
    if (old.some(hasChanged)) this.order = {};
    for (const row of old) if (this.indexOf(row) < 0) row.stop();
    this.#listener.changed();
  }

  #warnDuplicate(id: Key): void {
    if (this.#warnedIds.has(id)) return;
    this.#warnedIds.add(id);
    warn(
      `The row id ${describe(id)} is a duplicate. Both rows are shown, but reload() finds only the first. Give each row an id of its own.`,
    );
  }
}

/** Finds the old record for each new row: by id, else by being the same object, else by position. */
function matchRows(specs: readonly RowSpec[], old: readonly RowRecord[]): (RowRecord | undefined)[] {
  if (old.length === 0) return [];
  const waiting = new Map<unknown, RowRecord[]>();
  for (const row of [...old].reverse()) {
    const name = row.spec.id ?? row.spec.definition;
    if (!waiting.get(name)?.push(row)) waiting.set(name, [row]);
  }
  const matches = specs.map(({ id, definition }) => waiting.get(id ?? definition)?.pop());
  const taken = new Set(matches);
  return matches.map((match, position) => {
    const inPlace = old[position];
    const isUnnamed = specs[position]?.id === undefined && inPlace?.spec.id === undefined;
    return match ?? (isUnnamed && !taken.has(inPlace) ? inPlace : undefined);
  });
}
