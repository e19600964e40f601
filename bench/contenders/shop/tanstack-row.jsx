import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useRef } from 'react';
import { Section, Tile } from './react-parts.jsx';
import { SIZES } from './shop.js';

export const MEAN_ROW_HEIGHT = 288;

/** The measured entries of a virtualizer. */
export const Entries = ({ list, horizontal, children }) => (
  <div ref={list.containerRef} style={{ position: 'relative', ...(horizontal && { height: '100%' }) }}>
    {list.getVirtualItems().map(({ key, index }) => (
      <div
        key={key}
        ref={list.measureElement}
        data-index={index}
        style={{ position: 'absolute', top: 0, left: 0, width: horizontal ? 'max-content' : '100%' }}
      >
        {children(index)}
      </div>
    ))}
  </div>
);

export const Row = memo(function Row({ row: { title, kind, shops } }) {
  const { width, height } = SIZES[kind];
  const scroller = useRef(null);
  const list = useVirtualizer({
    count: shops.length,
    horizontal: true,
    overscan: 1,
    estimateSize: () => width,
    getScrollElement: () => scroller.current,
    directDomUpdates: true,
  });
  return (
    <Section title={title}>
      <div ref={scroller} className="snapping" style={{ height }}>
        <Entries list={list} horizontal>
          {(index) => <Tile shop={shops[index]} kind={kind} />}
        </Entries>
      </div>
    </Section>
  );
});
