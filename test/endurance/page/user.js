// The steps of a session. Each tells the model what it should lead to.
import { KEPT_ITEMS } from './app.js';
import { checkAgainstModel, checkSoundness } from './checks.js';
import { frame, frames, standstill } from './clock.js';
import { MAX_SIZE } from './model.js';
import { carouselIn, demand, directionOf, read, SLACK } from './screen.js';

const MAX_RETRIES = 60;

/** One of the items on screen. */
function pick(list, nth) {
  const cells = read(list).visible.filter(({ id, element }) => id && !element.inert);
  return cells[nth % cells.length];
}

/** One of the rows on screen, and one of its tiles or else that row again. */
function pickInnermost(list, nth) {
  const row = pick(list, nth);
  return [row, carouselIn(row) ? pick(carouselIn(row), nth) : row];
}

async function scrollBy(list, { by, times, wheel }) {
  const { side, sign } = directionOf(list);
  for (let i = 0; i < times; i++) {
    if (wheel) list.dispatchEvent(new WheelEvent('wheel', { bubbles: true }));
    list.scrollBy({ [side]: sign * by });
    await frame();
  }
}

/** The item that a key leads to, where that is plain to see. */
function targetOf({ list, model, scene }, key, times) {
  const { isCarousel, sign } = directionOf(list);
  const way = sign * (isCarousel ? { ArrowRight: 1, ArrowLeft: -1 } : { ArrowDown: 1, ArrowUp: -1 })[key];
  // A pager takes the focus along as it moves.
  const isLine = scene.name === 'flat' || (isCarousel && scene.snap !== 'page');
  if (!isLine || scene.source !== 'array' || !model.focus.id || !way) return undefined;
  const from = model.indexOf(model.focus.id);
  // From a pinned item, the next is the first that it leaves free.
  if (way > 0 && model.items.slice(from, from + times).some(({ sticky }) => sticky)) return undefined;
  // An item that is longer than the viewport is first scrolled through.
  const size = isCarousel ? list.clientWidth : list.clientHeight;
  return size > MAX_SIZE ? model.items[from + way * times]?.id : undefined;
}

/** What would be copied, and what the selection holds in the document. */
function selectedText() {
  const selection = getSelection();
  const held = selection.rangeCount > 0 ? selection.getRangeAt(0) : '';
  return JSON.stringify([selection, held].map((text) => String(text).replace(/\s+/g, ' ').trim()));
}

function textNodesIn(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) if (walker.currentNode.data.trim()) nodes.push(walker.currentNode);
  return nodes;
}

