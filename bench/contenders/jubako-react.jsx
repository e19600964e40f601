import { Carousel, Recycler } from 'jubako/react';
import { createRoot } from 'react-dom/client';
import { Tile } from './tile-react.jsx';
import { rows, stage, tiles } from './wall.js';

const rowView = (row) => (
  <section>
    <h2>Row {row}</h2>
    <Carousel items={tiles} itemView={(tile) => <Tile row={row} tile={tile} />} />
  </section>
);

createRoot(stage).render(<Recycler items={rows} itemView={rowView} style={{ '--jubako-gap': '0px' }} />);
