import type { DataContext } from './row-data.js';
import { missingView, type RowSpec } from './row-spec.js';
import { fetchJson, resolveUrl, type FetchOptions } from '../../paging/http/fetch-json.js';
import { LIVE_CHILDREN } from '../../core/cells/drawn-cells.js';
import { DeclaredRowBox } from './declared-row-box.js';
import { findTemplates, isAuthorsChange, isCell } from '../../core/views/child-templates.js';
import { JubakoRow, rowListeners } from '../../elements/row.js';

/** Follows a recycler's `<jubako-row>` children. */
export class DeclaredRows {
  readonly #recycler: HTMLElement;
  readonly #fetchOptions: () => FetchOptions;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#rowsMutated(records));
  readonly #specs = new WeakMap<Node, RowSpec>();
  #boxes = new Map<JubakoRow, DeclaredRowBox>();
  #isStale = true;

  constructor(recycler: HTMLElement, fetchOptions: () => FetchOptions, onChange: () => void) {
    this.#recycler = recycler;
    this.#fetchOptions = fetchOptions;
    this.#onChange = onChange;
    rowListeners.set(recycler, (row) => this.invalidate(row));
  }

  /** The set of rows has changed, or with `row`, that one has. */
  invalidate(row?: Node): void {
    if (row) this.#specs.delete(row);
    this.#isStale = true;
    this.#onChange();
  }

  /** The rows in their order, if anything about them has changed since the last call. */
  takeChanges(): RowSpec[] | undefined {
    if (!this.#isStale) return undefined;
    this.#isStale = false;
    const rows = [...this.#recycler.children].filter((child) => child instanceof JubakoRow) as JubakoRow[];
    const old = this.#boxes;
    this.#boxes = new Map(rows.map((row) => [row, this.#boxFor(row, old.get(row))]));
    for (const [row, box] of old) if (!this.#boxes.has(row)) box.release();
    return rows.map((row) => {
      const spec = this.#specs.get(row) ?? this.#describe(row);
      this.#specs.set(row, spec);
      return spec;
    });
  }

  /** Gives the rows back as they were, until the next `takeChanges`. */
  release(): void {
    for (const box of this.#boxes.values()) box.release();
    this.#boxes.clear();
    this.#isStale = true;
  }

  #boxFor(row: JubakoRow, box: DeclaredRowBox | undefined): DeclaredRowBox {
    if (box && box === DeclaredRowBox.of(row)) return box;
    this.#observer.observe(row, { childList: true, attributeFilter: ['id'] });
    return new DeclaredRowBox(row);
  }

  #rowsMutated(records: MutationRecord[]): void {
    for (const record of records) {
      if (isAuthorsChange(record) && record.target.parentNode === this.#recycler)
        this.invalidate(record.target);
    }
  }

  #describe(row: JubakoRow): RowSpec {
    const id = row.id || undefined;
    const common = { element: row, id, sticky: row.sticky, span: row.fullSpan ? 'all' : row.span };
    const view = row.view ?? findTemplates(row)['item'];
    const src = row.data === undefined ? row.src : undefined;
    if (view) {
      const load = async ({ signal }: DataContext): Promise<unknown> =>
        (await fetchJson(resolveUrl(src ?? '', row.baseURI).href, signal, this.#fetchOptions())).body;
      return { ...common, view, data: src ? load : row.data, origin: `${id}\n${src}` };
    }
    const hasChildren = [...row.childNodes].some((node) =>
      node instanceof Element
        ? !isCell(node) && node.localName !== 'template'
        : node instanceof Text && node.data.trim(),
    );
    const lacksView = !hasChildren && (src || row.data !== undefined);
    const fault = lacksView
      ? missingView(id, 'Give it a <template> child, or set its view property.')
      : undefined;
    return { ...common, view: LIVE_CHILDREN, fault };
  }
}
