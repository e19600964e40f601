import { memo } from 'react';
import { filmAt, heightOf } from './wall.js';

export const Tile = memo(function Tile({ row, tile }) {
  const { title, facts, colour } = filmAt(row, tile);
  return (
    <div className="tile" style={{ height: heightOf(row) }}>
      <div className="art" style={{ background: colour }} />
      <b>{title}</b>
      <span>{facts}</span>
      <button>Add</button>
    </div>
  );
});
