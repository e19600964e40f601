import { Virtuoso } from 'react-virtuoso';
import { mountWall } from './react-wall.jsx';
import { Tile } from './tile-react.jsx';
import { heightOf, rows, TILE_WIDTH, tiles } from './wall.js';

mountWall(
  ({ Row }) => (
    <Virtuoso
      totalCount={rows.length}
      increaseViewportBy={200}
      style={{ height: '100vh' }}
      itemContent={(row) => <Row row={row} />}
    />
  ),
  ({ row }) => (
    <Virtuoso
      totalCount={tiles.length}
      horizontalDirection
      fixedItemHeight={TILE_WIDTH}
      style={{ height: heightOf(row) }}
      itemContent={(tile) => <Tile row={row} tile={tile} />}
    />
  ),
);
