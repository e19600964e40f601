import { carouselRow, html, paged } from 'jubako';
import { litTile } from './tile-lit.js';
import { rows, stage, tiles } from './wall.js';

const tileView = litTile(html);
const load = ({ key = 0, size }) => ({
  items: tiles.slice(key, key + size),
  nextKey: key + size < tiles.length ? key + size : null,
});

const wall = document.createElement('jubako-recycler');
wall.assembler = rows.map((row) =>
  carouselRow({ title: `Row ${row}`, items: () => paged({ load }), itemView: (tile) => tileView(row, tile) }),
);
stage.append(wall);
