// The first screens of the shop as a server would write them: as plain markup, and for Jubako.
import { rows, STAR } from './shop.js';

const ROWS = 4;
/** Enough of each kind to fill the screen. */
const TILES = { banner: 5, poster: 9, chip: 14 };

const tileOf = (kind, { id, name, picture, rating, minutes, deal }) =>
  `<div class="tile ${kind}" data-key="${id}"><a href="/shops/${id}"><div class="photo"><img alt="" src="${picture}">` +
  `${deal ? `<span class="deal">${deal}</span>` : ''}</div><h3>${name}</h3></a><p><svg viewBox="0 0 16 16"><path d="${STAR}"/></svg>` +
  `<b>${rating}</b><span>${minutes} min</span></p><button aria-label="Save">+</button></div>`;

const eachRow = (write) =>
  rows
    .slice(0, ROWS)
    .map(({ title, kind, shops }) =>
      write(
        `<h2>${title}</h2>`,
        shops
          .slice(0, TILES[kind])
          .map((shop) => tileOf(kind, shop))
          .join(''),
      ),
    )
    .join('');

window.markup = {
  plain: eachRow(
    (heading, tiles) => `<section>${heading}<div class="snapping strip">${tiles}</div></section>`,
  ),
  served: `<jubako-recycler scroller="page">${eachRow(
    (heading, tiles) =>
      `<jubako-row>${heading}<jubako-carousel snap="start" controls>${tiles}</jubako-carousel></jubako-row>`,
  )}</jubako-recycler>`,
};
