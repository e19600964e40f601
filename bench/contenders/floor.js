// What no library can beat: every size is known, and a fixed ring of elements is written to directly.
import { filmAt, HEADING_HEIGHT, heightOf, rows, stage, TILE_WIDTH, tiles } from './wall.js';

const tops = rows.reduce((sums, row) => (sums.push(sums[row] + HEADING_HEIGHT + heightOf(row)), sums), [0]);

function add(parent, tag, cssText = '', text) {
  const element = parent.appendChild(document.createElement(tag));
  element.style.cssText = cssText;
  if (text) element.append(text);
  return element;
}

function createTile(strip) {
  const box = Object.assign(add(strip, 'div', 'position:absolute'), { className: 'tile' });
  const art = Object.assign(add(box, 'div'), { className: 'art' });
  const [title, facts] = ['b', 'span'].map((tag) => add(box, tag, '', ' ').firstChild);
  add(box, 'button', '', 'Add');
  let shown = {};
  return (row, tile) => {
    if (shown.row === row && shown.tile === tile) return;
    if (shown.tile !== tile) box.style.left = `${tile * TILE_WIDTH}px`;
    shown = { row, tile };
    const film = filmAt(row, tile);
    box.style.height = `${heightOf(row)}px`;
    art.style.background = film.colour;
    title.data = film.title;
    facts.data = film.facts;
  };
}

function createRow() {
  const section = add(stage, 'section', 'position:absolute;top:0;width:100%;contain:strict');
  const heading = add(section, 'h2', '', ' ').firstChild;
  const scroller = add(section, 'div', `overflow:auto hidden;height:calc(100% - ${HEADING_HEIGHT}px)`);
  const strip = add(scroller, 'div', `position:relative;height:1px;width:${tiles.length * TILE_WIDTH}px`);
  const ring = Array.from({ length: 10 }, () => createTile(strip));
  let shown;
  let first = 0;
  const showTiles = () => ring.forEach((_, i) => ring[(first + i) % ring.length](shown, first + i));
  scroller.onscroll = () => {
    first = Math.max(0, Math.floor(scroller.scrollLeft / TILE_WIDTH) - 1);
    showTiles();
  };
  return (row) => {
    if (row === shown) return;
    shown = row;
    section.style.transform = `translateY(${tops[row]}px)`;
    section.style.height = `${HEADING_HEIGHT + heightOf(row)}px`;
    heading.data = `Row ${row}`;
    showTiles();
  };
}

stage.style.cssText = 'position:relative;height:100vh;overflow:auto;contain:strict';
add(stage, 'div', `height:${tops.at(-1)}px`);
const ring = Array.from({ length: 6 }, createRow);
stage.onscroll = () => {
  const { scrollTop } = stage;
  const first = tops.findIndex((top) => top > scrollTop) - 1;
  for (const row of rows.slice(first, first + ring.length)) ring[row % ring.length](row);
};
stage.onscroll();
