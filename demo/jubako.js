// Stands in for `jubako` and `jubako/paging`, so that the demo needs no bundler. The import map points here.
import '/dist/jubako.min.js';

export const { carouselRow, html, paged, row } = globalThis.Jubako;
export const { concat, fromUrl, interleave, tiled } = globalThis.Jubako;
export const { filter, flatMap, insertFooter, insertHeader, insertSeparators, map } = globalThis.Jubako;
