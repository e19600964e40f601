import { pictureOf, SERVER_ROWS, SERVER_TILES } from './wall.js';

const tile = (item) =>
  `<a class="tile" href="/shop/${item.id}" data-key="${item.id}"><img alt="" src="${pictureOf(item)}">${item.name}</a>`;

const row = ({ id, tiles }) => `<jubako-row><h2>Row ${id}</h2>
  <jubako-carousel snap="start" controls src="/tiles/${id}">
    ${tiles.slice(0, SERVER_TILES).map(tile).join('\n')}
    <template><a class="tile" href="/shop/{{id}}"><img alt="" src="/picture/{{id}}">{{name}}</a></template>
  </jubako-carousel></jubako-row>`;

export const render = ({ rows, scroller }) =>
  `<jubako-recycler scroller="${scroller}">${rows.slice(0, SERVER_ROWS).map(row).join('\n')}</jubako-recycler>`;
