import { hasLayout } from '../viewport/frames.js';

type TextNode = readonly [node: Node, parent: Node, previous: Node | null, next: Node | null];

/** A record of a cell's DOM. A later record that differs shows state that binding another item would not reset. */
export interface ContentState {
  /** The markup, and the state of the form controls, which markup does not show. */
  text: string;
  /** A view writes to the nodes that it made. A translator or an extension may have swapped them for others. */
  readonly textNodes: TextNode[];
  images?: HTMLImageElement[];
  /** Custom elements other than lists. They may render later than they are bound. */
  components?: (Element & { isUpdatePending?: boolean })[];
  /**
   * Whether there is a video, audio or iframe element, which rules out reuse. A media element ignores a changed
   * `<source>`, and changing an iframe's `src` adds an entry to the session history.
   */
  hasPlayer?: boolean;
  /** A canvas keeps its pixels, and no markup shows them. */
  hasCanvas?: boolean;
}

/** Records a cell's content, through open shadow roots. It skips `lists`, which inspect their own cells. */
export function inspectContent(host: HTMLElement, lists: readonly Element[]): ContentState {
  // The browser's own serializer is much the quickest, but it cannot leave out a list.
  const isSerialized = lists.length === 0;
  const found: ContentState = { text: host.className + (isSerialized ? host.innerHTML : ''), textNodes: [] };
  const visit = (parent: Node, isRecorded: boolean): void => {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const element = node as Element;
      const name = element.localName;
      if (!name && node.nodeType === Node.TEXT_NODE)
        found.textNodes.push([node, parent, node.previousSibling, node.nextSibling]);
      // A list writes its own attributes and cells, but never these two.
      if (lists.includes(element)) {
        found.text += `${element.className}${element.getAttribute('style')}`;
        continue;
      }
      if (!isRecorded)
        found.text += name
          ? [name, ...[...element.attributes].map((each) => each.name + each.value)].join()
          : node.nodeValue;
      if (!name) continue;
      if (name === 'img') (found.images ??= []).push(element as HTMLImageElement);
      else if (name === 'video' || name === 'audio' || name === 'iframe') found.hasPlayer = true;
      else if (name === 'canvas') found.hasCanvas = true;
      else if (name === 'input' || name === 'textarea' || name === 'select') {
        const { value, checked, indeterminate, validity } = element as HTMLInputElement;
        // Submitting a form marks all its controls as used. `:is` lets a browser ignore the selectors that it lacks.
        const wasUsed = hasLayout() && element.matches(':is(:user-valid,:user-invalid)');
        found.text += [checked, indeterminate, validity.customError, wasUsed, value].join();
      } else if (name.includes('-')) {
        (found.components ??= []).push(element);
        if (element.shadowRoot) visit(element.shadowRoot, false);
      }
      visit(element, isRecorded);
    }
  };
  visit(host, isSerialized);
  return found;
}

const OWN_ATTRIBUTE = /^(class|style|tabindex|role|aria-|slot|inert)/;
const OWN_STYLE = /^(transform|top|right|bottom|left|grid-|margin-|min-|width|height)/;

/**
 * Whether a cell's own element has an attribute or a style that no list writes, as when a script has hidden an item by
 * way of its parent.
 */
export function hasOutsideMarkup(host: HTMLElement): boolean {
  for (let i = 0; i < host.style.length; i++) if (!OWN_STYLE.test(host.style.item(i))) return true;
  return !host.getAttributeNames().every((name) => OWN_ATTRIBUTE.test(name));
}

export function isSameContent(a: ContentState, b: ContentState): boolean {
  return a.text === b.text && a.textNodes.every(([node], i) => node === b.textNodes[i]?.[0]);
}

/**
 * Puts back each text node that a browser's translator has swapped for `<font>` elements, so that the view's next write
 * is seen. Returns false if a node is missing for any other reason.
 */
export function restoreText({ textNodes }: ContentState): boolean {
  let isWhole = true;
  for (const [node, parent, previous, next] of textNodes) {
    if (node.parentNode === parent) continue;
    const substitute = (): ChildNode | null => (previous ? previous.nextSibling : parent.firstChild);
    const canRestore =
      substitute()?.nodeName === 'FONT' &&
      [previous, next].every((each) => !each || each.parentNode === parent);
    isWhole &&= canRestore;
    if (!canRestore) continue;
    while (substitute() && substitute() !== next) substitute()?.remove();
    parent.insertBefore(node, next);
  }
  return isWhole;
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
