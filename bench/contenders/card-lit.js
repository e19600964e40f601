import { filmAt } from './wall.js';

/** A tile as wide as its lane. */
export const litCard = (html, heightOf) => (card) => {
  const { title, facts, colour } = filmAt(card, 0);
  // prettier-ignore
  return html`<div class="tile card" style="height:${heightOf(card)}px"><div class="art" style="background:${colour}"></div><b>${title}</b><span>${facts}</span><button>Add</button></div>`;
};
