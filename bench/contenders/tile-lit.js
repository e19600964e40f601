import { filmAt, heightOf } from './wall.js';

/** Takes `html` from the contender, so that each bundle holds one copy of Lit. */
export const litTile = (html) => (row, tile) => {
  const { title, facts, colour } = filmAt(row, tile);
  // prettier-ignore
  return html`<div class="tile" style="height:${heightOf(row)}px"><div class="art" style="background:${colour}"></div><b>${title}</b><span>${facts}</span><button>Add</button></div>`;
};
