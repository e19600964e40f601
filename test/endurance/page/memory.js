// Long work whose memory is measured from outside.
import { carouselRow, html, paged } from '../../../src/index.ts';
import { App } from './app.js';
import { frame, frames, seeded, standstill } from './clock.js';
import { Model } from './model.js';
import { Server } from './server.js';
import { takeTrouble } from './trouble.js';

const TILES_A_PAGE = 50;
let wall;

/** A wall whose every row exists from the start, so that all growth comes from reading it. */
export async function openWall({ rows, keepRows }) {
  const server = new Server(seeded(1), 0);
  const itemView = ({ title }) => html`<div class="tile" style="width: 200px">${title}</div>`;
  const pageOf = (row, start) =>
    Array.from({ length: TILES_A_PAGE }, (_, n) => ({ id: start + n, title: `Film ${start + n} of ${row}` }));
  const pagesOf = (row) =>
    paged({ nextPage: ({ length }, { signal }) => server.call(pageOf(row, length), signal) });
  wall = Object.assign(document.createElement('jubako-recycler'), {
    keepRows,
    fetcher: (url, { signal }) => server.respond(pageOf(url, 0), signal),
    assembler: Array.from({ length: rows }, (_, id) => {
      const sources = [
        { items: pagesOf(id) },
        { items: ({ signal }) => server.call(pageOf(id, 0), signal) },
        { src: `/tiles/${id}` },
      ];
      return carouselRow({ id, title: `Row ${id}`, itemView, ...sources[id % sources.length] });
    }),
  });
  wall.style.cssText = 'width: 400px; height: 560px';
  document.body.append(wall);
  await standstill();
}

/** Scrolls on a screen at a time, each once its tiles have loaded, and stops with `row` at the top. */
export async function readWallTo(row) {
  while (wall.visibleRange.last < row) {
    wall.scrollTop += wall.clientHeight;
    do await frame(60);
    while (wall.querySelector('.jubako-loading'));
  }
  await wall.scrollToIndex(row);
  await standstill();
  return takeTrouble();
}

/** Shows walls and lists and removes each again, every other one while it is loading. */
export async function mountAndRemove(count) {
  const settings = [
    ['wall', 'rows'],
    ['wall', 'generator'],
    ['grid', 'tiled'],
    ['masonry', 'src'],
    ['flat', 'window'],
  ];
  for (let n = 0; n < count; n++) {
    const [name, source] = settings[n % settings.length];
    const scene = { name, source, count: 60, gap: 10, selects: true, snap: 'start', animates: true };
    const { list } = new App(scene, new Model(scene, seeded(n)), new Server(seeded(n), 1 / 3));
    list.stateKey = 'the list';
    list.scroller = n % 4 < 2 ? 'page' : 'self';
    for (let wait = n % 2 ? 1 : 4; wait > 0; wait--) await frame(60);
    list.scrollTop = 200;
    await frames(1);
    if (!list.firstElementChild) return ['A list was removed before it had drawn anything.'];
    list.remove();
  }
  await standstill();
  return takeTrouble();
}
