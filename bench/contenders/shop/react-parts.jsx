import { memo } from 'react';
import { STAR } from './shop.js';

export const Tile = memo(function Tile({ shop: { id, name, picture, rating, minutes, deal }, kind }) {
  return (
    <div className={`tile ${kind}`}>
      <a href={`/shops/${id}`}>
        <div className="photo">
          <img alt="" src={picture} />
          {deal && <span className="deal">{deal}</span>}
        </div>
        <h3>{name}</h3>
      </a>
      <p>
        <svg viewBox="0 0 16 16">
          <path d={STAR} />
        </svg>
        <b>{rating}</b>
        <span>{`${minutes} min`}</span>
      </p>
      <button aria-label="Save">+</button>
    </div>
  );
});

/** A peer's row. Its buttons are only drawn: they do nothing, and never change. */
export const Section = ({ title, children }) => (
  <section>
    <h2>{title}</h2>
    {children}
    <button className="back">‹</button>
    <button className="on">›</button>
  </section>
);
