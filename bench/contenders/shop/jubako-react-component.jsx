import { Carousel, Recycler } from 'jubako/react';
import { memo } from 'react';
import { createRoot } from 'react-dom/client';
import { Tile } from './react-parts.jsx';
import { rows, stage } from './shop.js';

const Row = memo(function Row({ row: { title, kind, shops } }) {
  return (
    <section>
      <h2>{title}</h2>
      <Carousel items={shops} snap="start" controls itemView={(shop) => <Tile shop={shop} kind={kind} />} />
    </section>
  );
});

createRoot(stage).render(<Recycler items={rows} itemView={(row) => <Row row={row} />} />);
