// The wall with one round trip for its assembly and one for each row.
import { carouselRow, html } from 'jubako';
import { litTile } from './tile-lit.js';
import { rows, stage, tiles } from './wall.js';

const ROUND_TRIP = 300;
const later = (value) => new Promise((resolve) => setTimeout(resolve, ROUND_TRIP, value));
const tileView = litTile(html);

const wall = document.createElement('jubako-recycler');
window.loading = { asked: performance.now(), roundTrip: ROUND_TRIP };
wall.assembler = () =>
  later(
    rows.map((row) =>
      carouselRow({
        title: `Row ${row}`,
        items: () => later(tiles),
        itemView: (tile) => tileView(row, tile),
      }),
    ),
  );
stage.append(wall);
