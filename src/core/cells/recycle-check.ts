import { NestedLists } from './nested-lists.js';

/** What an element holds of its item that binding another item would not replace. */
export interface ContentState {
  /** The state of its form controls, as text that can be compared. */
  controls: string;
  images?: HTMLImageElement[];
  /** Custom elements, which may render later than they are bound. */
  components?: { isUpdatePending?: boolean }[];
  /** A player ignores a changed `<source>`, and a frame makes a changed `src` a step of the page's history. */
  hasPlayer?: boolean;
}

/** Looks through a cell and its open shadow roots. The cells of nested lists look after themselves. */
export function inspectContent(parent: ParentNode, found: ContentState = { controls: '' }): ContentState {
  for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
    const name = element.localName;
    if (name === 'img') (found.images ??= []).push(element as HTMLImageElement);
    else if (name === 'video' || name === 'audio' || name === 'iframe') found.hasPlayer = true;
    else if (name === 'input' || name === 'textarea' || name === 'select' || name === 'details') {
      const { value, checked, open } = element as HTMLInputElement & HTMLDetailsElement;
      found.controls += `${checked} ${open} ${value}\n`;
    } else if (name.includes('-')) {
      (found.components ??= []).push(element as { isUpdatePending?: boolean });
      if (element.shadowRoot) inspectContent(element.shadowRoot, found);
      if (element.lastElementChild && NestedLists.of(element.lastElementChild)) continue;
    }
    inspectContent(element, found);
  }
  return found;
}

const SOURCE_ATTRIBUTES = ['src', 'srcset'];
const reusedImages = new WeakSet<Element>();
let observer: MutationObserver | undefined;

/**
 * A browser goes on showing an image's old picture until the new one has loaded. Images that pass to another
 * item are watched, so that whenever their source changes, now or in a later render, the old picture is dropped.
 */
export function watchReusedImages(images: readonly HTMLImageElement[]): void {
  observer ??= new MutationObserver(dropOldPictures);
  for (const image of images) {
    if (reusedImages.has(image)) continue;
    reusedImages.add(image);
    observer.observe(pictureOf(image), { attributeFilter: SOURCE_ATTRIBUTES, subtree: true });
  }
}

function pictureOf(image: Element): Element {
  return image.parentElement?.localName === 'picture' ? image.parentElement : image;
}

function dropOldPictures(records: MutationRecord[]): void {
  for (const picture of new Set(records.map(({ target }) => pictureOf(target as Element)))) {
    const elements = picture.localName === 'picture' ? [...picture.children] : [picture];
    if (!reusedImages.delete(elements.find(({ localName }) => localName === 'img') ?? picture)) continue;
    // An image with no source at all is the one case that is cleared at once.
    const sources = elements.flatMap((element) =>
      SOURCE_ATTRIBUTES.map((name) => [element, name, element.getAttribute(name)] as const),
    );
    for (const [element, name] of sources) element.removeAttribute(name);
    for (const [element, name, value] of sources) if (value !== null) element.setAttribute(name, value);
  }
}
