import { Virtuoso } from 'react-virtuoso';
import { createRoot } from 'react-dom/client';
import { reactCard } from '../card-react.jsx';
import { OVERSCAN, stage } from '../wall.js';
import { cards, heightOf } from './cards.js';

const Card = reactCard(heightOf);
createRoot(stage).render(
  <Virtuoso
    totalCount={cards.length}
    increaseViewportBy={OVERSCAN}
    style={{ height: '100vh' }}
    itemContent={(card) => <Card data={card} />}
  />,
);
