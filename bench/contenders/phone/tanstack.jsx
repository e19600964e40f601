import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { createRoot } from 'react-dom/client';
import { stage } from '../shop/shop.js';
import { Entries, MEAN_ROW_HEIGHT, Row } from '../shop/tanstack-row.jsx';
import { Paging, RowShown, usePagedRows } from './paged-rows.js';

function Wall() {
  const [rows, rowShown] = usePagedRows();
  const list = useWindowVirtualizer({
    count: rows.length,
    overscan: 1,
    estimateSize: () => MEAN_ROW_HEIGHT,
    directDomUpdates: true,
  });
  return (
    <RowShown value={rowShown}>
      <Entries list={list}>
        {(index) => (
          <Paging index={index}>
            <Row row={rows[index]} />
          </Paging>
        )}
      </Entries>
    </RowShown>
  );
}

createRoot(stage).render(<Wall />);
