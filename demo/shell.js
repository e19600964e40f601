// The bar at the top of the demo's pages: the examples, and the network's latency and failure rate.
export const PAGES = {
  '/': 'The film wall',
  '/examples/hello.html': 'Hello Jubako × 100',
  '/examples/carousels.html': 'Simple carousels',
  '/examples/infinite.html': 'Infinite hello',
  '/examples/grid-fill.html': 'A grid under failures',
  '/examples/row-updates.html': 'Row updates by id',
  '/examples/self-reloading.html': 'Self-reloading rows',
  '/examples/html-only.html': 'A wall in HTML alone',
  '/examples/tv.html': 'The wall on a TV',
  '/examples/search.html': 'Search as you type',
  '/examples/feed.html': 'A mixed feed',
  '/examples/offline.html': 'The wall offline',
  '/examples/gallery.html': 'A masonry gallery',
  '/examples/pager.html': 'A pager with tabs',
  '/examples/chat.html': 'A chat',
  '/examples/sections.html': 'Sticky sections',
  '/examples/million.html': 'A million rows',
  '/examples/shuffle.html': 'A list to shuffle',
  '/examples/own-layout.html': 'A layout of its own',
};

const INDEX = { path: '/examples.html', title: 'The examples and their source' };

const SLIDERS = [
  { cookie: 'jubako-latency', label: 'Latency', unit: ' ms', max: 3000, step: 50, initial: 150 },
  { cookie: 'jubako-failures', label: 'Failures', unit: '%', max: 100, step: 5, initial: 0 },
];

export const create = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

function slider({ cookie, label, unit, max, step, initial }) {
  const value = new RegExp(`${cookie}=(\\d+)`).exec(document.cookie)?.[1] ?? initial;
  const shown = create('span', { ariaHidden: 'true' }, value + unit);
  const input = create('input', { type: 'range', max, step, value });
  input.addEventListener('input', () => {
    shown.textContent = input.value + unit;
    document.cookie = `${cookie}=${input.value}; path=/; samesite=strict`;
  });
  return create('label', {}, label, shown, input);
}

function menu(name, tag, children) {
  const panel = create(tag, { popover: 'auto', className: 'menu' }, ...children);
  return [create('button', { popoverTargetElement: panel }, name), panel];
}

const links = Object.entries(PAGES).map(([href, title]) =>
  create('a', { href, ariaCurrent: href === location.pathname ? 'page' : null }, title),
);

const isIndex = location.pathname === INDEX.path;
const indexLink = create(
  'a',
  {
    href: INDEX.path + (isIndex ? location.search : `?page=${location.pathname}`),
    ariaCurrent: isIndex ? 'page' : null,
  },
  create('b', {}, INDEX.title),
);

document.body.prepend(
  create(
    'header',
    { className: 'bar' },
    create('a', { href: '/', className: 'brand' }, 'Jubako'),
    create('h1', {}, isIndex ? INDEX.title : (PAGES[location.pathname] ?? PAGES['/'])),
    ...menu('Examples', 'nav', [indexLink, ...links]),
    ...menu('Network', 'div', [
      ...SLIDERS.map(slider),
      create('small', {}, 'For every request to the film API from now on.'),
    ]),
  ),
);
