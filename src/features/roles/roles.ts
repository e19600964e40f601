import type { Binding } from '../../core/cells/binding.js';
import type { Cell } from '../../core/cells/cell.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { authorAttribute, setManagedAttribute } from '../../core/list/managed-attributes.js';
import { createElement } from '../../core/views/create-element.js';
import { describeGrid } from './grid-positions.js';

const ITEM_ROLES: Record<string, string | undefined> = {
  list: 'listitem',
  feed: 'article',
  listbox: 'option',
};
/** If the author gives the element one of these roles, the list's own role can still be nested inside it. */
const CONTAINERS = /^(group|region|main|navigation|complementary|search|form|tabpanel|application)$/;
const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';

/** The ARIA values that all the entries of a list share. */
interface SharedAria {
  readonly role: string | undefined;
  readonly size: number;
  readonly roleDescription: string | undefined;
  /** Whether the author has set the list's role. */
  readonly hasAuthorRole: boolean;
  readonly isListbox: boolean;
  readonly hasSelection: boolean;
}

/** For each cell element that last showed an ordinary item, the shared values that its attributes were set from. */
const lastDescribedWith = new WeakMap<Element, SharedAria | undefined>();

/** Tells assistive technology what the list is, and each entry's position among all entries, drawn or not. */
export class Roles implements Behavior {
  readonly #list: List;
  #statusSlot: HTMLElement | undefined;
  #shared: SharedAria | undefined;
  readonly #names = new WeakMap<Binding, string | undefined>();

  constructor(list: List) {
    this.#list = list;
  }

