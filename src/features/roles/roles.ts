import type { Binding } from '../../core/cells/binding.js';
import type { Cell } from '../../core/cells/cell.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { authorsOwn, setOwn } from '../../core/list/own-attributes.js';

const ITEM_ROLES: Record<string, string | undefined> = {
  list: 'listitem',
  feed: 'article',
  listbox: 'option',
};
/** With one of these on the element, there is still room for a list inside. */
const CONTAINERS = /^(group|region|main|navigation|complementary|search|form|tabpanel|application)$/;
const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';

/** What holds for all the entries of a list. */
interface Common {
  readonly role: string | undefined;
  readonly size: number;
  readonly kind: string | undefined;
  /** Whether the list's role is its author's. */
  readonly isAuthors: boolean;
  readonly isListbox: boolean;
  readonly hasSelection: boolean;
}

/** For a cell that last showed an ordinary item, what it was described with. */
const plainly = new WeakMap<Element, Common | undefined>();

/** Tells assistive technology what the list is, and where each entry stands among all of them, drawn or not. */
export class Roles implements Behavior {
  readonly #list: List;
  #noticeSlot: HTMLElement | undefined;
  #common: Common | undefined;
  readonly #names = new WeakMap<Binding, string | undefined>();

  constructor(list: List) {
    this.#list = list;
  }

  drawn(): void {
    const { element, content, viewport, holdsRows, labels } = this.#list;
    const selection = this.#list.api('selection')?.of(this.#list);
    const { group } = viewport.track;
    const authors = authorsOwn(element, 'role');
    const isAuthors = authors !== undefined && !CONTAINERS.test(authors);
    const own = selection ? 'listbox' : holdsRows && content.canLoad ? 'feed' : 'list';
    const role = isAuthors ? authors : content.dataLength > 0 ? own : undefined;
    const name = authorsOwn(element, 'aria-label') ?? (element.label || undefined);
    const isNamed = name !== undefined || element.hasAttribute('aria-labelledby');
    const isListbox = role === 'listbox' && !isAuthors;

    setOwn(element, 'role', isNamed ? 'group' : undefined);
    setOwn(element, 'aria-label', name);
    setOwn(
      element,
      'aria-roledescription',
      isNamed && !holdsRows && !isAuthors ? labels.carousel : undefined,
    );
    setOwn(group, 'role', isAuthors ? undefined : role);
    setOwn(group, 'aria-label', isListbox ? (name ?? labels.listbox) : undefined);
    setOwn(group, 'aria-orientation', isListbox && viewport.axis.horizontal ? 'horizontal' : undefined);
    const { refresh, prepend, append } = content.loadStates;
    const isBusy =
      refresh.status === 'loading' || prepend.status === 'loading' || append.status === 'loading';
    const isMultiple = role === 'listbox' && element.selectionMode === 'multiple';
    for (const target of [element, group]) {
      const hasRole = (target === element) === isAuthors;
      setOwn(target, 'aria-busy', (hasRole && isBusy) || undefined);
      setOwn(target, 'aria-multiselectable', (hasRole && isMultiple) || undefined);
    }
    if (isListbox && !this.#noticeSlot) this.#noticeSlot = addNoticeSlot(group);

    const isPager = !holdsRows && (element.snap === 'page' || element.loop || element.autoplay);
    const old = this.#common;
    const common: Common = {
      role: ITEM_ROLES[role ?? ''],
      size: content.isOpenEnded ? -1 : content.dataLength,
      kind: isPager ? labels.slide : undefined,
      isAuthors,
      isListbox,
      hasSelection: selection !== undefined,
    };
    const isSame =
      old && (Object.keys(common) as (keyof Common)[]).every((name) => common[name] === old[name]);
    this.#common = isSame ? old : common;
    for (const cell of viewport.cells.all) this.#describe(cell, this.#common);
  }

  /** Names cost a search, so they wait for a rest. */
  settled(): void {
    const { viewport } = this.#list;
    const common = this.#common;
    if (viewport.scroller.isMoving || common?.role !== 'article') return;
    for (const cell of viewport.cells.all) {
      const heading = cell.box.querySelector(HEADING)?.textContent?.replace(/\s+/g, ' ').trim();
      const name = heading || [...cell.nestedLists.lists][0]?.element.getAttribute('aria-label');
      this.#names.set(cell.binding, name ?? undefined);
      this.#describe(cell, common);
    }
  }

  #describe(cell: Cell, common: Common): void {
    const { content } = this.#list;
    const { binding, declaredBox, host, showsData } = cell;
    const { key, status } = binding.entry;
    // Where earlier items are still to come, nobody knows the position.
    const position = key === undefined || content.opensBackward ? undefined : binding.publicIndex + 1;
    const isSelected = common.hasSelection && showsData ? binding.actions.isSelected(binding) : undefined;
    const isPlain = showsData && !declaredBox && !common.isAuthors && !common.hasSelection;
    // This is all that changes as tiles are recycled, in every frame.
    if (isPlain && plainly.get(host) === common) {
      if (common.role === 'article') setOwn(host, 'aria-label', this.#names.get(binding));
      return setOwn(host, 'aria-posinset', common.role && position);
    }
    plainly.set(host, isPlain ? common : undefined);

    const { role, size, kind } = common;
    const target = declaredBox?.roleElement ?? host;
    const isOutside = common.isListbox && !showsData && !declaredBox;
    // Under a role of the author's, a view may bring the item's role itself.
    const bringsRole = declaredBox
      ? declaredBox.element.hasAttribute('role')
      : common.isAuthors && host.firstElementChild?.hasAttribute('role');
    const has = role !== undefined && !isOutside && !bringsRole;
    const attributes = {
      role: has ? role : undefined,
      'aria-label': has && role === 'article' ? this.#names.get(binding) : undefined,
      'aria-posinset': has ? position : undefined,
      'aria-setsize': has && key !== undefined ? size : undefined,
      'aria-roledescription': has && role === 'listitem' && key !== undefined ? kind : undefined,
      'aria-selected': has && role === 'option' ? isSelected : undefined,
      'aria-busy': (has && (status === 'loading' || status === 'placeholder')) || undefined,
      slot: isOutside ? 'notice' : undefined,
    };
    for (const [name, value] of Object.entries(attributes)) {
      setOwn(target, name, value);
      // The same element may have stood for an entry itself before it went into a declared row.
      if (target !== host) setOwn(host, name, undefined);
    }
  }
}

/** A listbox may hold nothing but options, so spinners and errors go beside it. */
function addNoticeSlot(group: Element): HTMLElement {
  const slot = Object.assign(document.createElement('slot'), { name: 'notice' });
  group.after(slot);
  return slot;
}
