import { VirtuosoMasonry } from '@virtuoso.dev/masonry';
import { createRoot } from 'react-dom/client';
import { reactCard } from '../card-react.jsx';
import { stage } from '../wall.js';
import { cards, heightOf, LANES } from './cards.js';

const Card = reactCard(heightOf);
createRoot(stage).render(
  <VirtuosoMasonry data={cards} columnCount={LANES} style={{ height: '100vh' }} ItemContent={Card} />,
);
