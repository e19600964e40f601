import { NestedLists } from './nested-lists.js';

/** The state in a cell's DOM that binding another item would not reset. */
export interface ContentState {
  /** The state of the form controls, serialized for comparison. */
  controls: string;
  images?: HTMLImageElement[];
  /** Custom elements, which may render later than they are bound. */
  components?: { isUpdatePending?: boolean }[];
  /**
   * Whether there is a video, audio or iframe element, which rules out reuse. A media element ignores a changed
   * `<source>`, and changing an iframe's `src` adds an entry to the session history.
   */
  hasPlayer?: boolean;
}

/** Inspects a cell's content, through open shadow roots. It skips nested lists, which inspect their own cells. */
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
 * A browser keeps showing an image's old picture until the new one has loaded. So the images of a recycled cell are
 * observed, and the old picture is cleared when their source changes, whether now or in a later render.
 */
export function watchReusedImages(images: readonly HTMLImageElement[]): void {
  observer ??= new MutationObserver(dropOldPictures);
  for (const image of images) {
    if (reusedImages.has(image)) continue;
    reusedImages.add(image);
    observer.observe(pictureOf(image), { attributeFilter: SOURCE_ATTRIBUTES, subtree: true });
  }
}

/** Clears the old pictures of the images bound so far. Done after measuring, it would make the browser lay them out twice. */
export function dropOldPicturesNow(): void {
  const records = observer?.takeRecords();
  if (records?.length) dropOldPictures(records);
}

function pictureOf(image: Element): Element {
  return image.parentElement?.localName === 'picture' ? image.parentElement : image;
}

function dropOldPictures(records: MutationRecord[]): void {
  for (const picture of new Set(records.map(({ target }) => pictureOf(target as Element)))) {
    const elements = picture.localName === 'picture' ? [...picture.children] : [picture];
    if (!reusedImages.delete(elements.find(({ localName }) => localName === 'img') ?? picture)) continue;
    // A browser clears an image at once only when it has no source at all, so remove the sources and set them again.
    const sources = elements.flatMap((element) =>
      SOURCE_ATTRIBUTES.map((name) => [element, name, element.getAttribute(name)] as const),
    );
    for (const [element, name] of sources) element.removeAttribute(name);
    for (const [element, name, value] of sources) if (value !== null) element.setAttribute(name, value);
  }
  // These changes are our own.
  observer?.takeRecords();
}
