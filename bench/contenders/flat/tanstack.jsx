import { createRoot } from 'react-dom/client';
import { reactCard } from '../card-react.jsx';
import { MeasuredList } from '../tanstack-list.jsx';
import { OVERSCAN, stage } from '../wall.js';
import { cards, heightOf, MEAN_HEIGHT } from './cards.js';

const Card = reactCard(heightOf);
createRoot(stage).render(
  <MeasuredList count={cards.length} size={MEAN_HEIGHT} overscan={Math.round(OVERSCAN / MEAN_HEIGHT)}>
    {(card) => <Card data={card} />}
  </MeasuredList>,
);
