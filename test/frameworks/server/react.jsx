import { Carousel, Recycler } from 'jubako/react';
import { StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { pictureOf, SERVER_ROWS, SERVER_TILES } from './wall.js';

function Tile({ item, name }) {
  const [isLiked, setLiked] = useState(false);
  return (
    <a
      className="tile"
      href={`/shop/${item.id}`}
      onClick={(event) => (event.preventDefault(), setLiked(true))}
    >
      <img alt="" src={pictureOf(item)} />
      {isLiked ? 'Liked' : name}
    </a>
  );
}

const tileView = (item) => <Tile item={item} name={item.name.trim()} />;

function App({ rows: first, scroller, carousel }) {
  const [rows, setRows] = useState(first);
  globalThis.setRows = setRows;
  const rowView = ({ id, tiles }) => (
    <section>
      <h2>Row {id}</h2>
      <Carousel
        items={tiles}
        serverCount={SERVER_TILES}
        snap="start"
        controls
        itemView={tileView}
        {...carousel}
      />
    </section>
  );
  return <Recycler items={rows} serverCount={SERVER_ROWS} scroller={scroller} itemView={rowView} />;
}

const app = (props) => (
  <StrictMode>
    <App {...props} />
  </StrictMode>
);

export const render = (props) => renderToString(app(props));
export const hydrate = (target, props) => void hydrateRoot(target, app(props));
