import type { Cell } from '../viewport/cell.js';
import type { Behavior, List } from './behavior.js';
import { authorsOwn, setOwn } from './own-attributes.js';

const ITEM_ROLES: Record<string, string | undefined> = {
  list: 'listitem',
  feed: 'article',
  listbox: 'option',
};
/** With one of these on the element, there is still room for a list inside. */
const CONTAINERS = /^(group|region|main|navigation|complementary|search|form|tabpanel|application)$/;
const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';

/** Tells assistive technology what the list is, and where each entry stands among all of them, drawn or not. */
export class Roles implements Behavior {
  readonly #list: List;
  #noticeSlot: HTMLElement | undefined;
  #role: string | undefined;
  /** What was last written for each cell, in short. */
  readonly #written = new WeakMap<Element, string>();

  constructor(list: List) {
    this.#list = list;
  }

  drawn(): void {
    const { element, content, viewport, holdsRows, labels, selection } = this.#list;
    const { group } = viewport.stage;
    const authors = authorsOwn(element, 'role');
    const isAuthors = authors !== undefined && !CONTAINERS.test(authors);
    const own = selection ? 'listbox' : holdsRows && content.canLoad ? 'feed' : 'list';
    const role = (this.#role = isAuthors ? authors : content.dataLength > 0 ? own : undefined);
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
    setOwn(
      isAuthors ? element : group,
      'aria-multiselectable',
      (role === 'listbox' && element.selectionMode === 'multiple') || undefined,
    );
    const { refresh, prepend, append } = content.loadStates;
    const isBusy =
      refresh.status === 'loading' || prepend.status === 'loading' || append.status === 'loading';
    setOwn(isAuthors ? element : group, 'aria-busy', isBusy || undefined);
    if (isListbox && !this.#noticeSlot) this.#noticeSlot = addNoticeSlot(group);

    const size = content.isOpenEnded ? -1 : content.dataLength;
    const isPager = !holdsRows && (element.snap === 'page' || element.loop || element.autoplay);
    const itemRole = ITEM_ROLES[role ?? ''];
    for (const cell of viewport.cells.all) {
      // Under a role of the author's, a view may bring the item's role itself.
      const bringsRole = isAuthors && cell.host.firstElementChild?.hasAttribute('role');
      const isOutside = isListbox && !cell.showsData && !cell.seat;
      this.#describe(
        cell,
        bringsRole || isOutside ? undefined : itemRole,
        size,
        isPager ? labels.slide : undefined,
        isOutside,
      );
    }
  }

  /** Names cost a search, so they wait for a rest. */
  settled(): void {
    const { viewport } = this.#list;
    if (viewport.scroller.isMoving || this.#role !== 'feed') return;
    for (const cell of viewport.cells.all) {
      const heading = cell.box.querySelector(HEADING)?.textContent?.replace(/\s+/g, ' ').trim();
      const name = heading || [...cell.nest.lists][0]?.element.getAttribute('aria-label');
      setOwn(cell.seat?.frame ?? cell.host, 'aria-label', name ?? undefined);
    }
  }

  #describe(
    cell: Cell,
    role: string | undefined,
    size: number,
    kind: string | undefined,
    isOutside: boolean,
  ): void {
    const { content, selection } = this.#list;
    const { binding, seat, host } = cell;
    const { key, status } = binding.entry;
    // Where earlier items are still to come, nobody knows the position.
    const position = key === undefined || content.opensBackward ? undefined : binding.publicIndex + 1;
    const isSelected = selection && cell.showsData ? selection.shows(binding) : undefined;
    const target = seat?.frame ?? host;
    const summary = `${role} ${position} ${size} ${kind} ${isSelected} ${status} ${isOutside} ${seat?.element.role}`;
    if (this.#written.get(target) === summary) return;
    this.#written.set(target, summary);
    const has = role !== undefined && !seat?.element.role;
    const attributes = {
      role: has ? role : undefined,
      'aria-label': undefined,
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
    if (target !== host) this.#written.delete(host);
  }
}

/** A listbox may hold nothing but options, so spinners and errors go beside it. */
function addNoticeSlot(group: Element): HTMLElement {
  const slot = Object.assign(document.createElement('slot'), { name: 'notice' });
  group.after(slot);
  return slot;
}
