import { Virtuoso } from 'react-virtuoso';
import { mountWall } from './react-wall.jsx';
import { Tile } from './tile-react.jsx';
import { heightOf, OVERSCAN, rows, TILE_WIDTH, tiles } from './wall.js';

mountWall(
  ({ Row }) => (
    <Virtuoso
      totalCount={rows.length}
      increaseViewportBy={OVERSCAN}
      style={{ height: '100vh' }}
      itemContent={(row) => <Row row={row} />}
    />
  ),
  ({ row }) => (
    <Virtuoso
      totalCount={tiles.length}
      horizontalDirection
      increaseViewportBy={OVERSCAN}
      fixedItemHeight={TILE_WIDTH}
      style={{ height: heightOf(row) }}
      itemContent={(tile) => <Tile row={row} tile={tile} />}
    />
  ),
);
