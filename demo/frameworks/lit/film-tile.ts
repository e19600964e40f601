import { ContextConsumer, createContext } from '@lit/context';
import type { ViewContext } from 'jubako';
import { html, LitElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { countTile } from '../common/bar';
import { factsOf, type Film } from '../common/films';

export const likedContext = createContext<readonly number[]>(Symbol('liked'));

class FilmTile extends LitElement {
  static override properties = { film: { attribute: false } };
  declare film: Film;
  readonly #liked = new ContextConsumer(this, { context: likedContext, subscribe: true });
  #uncount: (() => void) | undefined;

  override connectedCallback() {
    super.connectedCallback();
    this.#uncount = countTile();
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.#uncount?.();
  }

  // The page's style sheet dresses it.
  protected override createRenderRoot() {
    return this;
  }

  protected override render() {
    const { film } = this;
    return html`<button
      class="film ${this.#liked.value?.includes(film.id) ? 'liked' : ''}"
      data-action="like"
    >
      <img src=${film.poster.url} alt="" />
      <b>${film.title}</b>
      <small>${factsOf(film)}</small>
    </button>`;
  }
}

customElements.define('film-tile', FilmTile);

export const filmView = (film: Film, view: ViewContext) =>
  keyed(view, html`<film-tile .film=${film}></film-tile>`);
