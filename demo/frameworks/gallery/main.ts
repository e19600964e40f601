import { grid } from '@lit-labs/virtualizer/layouts/grid.js';
import { masonry } from '@lit-labs/virtualizer/layouts/masonry.js';
import { Task } from '@lit/task';
import 'jubako';
import { virtualizerLayout, withTask } from 'jubako/lit';
import { html, LitElement } from 'lit';
import '../common/bar';
import { getJson, type Film } from '../common/films';

interface Photo extends Film {
  ratio: number;
}

const RATIOS = [2 / 3, 8 / 7, 3 / 2, 2 / 3, 5 / 4];
const GENRES = ['Adventure', 'Comedy', 'Drama', 'Horror', 'Western'];

const getAspectRatio = (photo: unknown) => (photo as Photo).ratio;
const byRatio = virtualizerLayout(masonry({ itemSize: '180px', flex: true, getAspectRatio }));
const justified = virtualizerLayout(grid({ itemSize: '150px', flex: { preserve: 'aspect-ratio' } }));
const LAYOUTS = { Masonry: byRatio, Grid: justified };

const photoView = (photo: Photo) =>
  html`<button class="photo"><img src=${photo.poster.url} alt=${photo.title} /></button>`;

class PhotoGallery extends LitElement {
  static override properties = { genre: { state: true }, layout: { state: true } };
  declare genre: string;
  declare layout: keyof typeof LAYOUTS;

  readonly #photos = new Task(this, {
    args: () => [this.genre],
    async task([genre], { signal }): Promise<Photo[]> {
      const { items } = await getJson<{ items: Film[] }>(`/api/films?genre=${genre}&limit=100`, signal);
      return items.map((film) => ({ ...film, ratio: RATIOS[film.id % RATIOS.length] }));
    },
  });

  constructor() {
    super();
    this.genre = GENRES[0];
    this.layout = 'Masonry';
  }

  protected override createRenderRoot() {
    return this;
  }

  protected override render() {
    const layouts = (['Masonry', 'Grid'] as const).map(
      (name) =>
        html`<button aria-pressed=${name === this.layout} @click=${() => (this.layout = name)}>
          ${name}
        </button>`,
    );
    const choose = ({ target }: Event) => (this.genre = (target as HTMLSelectElement).value);
    return html`<div class="tools">
        ${layouts}
        <select aria-label="Genre" @change=${choose}>
          ${GENRES.map((genre) => html`<option>${genre}</option>`)}
        </select>
      </div>
      <jubako-recycler
        ${withTask(this.#photos)}
        aria-label="Posters"
        .layoutManager=${LAYOUTS[this.layout]}
        .itemView=${photoView}
      ></jubako-recycler>`;
  }
}

customElements.define('photo-gallery', PhotoGallery);
(document.querySelector('.bar h1') as HTMLElement).textContent = 'Gallery';
