import { html, paged, row } from 'jubako';

async function getJson(url, signal) {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

const join = (...facts) => facts.filter(Boolean).join(' · ');
const stars = ({ rating }) => rating && `★ ${rating.toFixed(1)}`;
const summary = (film) => join(stars(film), film.year, film.genre, film.director);

const PICKS = [4, 11, 18, 25, 32];

const pickView = (film) =>
  html`<section class="hero" style="--hue: ${film.poster.hue}">
    <div>
      <p class="kicker">${film.genre}</p>
      <h3>${film.title}</h3>
      <p>${summary(film)}</p>
      <button class="primary" data-action="open">Details</button>
    </div>
    <img src=${film.poster.url} alt="" />
  </section>`;

const hero = row({
  id: 'hero',
  data: ({ signal, payload }) =>
    Promise.all(
      PICKS.map((pick) => getJson(payload ? '/api/featured' : `/api/featured?pick=${pick}`, signal)),
    ),
  view: (films) =>
    html`<div class="heading">
        <h2>Tonight’s picks</h2>
        <button data-reload="shuffle">Shuffle</button>
      </div>
      <jubako-carousel
        class="picks"
        label="Tonight’s picks"
        snap="page"
        loop
        controls
        dots
        autoplay="6000"
        .items=${films}
        .itemKey=${(_, index) => index}
        .itemView=${pickView}
      ></jubako-carousel>`,
});

// The arrow keys go from poster to poster, and the dialog has a heart for those who use them.
const filmView = (film) =>
  html`<div class="tile">
    <button class="film" data-action="open">
      <img src=${film.poster.url} alt="" />
      <b>${film.title}</b>
      <small>${join(film.year, stars(film))}</small>
    </button>
    <button
      class="heart"
      data-action="like"
      tabindex="-1"
      aria-label="My list"
      aria-pressed=${Boolean(film.liked)}
    >
      ♥
    </button>
  </div>`;

// It starts empty, and until it has a film the wall's `hide-empty` leaves its row out.
const liked = paged({ load: () => ({ items: [] }) });
const myList = row({
  id: 'my-list',
  data: liked,
  view: () =>
    html`<h2>My list</h2>
      <jubako-carousel
        label="My list"
        snap="start"
        controls
        .items=${liked}
        .itemView=${filmView}
      ></jubako-carousel>`,
});

// As tall as a film, so that a shelf has its height before its films are there.
const ghostView = () =>
  html`<div class="film" role="img" aria-label="Loading">
    <span class="ghost"></span><b></b><small></small>
  </div>`;

const shelfView = (shelf) =>
  html`<h2>${shelf.title} <small>${shelf.order} · ${shelf.count} films</small></h2>
    <jubako-carousel
      label=${shelf.title}
      src=${shelf.url}
      snap="start"
      controls
      .itemView=${filmView}
      .loadingView=${ghostView}
    ></jubako-carousel>`;

const wall = document.querySelector('jubako-recycler');
let next = '/api/shelves';
wall.assembler = {
  hasMore: () => next !== null,
  async assemble({ signal }) {
    const isFirstPage = next === '/api/shelves';
    const page = await getJson(next, signal);
    next = page.next;
    return [
      isFirstPage && hero,
      isFirstPage && myList,
      ...page.results.map((shelf) => row({ id: shelf.id, data: shelf, view: shelfView })),
    ];
  },
};

// A remote has no Tab key, so the first arrow brings the focus to the wall.
addEventListener('keydown', (event) => {
  if (!event.key.startsWith('Arrow') || event.target !== document.body) return;
  event.preventDefault();
  wall.focus();
});

const dialog = document.querySelector('dialog');
const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD', notation: 'compact' });

const likeButton = dialog.querySelector('.like');

/** One edit on the wall reaches the film in every row that has it. */
function setLiked(film, isLiked) {
  wall.updateItem(film.id, { liked: isLiked });
  if (isLiked) liked.insert([{ ...film, liked: true }], 'start');
  else liked.remove(film.id);
  likeButton.ariaPressed = isLiked;
}

function showDetails(film) {
  const texts = {
    '.kicker': film.distributor ?? 'Film',
    h2: film.title,
    '.summary': summary(film),
    '.more': join(
      film.certificate,
      film.minutes && `${film.minutes} min`,
      film.gross && `${dollars.format(film.gross)} worldwide`,
    ),
  };
  for (const [selector, text] of Object.entries(texts)) dialog.querySelector(selector).textContent = text;
  dialog.querySelector('img').src = film.poster.url;
  dialog.style.setProperty('--hue', film.poster.hue);
  dialog.ariaLabel = film.title;
  likeButton.ariaPressed = liked.snapshot().some(({ id }) => id === film.id);
  likeButton.onclick = () => setLiked(film, likeButton.ariaPressed !== 'true');
  dialog.showModal();
}

wall.addEventListener('jubako-click', ({ detail: { action, data: film } }) =>
  action === 'like' ? setLiked(film, !film.liked) : showDetails(film),
);

const log = document.querySelector('.impressions ol');
const counter = document.querySelector('.impressions b');
wall.addEventListener('jubako-impression', ({ detail: { rowId, data } }) => {
  // Rows are reported too, and have no poster.
  if (!data.poster) return;
  log.start = counter.textContent = Number(counter.textContent) + 1;
  log.prepend(Object.assign(document.createElement('li'), { textContent: `${data.title}, in ${rowId}` }));
  log.children[8]?.remove();
});
