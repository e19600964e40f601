// Stands in for the package, so that the demo needs no bundler. Each page's import map points here.
import '/dist/jubako.min.js';

export const { carouselRow, html, paged, row } = globalThis.Jubako;
