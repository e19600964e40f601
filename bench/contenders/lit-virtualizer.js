import { flow } from '@lit-labs/virtualizer/layouts/flow.js';
import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import { html, render } from 'lit';
import { litTile } from './tile-lit.js';
import { heightOf, OVERSCAN, rows, stage, tiles } from './wall.js';

const tileView = litTile(html);
// It has no public option for its overscan, which is 1,000 px.
const list = (direction, items, renderItem) =>
  virtualize({ scroller: true, layout: flow({ direction, _overhang: OVERSCAN }), items, renderItem });
const rowView = (row) =>
  html`<section style="width:100%">
    <h2>Row ${row}</h2>
    <div style="height:${heightOf(row)}px;min-height:1px">
      ${list('horizontal', tiles, (tile) => tileView(row, tile))}
    </div>
  </section>`;

render(html`<div style="height:100vh">${list('vertical', rows, rowView)}</div>`, stage);
