// The steps of a session. Each tells the model what it should lead to.
import { checkAgainstModel, checkSoundness } from './checks.js';
import { frame, frames, standstill } from './clock.js';
import { MAX_SIZE } from './model.js';
import { carouselIn, read } from './screen.js';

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

async function scrollBy(list, side, { by, times, wheel }) {
  for (let i = 0; i < times; i++) {
    if (wheel) list.dispatchEvent(new WheelEvent('wheel', { bubbles: true }));
    list.scrollBy({ [side]: by });
    await frame();
  }
}

export const STEPS = {
  scroll({ list, model }, step) {
    model.place = undefined;
    return scrollBy(list, 'top', step);
  },

  sideways({ list, model }, step) {
    const cell = pick(list, step.nth);
    if (!carouselIn(cell)) return;
    model.carouselPlaces.delete(cell.id);
    return scrollBy(carouselIn(cell), 'left', step);
  },

  /** A click on the scrollbar's track. */
  leap({ list, model }, { percent }) {
    model.place = undefined;
    list.scrollTop = ((list.scrollHeight - list.clientHeight) * percent) / 100;
    return frame();
  },

  jump(app, { percent, align, behavior }) {
    const { list, model, source } = app;
    const index = Math.floor(((model.items.length - 1) * percent) / 100);
    const isThere = model.isLoaded && source.hasAllPlaces && index >= 0;
    model.place = isThere ? { id: model.items[index].id } : undefined;
    app.track(list.scrollToIndex(index, { align, behavior }));
  },

  resize({ list, model }, { width, height }) {
    Object.assign(list.style, { width: `${width}px`, height: `${height}px` });
    model.place = undefined;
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

  reset({ list, model, source }) {
    list.reset();
    model.startOver();
    source.show();
  },

  /** With `nth` it happens on screen, else anywhere. */
  edit(app, { how, nth, percent, count }) {
    const { list, model } = app;
    const onScreen = nth === null ? -1 : model.indexOf(pick(list, nth)?.id);
    const index = onScreen < 0 ? Math.floor((model.items.length * percent) / 100) : onScreen;
    model.edit(how, index, count);
    app.update(how === 'change' ? model.items[index] : undefined);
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
    const way = { ArrowDown: 1, ArrowUp: -1 }[key];
    const isPlain = scene.name === 'flat' && scene.source === 'array' && model.focus.id && way;
    const index = isPlain ? model.indexOf(model.focus.id) + way * times : -1;
    // An item that is longer than the viewport is first scrolled through.
    const id = list.clientHeight > MAX_SIZE ? model.items[index]?.id : undefined;
    model.focus = { id };
    model.place = id && { id };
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
