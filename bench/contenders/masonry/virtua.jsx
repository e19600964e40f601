import { VMasonry } from 'virtua';
import { createRoot } from 'react-dom/client';
import { reactCard } from '../card-react.jsx';
import { stage } from '../wall.js';
import { cards, heightOf, LANES } from './cards.js';

const Card = reactCard(heightOf);
createRoot(stage).render(
  <VMasonry data={cards} lanes={LANES} style={{ height: '100vh' }}>
    {(card) => <Card key={card} data={card} />}
  </VMasonry>,
);
