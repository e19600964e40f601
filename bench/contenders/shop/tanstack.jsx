import { createRoot } from 'react-dom/client';
import { MeasuredList } from '../tanstack-list.jsx';
import { rows, stage } from './shop.js';
import { MEAN_ROW_HEIGHT, Row } from './tanstack-row.jsx';

createRoot(stage).render(
  <MeasuredList count={rows.length} size={MEAN_ROW_HEIGHT} overscan={1}>
    {(index) => <Row row={rows[index]} />}
  </MeasuredList>,
);
