import { memo } from 'react';
import { VList } from 'virtua';
import { Section, Tile } from './react-parts.jsx';
import { SIZES } from './shop.js';

export const Row = memo(function Row({ row: { title, kind, shops } }) {
  const { width, height } = SIZES[kind];
  return (
    <Section title={title}>
      <VList data={shops} horizontal itemSize={width} className="snapping" style={{ height }}>
        {(shop) => <Tile key={shop.id} shop={shop} kind={kind} />}
      </VList>
    </Section>
  );
});
