import { flow } from '@lit-labs/virtualizer/layouts/flow.js';
import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import { html, render } from 'lit';
import { litCard } from '../card-lit.js';
import { OVERSCAN, stage } from '../wall.js';
import { cards, heightOf } from './cards.js';

const layout = flow({ _overhang: OVERSCAN });
const list = virtualize({ scroller: true, layout, items: cards, renderItem: litCard(html, heightOf) });
render(html`<div style="height:100vh">${list}</div>`, stage);
