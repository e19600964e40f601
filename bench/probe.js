// Runs in the page of every contender. It knows none of them, and goes only by what is on screen.

const MOTIONS = {
  sideways: { offset: 'scrollLeft', length: 'scrollWidth', step: 60 },
  // A carousel that snaps is moved by a whole tile at a time, so that snapping has nothing to undo.
  steps: { offset: 'scrollLeft', length: 'scrollWidth', step: 60, every: 5 },
  wide: { offset: 'scrollLeft', length: 'scrollWidth', step: 96, every: 5 },
  hero: { offset: 'scrollLeft', length: 'scrollWidth', step: 256, every: 5 },
  // Chips are uneven, so these steps end between two of them and have to be snapped.
  chips: { offset: 'scrollLeft', length: 'scrollWidth', step: 40, every: 5 },
  down: { offset: 'scrollTop', length: 'scrollHeight', step: 120 },
  fling: { offset: 'scrollTop', length: 'scrollHeight', step: 600 },
};

/** One point in every lane and every row. The far corner comes first, because it is the last to be filled. */
const POINTS = [795, 705, 605, 505, 405, 305, 205, 105, 5].flatMap((y) =>
  [1270, 950, 630, 310, 10].map((x) => [(x * innerWidth) / 1280, (y * innerHeight) / 800]),
);

const isContent = (element) => element?.closest('.tile, h2');

/** A carousel's button may lie over the tile at a point. */
const isFull = () =>
  POINTS.every(
    ([x, y]) =>
      isContent(document.elementFromPoint(x, y)) || document.elementsFromPoint(x, y).some(isContent),
  );

/** Resolves ahead of the tasks that a library queued in the frame, so the document is still what was painted. */
const afterFrame = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })),
  );

function scrollerFor({ length }) {
  let scroller = document.elementFromPoint(80, 100);
  while (!(/auto|scroll/.test(getComputedStyle(scroller).overflow) && scroller[length] > innerWidth)) {
    scroller = scroller.assignedSlot ?? scroller.parentElement ?? scroller.getRootNode().host;
    if (!scroller && document.scrollingElement[length] > innerHeight) return document.scrollingElement;
    if (!scroller) throw new Error(`${location.pathname} has no scroller with a long ${length}.`);
  }
  return scroller;
}

async function scroll(name, frames, onFrame) {
  const { offset, step, every = 1 } = MOTIONS[name];
  const scroller = scrollerFor(MOTIONS[name]);
  const start = scroller[offset];
  for (let frame = 0; frame < frames; frame++) {
    if (frame % every === 0) scroller[offset] += every * step;
    await afterFrame();
    onFrame(frame);
  }
  if (scroller[offset] - start < 0.8 * step * frames)
    throw new Error(`${location.pathname}: ${offset} hardly moved.`);
}

/** Runs the contender's script, and returns the times at which it began and had painted a full screen. */
async function start(onFrame) {
  await afterFrame();
  const began = performance.now();
  await import(`${location.pathname}.js`);
  for (let frame = 0; frame < 600; frame++) {
    await afterFrame();
    const filled = performance.now();
    onFrame?.();
    if (isFull()) return { began, filled };
  }
  throw new Error(`${location.pathname} never filled the screen.`);
}

// Entries are only buffered, since an observer would add work to every frame.
performance.setResourceTimingBufferSize(10_000);

let keyTime;

window.probe = {
  countPictures: () =>
    performance.getEntriesByType('resource').filter(({ initiatorType }) => initiatorType === 'img').length,
  start,
  load: () => import(`${location.pathname}.js`).then(() => undefined),

  /** The milliseconds from each frame of a motion to the next. */
  async time(motion, frames) {
    await afterFrame();
    const ends = [performance.now()];
    await scroll(motion, frames, () => ends.push(performance.now()));
    return ends.slice(1).map((end, frame) => end - ends[frame]);
  },

  /** How far the scroller that a motion would move has been scrolled. */
  offset: (motion) => scrollerFor(MOTIONS[motion])[MOTIONS[motion].offset],

  /** Counts the frames with a hole in them, and the elements that first appear in the second half. */
  async inspect(motion, frames) {
    // Some libraries turn hit-testing off while they scroll.
    document.querySelector('style').append('.tile, h2 { pointer-events: auto }');
    const seen = new Set();
    let blank = 0;
    let seenWhenWarm = 0;
    await scroll(motion, frames, (frame) => {
      if (!isFull()) blank++;
      for (const element of document.querySelectorAll('*')) seen.add(element);
      if (frame < frames / 2) seenWhenWarm = seen.size;
    });
    return { blank, created: seen.size - seenWhenWarm };
  },

  /** Starts to time the next key, from its event's time stamp until a frame with the focus elsewhere has been painted. */
  expectKey() {
    const from = document.activeElement;
    keyTime = new Promise((resolve, reject) => {
      const follow = async ({ timeStamp }) => {
        for (let frame = 0; frame < 120; frame++) {
          let hasMoved;
          requestAnimationFrame(() => (hasMoved = document.activeElement !== from));
          await afterFrame();
          if (hasMoved) return resolve(performance.now() - timeStamp);
        }
        reject(new Error('The key did not move the focus.'));
      };
      addEventListener('keydown', follow, { once: true, capture: true });
    });
  },
  timeOfKey: () => keyTime,

  /** Starts the contender and watches it load. The browser's score ignores transforms, so headings are followed too. */
  async watchShifts(framesAfterwards) {
    let score = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (score += value))).observe({
      type: 'layout-shift',
    });
    const tops = new Map();
    let moved = 0;
    const follow = () => {
      for (const heading of document.querySelectorAll('h2')) {
        const { top } = heading.getBoundingClientRect();
        if (top >= innerHeight || !heading.checkVisibility({ visibilityProperty: true })) continue;
        moved += Math.abs(top - (tops.get(heading.textContent) ?? top));
        tops.set(heading.textContent, top);
      }
    };
    await start(follow);
    for (let frame = 0; frame < framesAfterwards; frame++) await afterFrame().then(follow);
    return { score, moved };
  },
};
