// Stands in for `jubako` and `jubako/paging`, so that the demo needs no bundler. The import map points here.
import '/dist/jubako.min.js';

export const { carouselRow, concat, fromUrl, html, insertSeparators, interleave, map, paged, row, tiled } =
  globalThis.Jubako;
