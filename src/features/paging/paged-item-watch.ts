import type {
  Entry,
  ItemWatch,
  LoadListener,
  ReaderWindow,
  ShownContents,
} from '../../core/content/entries.js';
import type { BaseList } from '../../paging/base-list.js';
import { NO_CONTENTS, pageAt } from '../../paging/contents.js';
import { keepHeaders } from './kept-headers.js';
import { PagedListWatch } from './paged-list-watch.js';

/** The part of showing items that only a paged list needs: its placeholders, its header and its dropped pages. */
export class PagedItemWatch extends PagedListWatch implements ItemWatch {
  readonly #pager: BaseList<unknown>;
  /** As last given to the list. */
  #contents: ShownContents = NO_CONTENTS;
  /** The latest revision that differs from `#contents` at most by pages loaded and dropped. */
  #pagedTo: object | undefined;
  #wasPaging = false;
  /** The position of the one placeholder that shows the spinner or the error on behalf of all visible placeholders. */
  #statusPosition: number | undefined;

  constructor(pager: BaseList<unknown>, onChange: (isEdit: boolean) => void, onLoad: LoadListener) {
    super(pager, () => onChange(this.#takeChange()), onLoad);
    this.#pager = pager;
  }

  get hasHeader(): boolean {
    const { pages, origin } = this.#contents;
    const first = pageAt(pages, -origin);
    return first !== undefined && !first.isKept && !this.#pager.loadStates.prepend.endReached;
  }

  read(sticky: readonly number[] | undefined): ShownContents {
    const { contents, loadStates } = this.#pager;
    // An edit, or a change that went unwatched, may have altered or moved a sticky item whose page is gone.
    const old = contents.revision === this.#pagedTo ? this.#contents : NO_CONTENTS;
    this.#pagedTo = contents.revision;
    this.#contents = sticky ? keepHeaders(contents, old, sticky, !loadStates.prepend.endReached) : contents;
    return this.#contents;
  }

  placeholderAt(index: number): Pick<Entry, 'status' | 'data'> {
    if (index - this.#contents.origin !== this.#statusPosition)
      return { status: 'placeholder', data: undefined };
    const error = this.#pager.faultAt(index);
    return { status: error ? 'error' : 'loading', data: error };
  }

  loadNear(window: ReaderWindow, offset: number): boolean {
    const { near, visible, firstWhole } = window;
    if (this.#contents.length === 0 && near.last < offset - 1) return false;
    this.open();
    this.want(window, offset);

    const { pages, origin, length } = this.#contents;
    const before = this.#statusPosition;
    const last = Math.min(visible.last - offset, length - 1);
    this.#statusPosition = undefined;
    for (let index = Math.max(0, visible.first - offset); index <= last; index++) {
      if (pageAt(pages, index - origin)) continue;
      this.#statusPosition = index - origin;
      if (index + offset >= firstWhole) break;
    }
    // The status has a size of its own, so moving it can bring the placeholder before it into full view, and moving it there
    // can push that out again. It stays rather than go back and forth without end.
    const mayStay = before !== undefined && before + origin <= last && !pageAt(pages, before);
    if (mayStay && this.#statusPosition === before - 1) this.#statusPosition = before;
    return this.#statusPosition !== before;
  }

  /** Returns whether the paged list's change is an edit, as opposed to pages being loaded or dropped. */
  #takeChange(): boolean {
    const { contents, loadStates } = this.#pager;
    const isEdit = !this.#wasPaging && contents.revision !== this.#contents.revision;
    this.#wasPaging = loadStates.prepend.status === 'loading' || loadStates.append.status === 'loading';
    if (!isEdit) this.#pagedTo = contents.revision;
    return isEdit;
  }
}
