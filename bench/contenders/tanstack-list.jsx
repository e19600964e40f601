import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';

/** A vertical list that measures its entries. `overscan` counts entries. */
export function MeasuredList({ children, count, size, overscan, lanes = 1 }) {
  const scroller = useRef(null);
  const list = useVirtualizer({
    count,
    lanes,
    overscan,
    estimateSize: () => size,
    getScrollElement: () => scroller.current,
    directDomUpdates: true,
  });
  return (
    <div ref={scroller} style={{ contain: 'strict', height: '100vh', overflow: 'auto' }}>
      <div ref={list.containerRef} style={{ position: 'relative' }}>
        {list.getVirtualItems().map(({ key, index, lane }) => (
          <div
            key={key}
            ref={list.measureElement}
            data-index={index}
            style={{
              position: 'absolute',
              top: 0,
              left: `${(100 * lane) / lanes}%`,
              width: `${100 / lanes}%`,
            }}
          >
            {children(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
