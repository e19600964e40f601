// Paged lists in a recycler. Each scenario is run by name, on a page of its own.
import { html } from 'jubako';
import { insertSeparators, map, paged, tiled } from 'jubako/paging';
import { stage } from './wall.js';

const films = (start, count) =>
  Array.from({ length: count }, (_, i) => ({ id: start + i, title: `Film ${start + i}` }));
const load = ({ key = 0, size }) => ({
  items: films(key, size),
  nextKey: key + size,
  prevKey: key > 0 ? key - size : null,
});
const frame = () => new Promise(requestAnimationFrame);

function show(items) {
  const itemView = ({ title }) => html`<div style="height:40px">${title}</div>`;
  return stage.appendChild(Object.assign(document.createElement('jubako-recycler'), { items, itemView }));
}

/** Milliseconds from asking for a page until the list has taken it in, for the twenty pages around each mark. */
async function timeAppends(items, marks) {
  const list = show(items);
  await frame();
  const times = [];
  for (let page = 1; page < marks.at(-1) + 10; page++) {
    const start = performance.now();
    const { length } = items;
    items.get(length - 1);
    while (items.length === length) await null;
    await list.updateComplete;
    times.push(performance.now() - start);
    if (page % 20 === 0) await frame();
  }
  list.remove();
  return marks.map((mark) => times.slice(mark - 10, mark + 9).sort((a, b) => a - b)[9]);
}

const SOURCES = {
  keyed: () => paged({ load, pageSize: 100 }),
  short: () => paged({ nextPage: ({ length }) => films(length, 100) }),
  piped: () =>
    paged({ load, pageSize: 100 }).pipe(
      map((film) => ({ ...film })),
      insertSeparators((_, after) => (after?.id % 10 ? null : { title: '—' })),
    ),
};

let reading;

window.scenarios = {
  async append(source) {
    await timeAppends(SOURCES[source](), [200]); // so that page 10 is not slow merely for being early
    return timeAppends(SOURCES[source](), [10, 1000]);
  },

  /** Scrolls a list with `maxSize` until it has passed `count` items. */
  async readTo(count) {
    reading ??= show(paged({ load, pageSize: 200, maxSize: 1000 }));
    while ((reading.items.snapshot().at(-1)?.id ?? 0) < count) {
      reading.scrollTop += 8000;
      await frame();
    }
  },

  /** Milliseconds until the first screen is full. */
  async startTiled(count) {
    const start = performance.now();
    const list = show(tiled({ count: () => count, loadRange: films }));
    await new Promise((filled) => list.addEventListener('jubako-initial-fill', filled));
    const time = performance.now() - start;
    list.remove();
    await frame();
    return time;
  },
};
