import { memo } from 'react';
import { createRoot } from 'react-dom/client';
import { stage } from './wall.js';

/** Mounts a wall from a library's two lists. `Wall` is given the row component. */
export function mountWall(Wall, Carousel) {
  const Row = memo(function Row({ row }) {
    return (
      <section>
        <h2>Row {row}</h2>
        <Carousel row={row} />
      </section>
    );
  });
  createRoot(stage).render(<Wall Row={Row} />);
}
