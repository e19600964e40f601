import { ContextProvider } from '@lit/context';
import 'jubako';
import type { ClickDetail, LoadStateDetail, PagedList, ReloadDetail } from 'jubako';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import {
  describeLoad,
  filmsAt,
  getPick,
  pinAnother,
  shelves,
  toggled,
  type Film,
  type PinnedShelf,
} from '../common/films';
import { filmView, likedContext } from './film-tile';
import './pinned-shelf';

const shelfView = (title: string, films: PagedList<Film>) =>
  html`<h2>${title}</h2>
    <jubako-carousel label=${title} .items=${films} .itemView=${filmView}></jubako-carousel>`;

const heroView = (film: Film) =>
  html`<section class="hero" style="--hue: ${film.poster.hue}">
    <div>
      <p class="kicker">Tonight’s pick</p>
      <h2>${film.title}</h2>
      <p>${film.director}</p>
      <button class="primary" data-reload="another">Another</button>
    </div>
    <img src=${film.poster.url} alt="" />
  </section>`;

class FilmApp extends LitElement {
  static override properties = { pinned: { state: true }, news: { state: true }, load: { state: true } };
  declare pinned: PinnedShelf[];
  declare news: string;
  declare load: string;
  readonly #liked = new ContextProvider(this, { context: likedContext, initialValue: [] });
  readonly #assembler = shelves(({ title, url }) => shelfView(title, filmsAt(url)));

  constructor() {
    super();
    this.pinned = pinAnother([]);
    this.news = 'Click a film to like it';
    this.load = '';
  }

  protected override createRenderRoot() {
    return this;
  }

  #like({ detail: { data: film } }: CustomEvent<ClickDetail<Film>>) {
    this.#liked.setValue(toggled(this.#liked.value, film));
    this.news = `Clicked ${film.title}`;
  }

  protected override render() {
    return html`<div class="tools">
        <button @click=${() => (this.pinned = pinAnother(this.pinned))}>Pin</button>
        <button @click=${() => (this.pinned = this.pinned.slice(1))}>Unpin</button>
        <button @click=${() => (this.pinned = [...this.pinned].reverse())}>Reverse</button>
        <span class="news">${this.news}</span>
        <span class="load">${this.load}</span>
      </div>
      <jubako-recycler
        .assembler=${this.#assembler}
        @jubako-click=${this.#like}
        @jubako-reload=${({ detail }: CustomEvent<ReloadDetail>) => (this.news = `Reloaded ${detail.rowId}`)}
        @jubako-load-state=${({ detail }: CustomEvent<LoadStateDetail>) => (this.load = describeLoad(detail))}
      >
        <jubako-row id="hero" .data=${getPick} .view=${heroView}></jubako-row>
        ${repeat(
          this.pinned,
          ({ id }) => id,
          (shelf) =>
            html`<jubako-row id=${shelf.id}><pinned-shelf .shelf=${shelf}></pinned-shelf></jubako-row>`,
        )}
      </jubako-recycler>`;
  }
}

customElements.define('film-app', FilmApp);
