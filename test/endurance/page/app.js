// The page under test, written against the public API alone.
import { html, row } from '../../../src/index.ts';
import { paged, tiled } from '../../../src/paging/index.ts';
import { labelOf, tilesOf } from './model.js';

const PAGE = 16;
/** No source drops a page before it has more items than this. */
export const KEPT_ITEMS = 5 * PAGE;
const LAYOUTS = { wall: 'linear', flat: 'linear', carousel: 'linear', grid: 'grid', masonry: 'staggered' };

export const STYLES = `
  body { margin: 0; font: 10px sans-serif }
  * { scrollbar-width: none }
  .jubako-spinner { animation: none }
  .item, .label, .tile { overflow: hidden }
  .tile { display: block; height: 60px; padding: 0; border: 0 }
  .skeleton { height: 50px; min-width: 50px }`;

/** Where a list's items come from. `show` starts it, and `update` tells it that the model has changed. */
const SOURCES = {
  array: ({ list, model }) => {
    const show = () => (list.items = model.items);
    return { show, update: show, hasAllPlaces: true };
  },
  src: ({ list }) => {
    let visit = 0;
    return { show: () => (list.src = `/items?visit=${visit++}`) };
  },
  tiled: ({ list, model, server }) => ({
    hasAllPlaces: true,
    dropsPages: true,
    show: () =>
      (list.items = tiled({
        count: ({ signal }) => server.call(model.served.length, signal),
        loadRange: (start, count, { signal }) =>
          server.call(model.served.slice(start, start + count), signal),
        tileSize: PAGE,
        maxTiles: 6,
      })),
  }),
  counted: (app) => ({
    show: () => (app.list.items = twoWayPages(app, true)),
    hasAllPlaces: true,
    dropsPages: true,
  }),
  window: (app) => ({
    show: () => (app.list.items = twoWayPages(app, false)),
    hasOwnIndices: true,
    dropsPages: true,
  }),
  rows: (app) => {
    const show = () => (app.list.assembler = app.model.items.map(app.rowFor));
    const update = (changed) => (show(), changed && app.track(app.list.reload(changed.id)));
    return { show, update, hasAllPlaces: true, hasRows: true };
  },
  generator: ({ list, model, server, rowFor }) => ({
    hasRows: true,
    show: () =>
      (list.assembler = async function* ({ signal }) {
        for (let start = 0; start < model.items.length; start += PAGE)
          yield (await server.call(model.items.slice(start, start + PAGE), signal)).map(rowFor);
      }),
  }),
};

function twoWayPages({ model, server, scene }, isCounted) {
  return paged({
    pageSize: PAGE,
    maxSize: KEPT_ITEMS,
    keyAt: isCounted && scene.jumps ? (index) => index - (index % PAGE) : undefined,
    load({ key = 0, signal }) {
      const { length } = model.served;
      const counts = { itemsBefore: Math.min(key, length), itemsAfter: Math.max(0, length - key - PAGE) };
      const page = {
        items: model.served.slice(key, key + PAGE),
        prevKey: key > 0 ? key - PAGE : null,
        nextKey: key + PAGE < length ? key + PAGE : null,
      };
      return server.call({ ...page, ...(isCounted && counts) }, signal);
    },
  });
}

export class App {
  /** How many of the promises that the list has given are still open. */
  promises = 0;

  constructor(scene, model, server, stateKey) {
    Object.assign(this, { scene, model, server, stateKey });
    this.createList();
    this.open();
    document.body.append(this.list);
  }

  /** Makes a new element and a new source for it, which is not shown yet. */
  createList() {
    const { scene, stateKey } = this;
    const isCarousel = scene.name === 'carousel';
    this.list = document.createElement(isCarousel ? 'jubako-carousel' : 'jubako-recycler');
    if (isCarousel) Object.assign(this.list, { loop: scene.loops, snap: scene.snap ?? undefined });
    document.body.dir = scene.isRightToLeft ? 'rtl' : 'ltr';
    this.source = SOURCES[scene.source](this);
    this.list.style.cssText = `width: 600px; height: 400px; --jubako-gap: ${scene.gap}px`;
    Object.assign(this.list, {
      layout: LAYOUTS[scene.name],
      minLaneSize: LAYOUTS[scene.name] === 'linear' ? undefined : 150,
      noAnimations: !scene.animates,
      keepRows: scene.keepRows,
      selectionMode: scene.selects && scene.name !== 'wall' ? 'multiple' : undefined,
      reverse: Boolean(scene.isReversed),
      stickToEnd: Boolean(scene.sticksToEnd),
      stateKey,
      spanPath: 'span',
      stickyPath: scene.hasSticky ? 'sticky' : undefined,
      fetcher: this.#fetch,
      itemView: this.#view,
      placeholderView: scene.hasSkeletons ? () => html`<div class="skeleton"></div>` : undefined,
    });
  }

  open() {
    this.source.show();
    // Other sources have no end yet to open at.
    if (this.scene.sticksToEnd && this.source.hasAllPlaces) this.model.isAtEnd = true;
  }

  track(promise) {
    this.promises++;
    promise.then(() => this.promises--);
  }

  /** `changed` is an item whose data is new. */
  update(changed) {
    if (this.source.update) this.source.update(changed);
    else this.refresh();
  }

  refresh() {
    if (!this.source.update) this.model.refreshed(this.source.hasRows);
    // Without counts, indices start at the first loaded page, so the lines of a grid break elsewhere.
    if (this.source.hasOwnIndices && this.scene.name === 'grid') this.model.unsettled();
    this.list.refresh();
  }

  rowFor = (item) =>
    row({
      id: item.id,
      span: item.span === 'all' ? undefined : item.span,
      fullSpan: item.span === 'all',
      sticky: item.sticky,
      data: ({ signal }) => this.server.call(this.model.items[this.model.indexOf(item.id)] ?? item, signal),
      view: this.#view,
    });

  #view = (item, view) => {
    const carousel = html`<jubako-carousel
      src="/tiles?id=${item.id}&amp;tiles=${item.tiles}"
      .itemView=${this.#tileView}
      ?reverse=${this.scene.isReversed}
      .snap=${this.scene.snap ?? undefined}
      .selectionMode=${this.scene.selects ? 'multiple' : undefined}
    ></jubako-carousel>`;
    const length = this.scene.name === 'carousel' ? 'width' : 'height';
    const note = ({ detail }) => (view.state.note = detail);
    return html`<div
      class="item"
      data-id=${item.id}
      ?data-selected=${view.selected}
      @note=${note}
      .readNote=${() => view.state.note}
    >
      <div class="label" style="${length}: ${item.size}px">${labelOf(item)}</div>
      ${this.scene.name === 'wall' ? carousel : undefined}
    </div>`;
  };

  #tileView = (tile, view) =>
    html`<button
      class="tile"
      data-id=${tile.id}
      ?data-selected=${view.selected}
      style="width: ${tile.size}px"
    >
      ${labelOf(tile)}
    </button>`;

  #fetch = (href, { signal }) => {
    const url = new URL(href);
    const query = Object.fromEntries(url.searchParams);
    const all = url.pathname === '/tiles' ? tilesOf(query) : this.model.served;
    const start = Number(query.start ?? 0);
    url.searchParams.set('start', start + PAGE);
    const next = start + PAGE < all.length ? url.href : null;
    return this.server.respond({ items: all.slice(start, start + PAGE), next }, signal);
  };
}
