import { createRoot } from 'react-dom/client';
import { WindowVirtualizer } from 'virtua';
import { stage } from '../shop/shop.js';
import { Row } from '../shop/virtua-row.jsx';
import { Paging, RowShown, usePagedRows } from './paged-rows.js';

function Wall() {
  const [rows, rowShown] = usePagedRows();
  return (
    <RowShown value={rowShown}>
      <WindowVirtualizer data={rows}>
        {(row, index) => (
          <Paging key={row.id} index={index}>
            <Row row={row} />
          </Paging>
        )}
      </WindowVirtualizer>
    </RowShown>
  );
}

createRoot(stage).render(<Wall />);
