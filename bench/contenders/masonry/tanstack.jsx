import { createRoot } from 'react-dom/client';
import { reactCard } from '../card-react.jsx';
import { MeasuredList } from '../tanstack-list.jsx';
import { OVERSCAN, stage } from '../wall.js';
import { cards, heightOf, LANES, MEAN_HEIGHT } from './cards.js';

const Card = reactCard(heightOf);
createRoot(stage).render(
  <MeasuredList
    count={cards.length}
    lanes={LANES}
    size={MEAN_HEIGHT}
    overscan={Math.round((LANES * OVERSCAN) / MEAN_HEIGHT)}
  >
    {(card) => <Card data={card} />}
  </MeasuredList>,
);
