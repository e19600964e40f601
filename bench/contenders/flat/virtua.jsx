import { VList } from 'virtua';
import { createRoot } from 'react-dom/client';
import { reactCard } from '../card-react.jsx';
import { stage } from '../wall.js';
import { cards, heightOf } from './cards.js';

const Card = reactCard(heightOf);
createRoot(stage).render(
  <VList data={cards} style={{ height: '100vh' }}>
    {(card) => <Card key={card} data={card} />}
  </VList>,
);
