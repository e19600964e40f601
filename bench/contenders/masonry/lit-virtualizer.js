import { masonry } from '@lit-labs/virtualizer/layouts/masonry.js';
import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import { html, render } from 'lit';
import { litCard } from '../card-lit.js';
import { OVERSCAN, stage } from '../wall.js';
import { cards, heightOf, LANES } from './cards.js';

// Its masonry measures nothing, so it has to be told every card's shape.
const width = innerWidth / LANES;
const layout = masonry({
  itemSize: `${width}px`,
  gap: '0px',
  getAspectRatio: (card) => width / heightOf(card),
  _overhang: OVERSCAN,
});
const list = virtualize({ scroller: true, layout, items: cards, renderItem: litCard(html, heightOf) });
render(html`<div style="height:100vh">${list}</div>`, stage);
