import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { mountWall } from './react-wall.jsx';
import { MeasuredList } from './tanstack-list.jsx';
import { Tile } from './tile-react.jsx';
import { heightOf, OVERSCAN, rows, TILE_WIDTH, tiles } from './wall.js';

const ROW_HEIGHT = 210;

const Wall = ({ Row }) => (
  <MeasuredList count={rows.length} size={ROW_HEIGHT} overscan={Math.round(OVERSCAN / ROW_HEIGHT)}>
    {(row) => <Row row={row} />}
  </MeasuredList>
);

function Carousel({ row }) {
  const scroller = useRef(null);
  const list = useVirtualizer({
    count: tiles.length,
    horizontal: true,
    overscan: Math.round(OVERSCAN / TILE_WIDTH),
    estimateSize: () => TILE_WIDTH,
    getScrollElement: () => scroller.current,
  });
  return (
    <div ref={scroller} style={{ height: heightOf(row), overflow: 'auto hidden' }}>
      <div style={{ position: 'relative', width: list.getTotalSize(), height: '100%' }}>
        {list.getVirtualItems().map(({ key, index, start }) => (
          <div key={key} style={{ position: 'absolute', transform: `translateX(${start}px)` }}>
            <Tile row={row} tile={index} />
          </div>
        ))}
      </div>
    </div>
  );
}

mountWall(Wall, Carousel);
