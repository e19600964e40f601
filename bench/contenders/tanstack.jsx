import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { mountWall } from './react-wall.jsx';
import { Tile } from './tile-react.jsx';
import { heightOf, rows, TILE_WIDTH, tiles } from './wall.js';

function useList(count, size, horizontal) {
  const scroller = useRef(null);
  return [
    scroller,
    useVirtualizer({ count, horizontal, estimateSize: () => size, getScrollElement: () => scroller.current }),
  ];
}

function Wall({ Row }) {
  const [scroller, list] = useList(rows.length, 210, false);
  return (
    <div ref={scroller} style={{ contain: 'strict', height: '100vh', overflow: 'auto' }}>
      <div style={{ position: 'relative', height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={list.measureElement}
            data-index={index}
            style={{ position: 'absolute', width: '100%', transform: `translateY(${start}px)` }}
          >
            <Row row={index} />
          </div>
        ))}
      </div>
    </div>
  );
}

function Carousel({ row }) {
  const [scroller, list] = useList(tiles.length, TILE_WIDTH, true);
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
