import { dropOldPicturesNow } from '../cells/recycle-check.js';
import { nextFrame } from './frames.js';

/**
 * A list as the scheduler sees it. `draw` writes to the DOM and the other steps read from it, so that all lists can
 * share one browser layout.
 */
export interface Drawable {
  /** How many lists it is nested in. */
  readonly depth: number;
  /** Reads where the reader has scrolled to, before anything is written. */
  readScroll(): void;
  /** Binds and places cells. */
  draw(): void;
  /** Reads sizes, and asks to be drawn again if they were not as assumed. */
  measure(): void;
  /** Tells the content what is near, now that sizes have settled. */
  report(): void;
}

/** Renders a framework's views. If the framework does that in a microtask of its own, it returns the promise for that. */
export type Commit = () => Promise<unknown> | void;

/**
 * Past these limits, work waits for the next frame, so that a view that reloads itself as it binds cannot freeze the
 * tab.
 */
const MAX_ROUNDS = 100;
const MAX_FLUSHES_PER_FRAME = 200;

const toDraw = new Set<Drawable>();
const toMeasure = new Set<Drawable>();
const toReport = new Set<Drawable>();
const toCommit = new Set<Commit>();
const afterwards: (() => void)[] = [];
let isScheduled = false;
let isFlushing = false;
let flushes = 0;
/** The commit that the flush is waiting for. */
let awaited: Promise<unknown> | void;

export function requestDraw(list: Drawable): void {
  toDraw.add(list);
  schedule();
}

/** Schedules measuring alone, for a list whose cells may have changed size without a draw. */
export function requestMeasure(list: Drawable): void {
  toMeasure.add(list);
  schedule();
}

/** Schedules a report alone, for a list that has scrolled within the range that is already drawn. */
export function requestReport(list: Drawable): void {
  toReport.add(list);
  schedule();
}

/**
 * Schedules a framework's batched render of views. `commit` runs before the lists inside those views are drawn, and
 * before anything is measured.
 */
export function requestCommit(commit: Commit): void {
  toCommit.add(commit);
  schedule();
}

/** Runs `callback` once every list shows its current state, in the order of the calls. */
export function afterDraw(callback: () => void): void {
  afterwards.push(callback);
  schedule();
}

/**
 * Does the pending work synchronously, for a call whose answer must reflect the changes made so far. The caller may be
 * inside a framework's own commit, so this stops as soon as another commit is needed, and leaves the rest to the
 * scheduled flush.
 */
export function drawNow(): void {
  if (!isFlushing && !awaited && hasWork()) work(false);
}

/** Whether the caller is a view that is being bound. */
export function isDrawing(): boolean {
  return isFlushing;
}

function hasWork(): boolean {
  return toDraw.size + toCommit.size + toMeasure.size + toReport.size > 0;
}

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  if (++flushes === MAX_FLUSHES_PER_FRAME / 2) nextFrame(() => (flushes = 0));
  // A promise costs less than `queueMicrotask`. The difference is noticeable in a frame that only scrolls.
  if (flushes < MAX_FLUSHES_PER_FRAME) void Promise.resolve().then(flush);
  else nextFrame(flush);
}

function flush(): void {
  try {
    work(true);
  } finally {
    isScheduled = hasWork() || Boolean(awaited);
    if (awaited) awaited.then(resume, resume);
    else if (isScheduled) nextFrame(flush);
  }
  if (!awaited && afterwards.length) for (const callback of afterwards.splice(0)) callback();
}

function resume(): void {
  awaited = undefined;
  isScheduled = false;
  schedule();
}

/** All lists write together and then read together, so a round costs one layout however many there are. */
function work(mayCommit: boolean): void {
  isFlushing = true;
  try {
    for (const list of toDraw) list.readScroll();
    for (let round = 0; round < MAX_ROUNDS && hasWork(); round++) {
      if (toDraw.size + toCommit.size) drawAll(mayCommit);
      if (toCommit.size || awaited) return;
      if (toMeasure.size) measureInnermostFirst();
      if (toDraw.size + toMeasure.size === 0) reportAll();
    }
  } finally {
    isFlushing = false;
  }
}

/** Draws in waves, one level of nesting after another: binding a row queues that row's carousel for the next wave. */
function drawAll(mayCommit: boolean): void {
  const drawn = new Set<Drawable>();
  do {
    for (const commit of mayCommit ? toCommit : []) {
      toCommit.delete(commit);
      if ((awaited = commit())) return;
    }
    const wave = [...toDraw].filter((list) => !drawn.has(list));
    if (wave.length === 0) return;
    for (const list of wave) {
      drawn.add(list);
      toDraw.delete(list);
      list.draw();
      toMeasure.add(list);
      toReport.add(list);
    }
  } while (mayCommit || toCommit.size === 0);
}

/** Inner lists go first, because a row's size is not final until the carousel inside it has settled. */
function measureInnermostFirst(): void {
  let depth = Infinity;
  dropOldPicturesNow();
  for (const list of [...toMeasure].sort((a, b) => b.depth - a.depth)) {
    if (list.depth < depth && depth < Infinity && toDraw.size) return;
    depth = list.depth;
    toMeasure.delete(list);
    list.measure();
  }
}

/**
 * Outer lists go first, because an outer list's report may remove an inner list before that starts a request. A list
 * does not wait for its siblings' draws, so carousels that all start to load are drawn again in one round.
 */
function reportAll(): void {
  for (const list of [...toReport].sort((a, b) => a.depth - b.depth)) {
    for (const other of toDraw) if (list.depth > 0 && (other === list || other.depth < list.depth)) return;
    toReport.delete(list);
    list.report();
  }
}