export const STEPS = {
  scroll({ list, model }, step) {
    model.moved();
    return scrollBy(list, step);
  },

  /** From a rest at the end, this leaves it for good. */
  lookBack({ list, model, scene }, step) {
    const isLong = list.scrollHeight + list.scrollWidth > list.clientHeight + list.clientWidth + 20;
    const leaves = model.isAtEnd && isLong && !(scene.name === 'carousel' && scene.snap);
    model.moved();
    if (leaves) model.isAtEnd = false;
    return scrollBy(list, step);
  },

  sideways({ list, model, promises }, step) {
    const cell = pick(list, step.nth);
    if (!carouselIn(cell)) return;
    model.carouselPlaces.delete(cell.id);
    // A wheel anywhere in the wall takes over from a jump that is under way.
    if (step.wheel && promises > 0) model.moved();
    return scrollBy(carouselIn(cell), step);
  },

  /** A click on the scrollbar's track. */
  leap({ list, model }, { percent }) {
    const { isCarousel, side, sign } = directionOf(list);
    const room = isCarousel ? list.scrollWidth - list.clientWidth : list.scrollHeight - list.clientHeight;
    model.moved();
    list.scrollTo({ [side]: (sign * room * percent) / 100 });
    return frame();
  },

  jump(app, { percent, align, behavior }) {
    const { list, model, source } = app;
    const index = Math.floor(((model.items.length - 1) * percent) / 100);
    const isThere = model.isLoaded && source.hasAllPlaces && model.items.length > 0;
    model.moved(isThere ? { id: model.items[index].id } : undefined);
    app.track(list.scrollToIndex(index, { align, behavior }));
  },

  /** A carousel's buttons. From a rest, they bring in the first tile that was not wholly in view. */
  turn(app, { way }) {
    const { list, model } = app;
    const { drawn, size } = read(list);
    const next =
      way > 0
        ? drawn.find(({ end }) => end > size + 2 * SLACK)
        : drawn.findLast(({ start }) => start < -2 * SLACK);
    const isKnown = model.place?.start !== undefined && model.isLoaded && size > MAX_SIZE && !list.hidden;
    model.moved(isKnown && next?.id && !app.scene.hasSticky ? { id: next.id } : undefined);
    app.track(way > 0 ? list.next() : list.previous());
  },

  resize({ list, model }, { width, height }) {
    Object.assign(list.style, { width: `${width}px`, height: `${height}px` });
    model.unsettled();
    model.carouselPlaces.clear();
  },

  /** Until the next `hide` or `rest`. */
  hide({ list, model }) {
    list.hidden = !list.hidden;
    model.focus = undefined;
    return frame();
  },

  async remount({ list, model }, { wait }) {
    list.remove();
    model.focus = undefined;
    await frames(wait);
    document.body.append(list);
  },

  /** Chrome swaps each text node for two `<font>` elements. The words stay here, so that the checks can still read them. */
  translate({ list }) {
    for (const node of textNodesIn(list).filter(({ parentNode }) => parentNode.localName !== 'font')) {
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).textContent = node.data;
      node.replaceWith(font);
    }
  },

  /** Selects the text of an item and of up to `more` after it, and scrolls. With `keeps`, later steps find it selected. */
  async selectText({ list, model, scene, source }, { nth, more, keeps, times, ...scrolling }) {
    const first = pick(list, nth);
    if (!first) return;
    // Other text rightly comes between two items as tiles are drawn, a loop turns or a pinned header is left behind.
    const reach = scene.name === 'wall' || scene.loops || scene.hasSticky ? 0 : more;
    const lastId = model.items[model.indexOf(first.id) + reach]?.id;
    const last = read(list).visible.find(({ id }) => id === lastId) ?? first;
    const [[from], [to]] = [first, last].map(({ content }) => textNodesIn(content));
    getSelection().setBaseAndExtent(from, 0, to, to.length);
    const text = selectedText();
    // An item whose data is dropped has no text left to show.
    const mayBeDropped =
      (source.dropsPages && model.items.length > KEPT_ITEMS) ||
      (source.hasRows && scene.keepRows < model.items.length);
    const check = () =>
      demand(
        mayBeDropped || selectedText() === text,
        read(list),
        `The selected text has changed: ${text} is now ${selectedText()}.`,
      );
    await frame();
    model.moved();
    for (let i = 0; i < times; i++) {
      await scrollBy(list, { ...scrolling, times: 1 });
      check();
    }
    await standstill();
    check();
    if (!keeps) getSelection().removeAllRanges();
  },

  /** A router's Back: a new element with the same `state-key` takes the list's place, and loads everything again. */
  async back(app, { wait }) {
    const { list, model, scene, source } = app;
    const { visible } = read(list);
    const showsFocus = visible.some(({ id, element }) => id && element.contains(document.activeElement));
    // With any other source, the focus has to wait for its item, which may fail.
    if (scene.source !== 'array' || !showsFocus) model.focus = undefined;
    // Masonry deals its lanes afresh. So does a grid without counts, whose indices start at the first loaded page.
    const isRearranged = scene.name === 'masonry' || (scene.name === 'grid' && source.hasOwnIndices);
    // A list that was at its end returns to the end, which without counts is that of the pages loaded by then.
    if (scene.sticksToEnd && model.isAtEnd !== false && !source.hasAllPlaces) model.moved();
    else if (isRearranged && visible.some(({ id }) => id)) {
      model.unsettled();
      model.neighbourhood = visible.map(({ id }) => id);
    }
    model.notes.clear();
    model.isLoaded = false;
    list.remove();
    if (wait) await frames(wait);
    dispatchEvent(new PopStateEvent('popstate'));
    app.createList();
    app.list.style.cssText = list.style.cssText;
    app.source.show();
    document.body.append(app.list);
  },

  reload(app, { nth }) {
    const { list, model, source } = app;
    const index = model.indexOf(pick(list, nth)?.id);
    if (index < 0) return;
    model.renew(index);
    model.isLoaded = false;
    if (source.hasRows) app.track(list.reload(model.items[index].id));
    else app.update();
  },

  refresh(app) {
    app.model.isLoaded = false;
    app.refresh();
  },

  reset(app) {
    // A carousel has no `reset`, and is just given other items.
    app.list.reset?.();
    app.model.startOver();
    app.open();
  },

  /** With `nth` it happens on screen, else anywhere. */
  edit(app, { how, nth, percent, count }) {
    const { list, model } = app;
    const onScreen = nth === null ? -1 : model.indexOf(pick(list, nth)?.id);
    const index = onScreen < 0 ? Math.floor((model.items.length * percent) / 100) : onScreen;
    model.edit(how, index, count);
    app.update(how === 'change' ? model.items[index] : undefined);
  },

  /** Edits an item on screen in the list alone. The server learns of it only after the result has been checked. */
  async liveEdit(app, { how, nth, count }) {
    const { list, model, scene, source } = app;
    const index = model.indexOf(pick(list, nth)?.id);
    const isPaged = Boolean(list.items?.insert);
    if (index < 0 || source.update || source.hasRows || (how === 'insert' && !isPaged)) return;
    const { id } = model.items[index];
    const { place, items } = model;
    model.unedited = items;
    model.edit(how, how === 'insert' ? index + 1 : index, how === 'insert' ? count : 1);
    if (how === 'insert' && scene.name === 'flat' && !scene.sticksToEnd && !scene.hasSticky)
      model.place = place;
    const edits = {
      insert: () => list.items.insert(model.items.slice(index + 1, index + 1 + count), { after: id }),
      change: () => list.updateItem(id, model.items[index]),
      remove: () => (isPaged ? list.items.remove(id) : list.removeItem(id)),
    };
    demand(await edits[how](), read(list), `The list does not know an item on screen: ${id}.`);
    await STEPS.rest(app, { retries: true });
    model.unedited = undefined;
    STEPS.refresh(app);
  },

  /** New messages, or history. Neither moves a reader who is not at the end. */
  extend(app, { isHistory, count }) {
    const { model, scene, source } = app;
    const { place, isAtEnd } = model;
    // A carousel that snaps to centres may rest at its start with none centred. Once that is not its start, it has to snap.
    const mustSnap = isHistory && scene.snap === 'center' && place?.id === model.items[0]?.id;
    model.edit('insert', isHistory ? 0 : model.items.length, count);
    // History shifts what a server has in each page, and which items share a line. Masonry closes gaps after any change.
    const isStill = isHistory ? source.update && app.list.layout === 'linear' : scene.name !== 'masonry';
    if (scene.sticksToEnd && isAtEnd === false && isStill)
      Object.assign(model, { place: mustSnap ? undefined : place, isAtEnd });
    app.update();
  },

  note({ list, model }, { nth }) {
    const cell = pick(list, nth);
    if (!cell || !model.isLoaded) return;
    model.notes.set(cell.id, `note on ${cell.id}`);
    cell.content.dispatchEvent(new CustomEvent('note', { detail: model.notes.get(cell.id) }));
  },

  select({ list, model, scene }, { nth, selects, byClick }) {
    const [row, cell] = pickInnermost(list, nth);
    if (!scene.selects || !cell || model.indexOf(row.id) < 0 || !model.isLoaded) return;
    const { selection } = cell.element.parentElement;
    if (byClick && selection.has(cell.id) !== selects)
      cell.content.dispatchEvent(new MouseEvent('click', { bubbles: true, ctrlKey: true }));
    else selection.setSelected([cell.id], selects);
    model.selected.set(cell.id, selects);
  },

  async keys({ list, model, scene }, { nth, key, times, repeat }) {
    if (!model.focus) {
      const [, cell] = pickInnermost(list, nth);
      if (!cell) return;
      (cell.content.matches('button') ? cell.content : cell.element).focus({ preventScroll: true });
      if (!list.contains(document.activeElement)) return;
      model.focus = { id: cell.id };
    }
    const id = targetOf({ list, model, scene }, key, times);
    model.focus = { id };
    model.moved(id && { id });
    model.carouselPlaces.clear();
    for (let i = 0; i < times; i++) {
      const options = { key, repeat: repeat && i > 0, bubbles: true, composed: true, cancelable: true };
      const { activeElement } = document;
      (activeElement.shadowRoot?.activeElement ?? activeElement).dispatchEvent(
        new KeyboardEvent('keydown', options),
      );
      await frame();
    }
  },

  /** With `retries`, the reader retries until nothing has failed. */
  async rest(app, { retries }) {
    const { list, model, server } = app;
    list.hidden = false;
    await standstill();
    checkSoundness(app);
    if (!retries) return;
    for (let round = 0; app.failuresRetried !== server.failures || hasFailure(list); round++) {
      if (round === MAX_RETRIES) throw new Error(`Retrying does not help.\n  ${list.innerText}`);
      app.failuresRetried = server.failures;
      list.retry();
      await standstill();
      checkSoundness(app);
    }
    model.isLoaded = true;
    checkAgainstModel(app);
  },
};

/** Rows and carousels keep a failure for when the reader comes back to them. */
function hasFailure(list) {
  const lists = [list, ...list.querySelectorAll('jubako-carousel')];
  return (
    list.querySelector('[role=alert]') !== null ||
    lists.some(({ loadStates }) => Object.values(loadStates).some(({ error }) => error))
  );
}
