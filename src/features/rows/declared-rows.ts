import { LIVE_CHILDREN } from '../../core/cells/declared-box.js';
import { rowElements, type List } from '../../core/list/list.js';
import { setManagedAttribute } from '../../core/list/managed-attributes.js';
import { hasLayout } from '../../core/viewport/frames.js';
import { findTemplates, isAuthorsChange, isCell, isTemplate } from '../../core/views/child-templates.js';
import { DeclaredRowBox } from './declared-row-box.js';
import { FarRows } from './far-rows.js';
import type { DataContext } from './row-data.js';
import { missingView, type RowSpec } from './row-spec.js';

/** The properties of a `<jubako-row>` that are read here. */
interface RowElement extends HTMLElement {
  readonly src: string | undefined;
  readonly data: unknown;
  readonly view: unknown;
  readonly sticky: boolean | undefined;
  readonly fullSpan: boolean | undefined;
  readonly hideEmpty: boolean | undefined;
  readonly span: number | undefined;
}

/** Tracks a recycler's `<jubako-row>` children, and describes each as a `RowSpec`. */
export class DeclaredRows {
  readonly #list: List;
  readonly #onChange: () => void;
  readonly #observer = new MutationObserver((records) => this.#rowsMutated(records));
  readonly #specs = new WeakMap<Node, RowSpec>();
  #boxes = new Map<RowElement, DeclaredRowBox>();
  #isStale = true;
  /** Absent while there are no rows, and where nothing has a size. */
  #far: FarRows | undefined;
  /** The role that the rows were last given. */
  #role: string | null | undefined;

  constructor(list: List, onChange: () => void) {
    this.#list = list;
    this.#onChange = onChange;
  }

  /** Notes that rows have been added, removed or moved. With `row`, it notes that this row itself has changed. */
  invalidate(row?: Node): void {
    if (row) this.#specs.delete(row);
    this.#isStale = true;
    this.#onChange();
  }

  /** The rows in their order, if anything about them has changed since the last call. */
  takeChanges(): RowSpec[] | undefined {
    const { ownerDocument } = this.#list.element;
    const hasMoved = this.#far !== undefined && this.#far.document !== ownerDocument;
    if (!this.#isStale && !hasMoved) return undefined;
    this.#isStale = false;
    this.#role = undefined;
    const rows = [...this.#list.element.children].filter((child) => rowElements.has(child)) as RowElement[];
    const old = this.#boxes;
    this.#boxes = new Map(rows.map((row) => [row, this.#boxFor(row, old.get(row))]));
    for (const [row, box] of old) if (!this.#boxes.has(row)) box.release();
    if (hasMoved || rows.length === 0) this.#stopFarRows();
    const view = ownerDocument.defaultView;
    if (view && rows.length && hasLayout())
      this.#far ??= new FarRows(this.#list, view, () => this.#boxes.forEach((box) => box.restyle(this.#far)));
    for (const [row, box] of this.#boxes)
      if (hasMoved || box !== old.get(row) || !this.#specs.has(row)) box.restyle(this.#far);
    return rows.map((row) => {
      const spec = this.#specs.get(row) ?? this.#describe(row);
      this.#specs.set(row, spec);
      return spec;
    });
  }

  /** Called when the list is on screen and at rest. Screen readers see parked rows, so those need the role of an entry too. */
  rested(): void {
    this.#far?.update();
    const role = this.#far && this.#list.viewport.track.group.getAttribute('role');
    if (role === this.#role) return;
    this.#role = role;
    const itemRole = { list: 'listitem', feed: 'article', listbox: 'option' }[role ?? ''];
    for (const [row, { roleElement }] of this.#boxes)
      if (itemRole && roleElement && !row.hasAttribute('role'))
        setManagedAttribute(roleElement, 'role', itemRole);
  }

  /** Stops positioning and hiding the row elements, until the next `takeChanges`. */
  release(): void {
    for (const box of this.#boxes.values()) box.release();
    this.#boxes.clear();
    this.#stopFarRows();
    this.#isStale = true;
  }

  #boxFor(row: RowElement, box: DeclaredRowBox | undefined): DeclaredRowBox {
    if (box && box === DeclaredRowBox.of(row)) return box;
    this.#observer.observe(row, { childList: true, attributeFilter: ['id'] });
    return new DeclaredRowBox(row);
  }

  #rowsMutated(records: MutationRecord[]): void {
    for (const record of records) {
      if (isAuthorsChange(record) && record.target.parentNode === this.#list.element)
        this.invalidate(record.target);
    }
  }

  #stopFarRows(): void {
    this.#far?.stop();
    this.#far = undefined;
  }

  #describe(row: RowElement): RowSpec {
    const id = row.id || undefined;
    const common = {
      element: row,
      id,
      sticky: row.sticky,
      hideEmpty: row.hideEmpty,
      span: row.fullSpan ? 'all' : row.span,
    };
    const view = row.view ?? findTemplates(row)['item'];
    const src = row.data === undefined ? row.src : undefined;
    if (view) {
      const http = src && this.#list.require('http', 'the src of a row');
      const load =
        http && (({ signal }: DataContext) => http.fetchDocument(this.#list, src, row.baseURI, signal));
      return { ...common, view, data: load || row.data, origin: `${id}\n${src}` };
    }
    const hasChildren = [...row.childNodes].some((node) =>
      node.nodeType === Node.ELEMENT_NODE
        ? !isCell(node) && !isTemplate(node)
        : node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim(),
    );
    const lacksView = !hasChildren && (src || row.data !== undefined);
    const fault = lacksView
      ? missingView(id, 'Give it a <template> child, or set its view property.')
      : undefined;
    return { ...common, view: LIVE_CHILDREN, fault };
  }
}
