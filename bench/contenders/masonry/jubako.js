import { html } from 'jubako';
import { litCard } from '../card-lit.js';
import { stage } from '../wall.js';
import { cards, heightOf, LANES } from './cards.js';

const list = document.createElement('jubako-recycler');
stage.append(
  Object.assign(list, { layout: 'staggered', lanes: LANES, items: cards, itemView: litCard(html, heightOf) }),
);
