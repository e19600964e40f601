import { createRoot } from 'react-dom/client';
import { VList } from 'virtua';
import { rows, stage } from './shop.js';
import { Row } from './virtua-row.jsx';

createRoot(stage).render(
  <VList data={rows} style={{ height: '100vh' }}>
    {(row) => <Row key={row.id} row={row} />}
  </VList>,
);
