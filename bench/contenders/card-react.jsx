import { memo } from 'react';
import { filmAt } from './wall.js';

/** A tile as wide as its lane. */
export const reactCard = (heightOf) =>
  memo(function Card({ data: card }) {
    const { title, facts, colour } = filmAt(card, 0);
    return (
      <div className="tile card" style={{ height: heightOf(card) }}>
        <div className="art" style={{ background: colour }} />
        <b>{title}</b>
        <span>{facts}</span>
        <button>Add</button>
      </div>
    );
  });
