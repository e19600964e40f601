import { html } from 'jubako';

export const filmCard = (film) =>
  html`<div class="card entry">
    <img src=${film.poster.url} alt="" />
    <div>
      <b>${film.title}</b>
      <small>${[film.year, film.genre, film.director].filter(Boolean).join(' · ')}</small>
    </div>
  </div>`;
