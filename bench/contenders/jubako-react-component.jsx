// The row is a component, as it is for the peers, so it is mounted afresh with its carousel.
import { Carousel, Recycler } from 'jubako/react';
import { memo } from 'react';
import { createRoot } from 'react-dom/client';
import { Tile } from './tile-react.jsx';
import { rows, stage, tiles } from './wall.js';

const Row = memo(function Row({ row }) {
  return (
    <section>
      <h2>Row {row}</h2>
      <Carousel items={tiles} itemView={(tile) => <Tile row={row} tile={tile} />} />
    </section>
  );
});

createRoot(stage).render(
  <Recycler items={rows} itemView={(row) => <Row row={row} />} style={{ '--jubako-gap': '0px' }} />,
);
