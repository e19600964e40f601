// The steps of a session. Each tells the model what it should lead to.
import { checkAgainstModel, checkSoundness } from './checks.js';
import { frame, frames, standstill } from './clock.js';
import { MAX_SIZE } from './model.js';
import { carouselIn, directionOf, read, SLACK } from './screen.js';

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

  sideways({ list, model }, step) {
    const cell = pick(list, step.nth);
    if (!carouselIn(cell)) return;
    model.carouselPlaces.delete(cell.id);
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

  /** New messages, or history. Neither moves a reader who is not at the end. */
  extend(app, { isHistory, count }) {
    const { model, scene, source } = app;
    const { place, isAtEnd } = model;
    model.edit('insert', isHistory ? 0 : model.items.length, count);
    // History shifts what a server has in each page, and which items share a line. Masonry closes gaps after any change.
    const isStill = isHistory ? source.update && app.list.layout === 'linear' : scene.name !== 'masonry';
    if (scene.sticksToEnd && isAtEnd === false && isStill) Object.assign(model, { place, isAtEnd });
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