  drawn(): void {
    const { element, content, viewport, holdsRows, labels } = this.#list;
    const selection = this.#list.api('selection')?.of(this.#list);
    const { group } = viewport.track;
    const authorRole = authorAttribute(element, 'role');
    const hasAuthorRole = authorRole !== undefined && !CONTAINERS.test(authorRole);
    // A declared tile keeps its own role, such as that of a link, so it cannot be an item of a list.
    const listRole = holdsRows || !content.rows?.length ? 'list' : undefined;
    const own = selection ? 'listbox' : holdsRows && content.canLoad ? 'feed' : listRole;
    const role = hasAuthorRole ? authorRole : content.dataLength > 0 ? own : undefined;
    const name = authorAttribute(element, 'aria-label') ?? (element.label || undefined);
    const isNamed = name !== undefined || element.hasAttribute('aria-labelledby');
    const isListbox = role === 'listbox' && !hasAuthorRole;

    setManagedAttribute(element, 'role', isNamed ? 'group' : undefined);
    setManagedAttribute(element, 'aria-label', name);
    setManagedAttribute(
      element,
      'aria-roledescription',
      isNamed && !holdsRows && !hasAuthorRole ? labels.carousel : undefined,
    );
    // A view with a role of its own means that the author has built the rows.
    const isGrid =
      role === 'grid' &&
      this.#list.scope?.memory.geometry.layout.lineOf !== undefined &&
      !element.querySelector('[role=row]');
    setManagedAttribute(group, 'role', isGrid ? 'row' : hasAuthorRole ? undefined : role);
    setManagedAttribute(group, 'aria-label', isListbox ? (name ?? labels.listbox) : undefined);
    setManagedAttribute(
      group,
      'aria-orientation',
      isListbox && viewport.axis.horizontal ? 'horizontal' : undefined,
    );
    const { refresh, prepend, append } = content.loadStates;
    const isBusy =
      refresh.status === 'loading' || prepend.status === 'loading' || append.status === 'loading';
    const isMultiple = role === 'listbox' && element.selectionMode === 'multiple';
    for (const target of [element, group]) {
      const hasRole = (target === element) === hasAuthorRole;
      setManagedAttribute(target, 'aria-busy', (hasRole && isBusy) || undefined);
      setManagedAttribute(target, 'aria-multiselectable', (hasRole && isMultiple) || undefined);
    }
    if (isListbox && !this.#statusSlot) this.#statusSlot = addStatusSlot(group);

    const isPager = !holdsRows && (element.snap === 'page' || element.loop || element.autoplay);
    const old = this.#shared;
    const shared: SharedAria = {
      role: isGrid ? 'gridcell' : ITEM_ROLES[role ?? ''],
      size: content.isOpenEnded ? -1 : content.dataLength,
      roleDescription: isPager ? labels.slide : undefined,
      hasAuthorRole,
      isListbox,
      hasSelection: selection !== undefined,
    };
    const isSame =
      old && (Object.keys(shared) as (keyof SharedAria)[]).every((name) => shared[name] === old[name]);
    this.#shared = isSame ? old : shared;
    for (const cell of viewport.cells.all) this.#describe(cell, this.#shared);
    if (isGrid || old?.role === 'gridcell') describeGrid(this.#list, isGrid);
  }

  /** Finding an article's name takes a DOM query, so names are only updated while the list is not scrolling. */
  settled(): void {
    const { viewport } = this.#list;
    const shared = this.#shared;
    if (viewport.scroller.isMoving || shared?.role !== 'article') return;
    for (const cell of viewport.cells.all) {
      const heading = cell.box.querySelector(HEADING)?.textContent?.replace(/\s+/g, ' ').trim();
      const name = heading || [...cell.nestedLists.lists][0]?.element.getAttribute('aria-label');
      this.#names.set(cell.binding, name ?? undefined);
      this.#describe(cell, shared);
    }
  }

  #describe(cell: Cell, shared: SharedAria): void {
    const { content } = this.#list;
    const { binding, declaredBox, host, showsData } = cell;
    const { key, status } = binding.entry;
    // While earlier items have yet to load, the position is unknown.
    const position = key === undefined || content.startsWithHeader ? undefined : binding.publicIndex + 1;
    const isSelected = shared.hasSelection && showsData ? binding.actions.isSelected(binding) : undefined;
    const isPlain = showsData && !declaredBox && !shared.hasAuthorRole && !shared.hasSelection;
    // Fast path: tiles are recycled in every frame of a scroll, and only their name and position change.
    if (isPlain && lastDescribedWith.get(host) === shared) {
      if (shared.role === 'article') setManagedAttribute(host, 'aria-label', this.#names.get(binding));
      return setManagedAttribute(host, 'aria-posinset', shared.role && position);
    }
    lastDescribedWith.set(host, isPlain ? shared : undefined);

    const { role, size, roleDescription } = shared;
    const target = declaredBox?.roleElement ?? host;
    const isOutside = shared.isListbox && !showsData && !declaredBox;
    // A declared row may have its own role. So may a view's root element, if the author has set the list's role.
    const hasOwnRole = declaredBox
      ? authorAttribute(declaredBox.element, 'role') !== undefined
      : shared.hasAuthorRole && host.firstElementChild?.hasAttribute('role');
    const takesRole = role !== undefined && !isOutside && !hasOwnRole;
    const isInSet = takesRole && role !== 'gridcell';
    const attributes = {
      role: takesRole ? role : undefined,
      'aria-label': takesRole && role === 'article' ? this.#names.get(binding) : undefined,
      'aria-posinset': isInSet ? position : undefined,
      'aria-setsize': isInSet && key !== undefined ? size : undefined,
      'aria-roledescription':
        takesRole && role === 'listitem' && key !== undefined ? roleDescription : undefined,
      'aria-selected': takesRole && role === 'option' ? isSelected : undefined,
      'aria-busy': (takesRole && (status === 'loading' || status === 'placeholder')) || undefined,
      slot: isOutside ? 'notice' : undefined,
    };
    for (const [name, value] of Object.entries(attributes)) {
      setManagedAttribute(target, name, value);
      // The cell's element may have had these attributes itself before it was reused inside a declared row.
      if (target !== host) setManagedAttribute(host, name, undefined);
    }
  }
}

/** A listbox may contain only options, so status entries such as spinners and errors go into a slot after it. */
function addStatusSlot(group: Element): HTMLElement {
  const slot = createElement('slot', { name: 'notice' });
  group.after(slot);
  return slot;
}
