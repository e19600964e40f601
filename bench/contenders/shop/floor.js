// No library. Every size is known, a chip has a fixed width, and pooled rows of each kind are written to directly.
import { HEADING_HEIGHT, rows, SIZES, stage, STAR } from './shop.js';

const OVERSCAN = 200;
const TILE = `<a><div class="photo"><img alt=""><span class="deal"></span></div><h3></h3></a><p><svg viewBox="0 0 16 16"><path d="${STAR}"/></svg><b></b><span></span></p><button aria-label="Save">+</button>`;

function append(parent, tag, style, properties) {
  const element = Object.assign(parent.appendChild(document.createElement(tag)), properties);
  element.style.cssText = style;
  return element;
}

/** Returns a function that shows a shop in the new tile. */
function createTile(track, kind) {
  const { width } = SIZES[kind];
  const tile = append(track, 'div', `position:absolute;width:${width}px;contain:strict`, {
    className: `tile ${kind}`,
    innerHTML: TILE,
  });
  const [link, image, deal, name, rating, minutes] = tile.querySelectorAll('a, img, .deal, h3, b, p > span');
  let shown;
  return (shop, index) => {
    if (!shop || shop === shown) return;
    shown = shop;
    tile.style.left = `${index * width}px`;
    link.href = `/shops/${shop.id}`;
    image.removeAttribute('src');
    image.src = shop.picture;
    deal.hidden = !shop.deal;
    deal.textContent = shop.deal;
    name.textContent = shop.name;
    rating.textContent = shop.rating;
    minutes.textContent = `${shop.minutes} min`;
  };
}

/** Returns a function that shows a row in the new section. */
function createSection(kind) {
  const { width, height } = SIZES[kind];
  const section = append(
    content,
    'section',
    `position:absolute;width:100%;height:${HEADING_HEIGHT + height}px;contain:strict`,
  );
  const heading = append(section, 'h2', '');
  const strip = append(section, 'div', '', { className: 'snapping' });
  const track = append(strip, 'div', `position:relative;height:${height}px`);
  append(section, 'button', '', { className: 'back', textContent: '‹' });
  append(section, 'button', '', { className: 'on', textContent: '›' });
  const ring = Array.from({ length: Math.ceil(innerWidth / width) + 2 }, () => createTile(track, kind));
  let shops;
  function fill(offset) {
    const first = Math.floor(offset / width);
    for (let index = first; index < first + ring.length; index++)
      ring[index % ring.length](shops[index], index);
  }
  strip.addEventListener('scroll', () => fill(strip.scrollLeft));
  return (row, top) => {
    shops = row.shops;
    section.style.transform = `translateY(${top}px)`;
    heading.textContent = row.title;
    track.style.width = `${shops.length * width}px`;
    fill(0);
  };
}

const tops = [0];
for (const { kind } of rows) tops.push(tops.at(-1) + HEADING_HEIGHT + SIZES[kind].height);
const wall = append(stage, 'div', 'height:100vh;overflow:auto;contain:strict');
const content = append(wall, 'div', `position:relative;height:${tops.at(-1)}px`);
const pools = { banner: [], poster: [], chip: [] };
const sections = new Map();

function draw() {
  const [from, to] = [wall.scrollTop - OVERSCAN, wall.scrollTop + innerHeight + OVERSCAN];
  const isNear = (index) => tops[index + 1] > from && tops[index] < to;
  for (const [index, section] of sections) {
    if (!isNear(index) && sections.delete(index)) pools[rows[index].kind].push(section);
  }
  rows.forEach((row, index) => {
    if (!isNear(index) || sections.has(index)) return;
    sections.set(index, pools[row.kind].pop() ?? createSection(row.kind));
    sections.get(index)(row, tops[index]);
  });
}

// The least that an arrow key can cost: the focus goes to the next element of the ring, and nothing scrolls.
wall.addEventListener('keydown', (event) => {
  const tile = event.target.closest('.tile');
  (tile.nextElementSibling ?? tile.parentNode.firstElementChild).firstElementChild.focus({
    preventScroll: true,
  });
  event.preventDefault();
});
wall.addEventListener('scroll', draw);
draw();
