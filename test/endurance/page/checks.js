// What has to hold at a rest.
import { checkSnapping, unroll } from './carousel-checks.js';
import { labelOf, tilesOf } from './model.js';
import { carouselIn, demand, isClose, read, SLACK } from './screen.js';
import { checkEndIsFollowed, checkPinning, isPinned } from './sticking-checks.js';

const shareLane = (a, b) => a.near < b.far - SLACK && b.near < a.far - SLACK;

/** Holds even while answers have failed. */
export function checkSoundness({ list, model, promises }) {
  const outer = read(list);
  demand(promises === 0, outer, 'A promise of the list has not settled.');
  demand(list.scrollState === 'idle', outer, `The list is still ${list.scrollState}.`);
  demand(!model.focus || list.contains(document.activeElement), outer, 'The focus has fallen to the body.');
  for (const screen of [outer, ...outer.visible.map(carouselIn).filter(Boolean).map(read)]) {
    for (const [n, a] of screen.visible.entries()) {
      demand(!a.content?.matches('.jubako-loading'), screen, 'A spinner is stuck.');
      const overlaps = (b) => shareLane(a, b) && b.start < a.end - SLACK && isPinned(a) === isPinned(b);
      const b = screen.visible.slice(n + 1).find(overlaps);
      demand(!b, screen, `Cells overlap: ${a.name} and ${b?.name}.`);
    }
  }
}

/** Holds once every failure has been retried with success. It notes the places that later rests have to keep. */
export function checkAgainstModel({ list, model, scene, source }) {
  const shown = read(list);
  if (model.items.length === 0)
    return demand(list.querySelector('.jubako-empty'), shown, 'The empty view is missing.');
  const screen = scene.hasSticky ? checkPinning(shown, model, scene, source) : shown;
  const { items, isRound } = unroll(screen, model, scene);
  // The one list that puts too few items at its end.
  const restsOnEnd = scene.sticksToEnd && !scene.isReversed && scene.name !== 'carousel';
  checkList({ ...screen, isRound, restsOnEnd }, items, scene.gap, scene.name);
  checkLabels(shown, items);
  checkSelection(shown, model);
  if (scene.sticksToEnd) checkEndIsFollowed(screen, model, source);
  if (scene.name === 'carousel' && scene.snap) checkSnapping(screen, model, scene, source, isRound);
  const focused = document.activeElement.querySelector('.item')?.dataset.id;
  demand(
    !model.focus?.id || focused === model.focus.id,
    screen,
    `The wrong item has the focus: ${focused}, not ${model.focus?.id}.`,
  );
  if (!source.hasOwnIndices) checkVisibleRange(screen, model, items);

  const { place } = model;
  // An item of which only a pixel showed may be rounded out of view, so a known start is all that is demanded of it.
  const candidates = [
    ...screen.visible,
    ...shown.visible,
    ...(place?.start === undefined ? [] : shown.drawn),
  ];
  const held = place && candidates.find(({ id }) => id === place.id);
  demand(!place || held, screen, `The reader's item is not on screen: ${place?.id}.`);
  demand(
    isClose(held?.start ?? 0, place?.start ?? held?.start ?? 0),
    screen,
    `The reader's item has moved: ${place?.id} was at ${place?.start}.`,
  );
  const isNear = !model.neighbourhood || shown.visible.some(({ id }) => model.neighbourhood.includes(id));
  demand(isNear, screen, `None of the reader's items is on screen: ${model.neighbourhood}.`);
  model.neighbourhood = undefined;
  model.place = { id: screen.visible[0].id, start: screen.visible[0].start };

  for (const cell of shown.visible) {
    const note = model.notes.get(cell.id);
    demand(!note || cell.content.readNote() === note, screen, `A view's state is lost: ${cell.id}.`);
    if (carouselIn(cell)) checkCarousel(read(carouselIn(cell)), cell.id, model, scene);
  }
}

function checkCarousel(screen, rowId, model, { gap, snap }) {
  const tiles = tilesOf(model.items[model.indexOf(rowId)]);
  checkList(screen, tiles, gap);
  checkLabels(screen, tiles);
  checkSelection(screen, model);
  const [{ id, start }] = screen.visible;
  const isAtEnd = Math.abs(screen.list.scrollLeft) >= screen.list.scrollWidth - screen.size - SLACK;
  demand(!snap || isAtEnd || isClose(start, 0), screen, 'A carousel rests between two tiles.');
  const old = model.carouselPlaces.get(rowId);
  const now = screen.drawn.find((cell) => cell.id === old?.id);
  const isKept = !old || (now && isClose(now.start, old.start));
  demand(isKept, screen, `A carousel has lost its place: ${old?.id} at ${old?.start}.`);
  model.carouselPlaces.set(rowId, { id, start });
}

function checkSelection(screen, { selected }) {
  for (const { id, content } of screen.visible) {
    const shown = content.hasAttribute('data-selected');
    const expected = selected.has(id) ? (selected.get(id) ?? shown) : false;
    const isRight = shown === expected && screen.list.selection.has(id) === expected;
    demand(isRight, screen, `The selection is wrong: ${id}.`);
  }
}

