import { VList } from 'virtua';
import { mountWall } from './react-wall.jsx';
import { Tile } from './tile-react.jsx';
import { heightOf, rows, TILE_WIDTH, tiles } from './wall.js';

mountWall(
  ({ Row }) => (
    <VList data={rows} style={{ height: '100vh' }}>
      {(row) => <Row key={row} row={row} />}
    </VList>
  ),
  ({ row }) => (
    <VList data={tiles} horizontal itemSize={TILE_WIDTH} style={{ height: heightOf(row) }}>
      {(tile) => <Tile key={tile} row={row} tile={tile} />}
    </VList>
  ),
);
