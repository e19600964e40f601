import { grid } from '@lit-labs/virtualizer/layouts/grid.js';
import { Task } from '@lit/task';
import { virtualizerLayout, withTask } from 'jubako/lit';
import { html, LitElement } from 'lit';
import { getJson, type Film, type Shelf } from '../common/films';
import { filmView } from './film-tile';

const oneLine = virtualizerLayout(
  grid({ itemSize: { width: '120px', height: '226px' }, gap: '12px', padding: '0' }),
);

/** A shelf whose films come from a Task, and whose tiles are sized by a layout of Lit's virtualizer. */
class PinnedShelf extends LitElement {
  static override properties = { shelf: { attribute: false } };
  declare shelf: Shelf;

  readonly #films = new Task(this, {
    args: () => [this.shelf.url],
    task: async ([url], { signal }) => (await getJson<{ items: Film[] }>(url, signal)).items,
  });

  protected override createRenderRoot() {
    return this;
  }

  protected override render() {
    return html`<h2>${this.shelf.title}</h2>
      <jubako-carousel
        ${withTask(this.#films)}
        label=${this.shelf.title}
        .itemView=${filmView}
        .layoutManager=${oneLine}
      ></jubako-carousel>`;
  }
}

customElements.define('pinned-shelf', PinnedShelf);