/** `items` are in the order of the screen, which in a loop is not the model's. */
function checkVisibleRange(screen, model, items) {
  const { visibleRange } = screen.list;
  const [first, last] = [visibleRange.first, visibleRange.last].map((n) => items.indexOf(model.items[n]));
  // An item that shows less than the slack may count or not.
  const touching = screen.drawn.filter(({ id, start, end }) => id && end > 0 && start < screen.size);
  const [sure, possible] = [screen.visible, touching].map((cells) =>
    cells.map(({ id }) => items.findIndex((item) => item.id === id)),
  );
  const isRight =
    [first, last].every((index) => possible.includes(index)) &&
    sure.every((index) => index >= first && index <= last);
  demand(isRight, screen, `visibleRange is wrong: ${visibleRange.first} to ${visibleRange.last}.`);
}

function checkLabels(screen, items) {
  for (const { id, name, content } of screen.visible) {
    const item = items.find((item) => item.id === id);
    demand(item, screen, `A cell shows something that is no item: ${name}.`);
    const label = (content.querySelector('.label') ?? content).textContent.trim();
    demand(label === labelOf(item), screen, `An item is out of date: ${label}.`);
  }
}

function checkList(screen, items, gap, layout) {
  demand(screen.visible.length > 0, screen, 'The screen is blank.');
  const cells = new Map();
  for (const cell of screen.drawn) {
    const index = items.findIndex(({ id }) => id === cell.id);
    demand(index < 0 || !cells.has(index), screen, `An item is drawn twice: ${cell.id}.`);
    if (index >= 0) cells.set(index, Object.assign(cell, { index }));
  }
  for (const { index, name } of screen.visible)
    demand(index !== undefined, screen, `A cell shows something that is no item: ${name}.`);
  const indices = screen.visible.map(({ index }) => index);
  const run = [];
  for (let index = Math.min(...indices); index <= Math.max(...indices); index++) {
    demand(cells.has(index), screen, `An item is missing: ${items[index].id}.`);
    run.push(cells.get(index));
  }
  if (layout === 'masonry') checkMasonry(screen, items, gap);
  else checkLines(screen, run, items, gap);
}

/** A plain list is a grid of one lane. */
function checkLines(screen, run, items, gap) {
  const lines = [];
  const all = screen.drawn.filter(({ index }) => index !== undefined).sort((a, b) => a.index - b.index);
  for (const cell of all) {
    if (lines.length === 0 || !isClose(lines.at(-1)[0].start, cell.start)) lines.push([]);
    lines.at(-1).push(cell);
  }
  const shown = lines.filter((line) => line.some((cell) => run.includes(cell)));
  const endOf = (line) => Math.max(...line.map(({ end }) => end));
  for (const [n, line] of shown.entries()) {
    const [first] = line;
    demand(n === 0 || isClose(first.start, endOf(shown[n - 1]) + gap), screen, `A hole: before ${first.id}.`);
    for (const [lane, cell] of line.entries()) {
      const isNext = isClose(cell.near, lane === 0 ? 0 : line[lane - 1].far + gap);
      demand(isNext, screen, `An item is in the wrong lane: ${cell.id}.`);
    }
    const room = n === 0 ? 0 : screen.crossSize - shown[n - 1].at(-1).far - gap;
    const wouldFit = screen.list.layout === 'grid' && first.far - first.near <= room + SLACK;
    demand(!wouldFit, screen, `A line is left short: before ${first.id}.`);
  }
  checkEnds(screen, shown[0][0], endOf(shown.at(-1)), shown.at(-1).at(-1).index === items.length - 1, gap);
}

function checkEnds(screen, first, end, isLast, gap) {
  const [hasStart, hasEnd] = screen.isRound ? [false, false] : [first.index === 0, isLast];
  const [mayStartLate, mayEndEarly] = screen.restsOnEnd
    ? [hasStart && hasEnd && isClose(end, screen.size), false]
    : [false, hasStart && hasEnd && isClose(first.start, 0)];
  demand(mayStartLate || first.start <= (hasStart ? 0 : gap) + 2 * SLACK, screen, 'A hole: at the start.');
  demand(mayEndEarly || end >= screen.size - (hasEnd ? 0 : gap) - 2 * SLACK, screen, 'A hole: at the end.');
}

/** Every item rests on another, and a lane may only stop short at a wide item or at the end. */
function checkMasonry(screen, items, gap) {
  const { drawn, visible, size } = screen;
  const top = screen.restsOnEnd ? Math.max(0, visible[0].start) : 0;
  for (const cell of visible.filter(({ start }) => start > top + gap + 2 * SLACK)) {
    const rests = drawn.some((above) => shareLane(above, cell) && isClose(above.end + gap, cell.start));
    demand(rests, screen, `A hole: above ${cell.id}.`);
  }
  const last = Math.max(...drawn.filter(({ start }) => start < size).map(({ index = 0 }) => index));
  const end = Math.max(...drawn.map((cell) => cell.end));
  const lanes = Math.max(1, Math.floor((screen.crossSize + gap) / (screen.list.minLaneSize + gap)));
  // The items that follow are all below the screen, so none of them had a higher place to go to.
  for (let lane = 0; lane < lanes && items[last + 1]?.span === 1 && !items[last + 1].sticky; lane++) {
    const middle = ((lane + 0.5) * screen.crossSize) / lanes;
    const inLane = drawn.filter(({ near, far, index }) => near < middle && far > middle && index <= last);
    const reach = Math.max(0, ...inLane.map((cell) => cell.end));
    demand(reach >= size - gap - 2 * SLACK, screen, `A hole: at the end of lane ${lane}.`);
  }
  const hasLast = drawn.some(({ index }) => index === items.length - 1);
  const index = Math.min(...visible.map((cell) => cell.index));
  checkEnds(screen, { index, start: visible[0].start }, end, hasLast, gap);
}
