import type { PagedList } from 'jubako';
import { Carousel, Recycler, Row } from 'jubako/react';
import { createContext, use, useEffect, useState, type CSSProperties } from 'react';
import { countTile } from '../common/bar';
import {
  describeLoad,
  factsOf,
  filmsAt,
  getPick,
  pinAnother,
  shelves,
  toggled,
  type Film,
} from '../common/films';

const Liked = createContext<readonly number[]>([]);

function FilmTile({ film }: { film: Film }) {
  const isLiked = use(Liked).includes(film.id);
  useEffect(countTile, []);
  return (
    <button className={isLiked ? 'film liked' : 'film'} data-action="like">
      <img src={film.poster.url} alt="" />
      <b>{film.title}</b>
      <small>{factsOf(film)}</small>
    </button>
  );
}

function Hero({ film }: { film: Film }) {
  return (
    <section className="hero" style={{ '--hue': film.poster.hue } as CSSProperties}>
      <div>
        <p className="kicker">Tonight’s pick</p>
        <h2>{film.title}</h2>
        <p>{film.director}</p>
        <button className="primary" data-reload="another">
          Another
        </button>
      </div>
      <img src={film.poster.url} alt="" />
    </section>
  );
}

// A function and not a component, so that the heading and the carousel pass from row to row.
const shelfView = (title: string, films: PagedList<Film>) => (
  <>
    <h2>{title}</h2>
    <Carousel label={title} items={films} itemView={(film) => <FilmTile film={film} />} />
  </>
);

export function App() {
  const [assembler] = useState(() => shelves(({ title, url }) => shelfView(title, filmsAt(url))));
  const [pinned, setPinned] = useState(() => pinAnother([]));
  const [liked, setLiked] = useState<number[]>([]);
  const [news, setNews] = useState('Click a film to like it');
  const [load, setLoad] = useState('');
  return (
    <Liked value={liked}>
      <div className="tools">
        <button onClick={() => setPinned(pinAnother(pinned))}>Pin</button>
        <button onClick={() => setPinned(pinned.slice(1))}>Unpin</button>
        <button onClick={() => setPinned([...pinned].reverse())}>Reverse</button>
        <span className="news">{news}</span>
        <span className="load">{load}</span>
      </div>
      <Recycler
        assembler={assembler}
        onJubakoClick={({ detail }) => {
          const film = detail.data as Film;
          setLiked(toggled(liked, film));
          setNews(`Clicked ${film.title}`);
        }}
        onJubakoReload={({ detail }) => setNews(`Reloaded ${detail.rowId}`)}
        onJubakoLoadState={({ detail }) => setLoad(describeLoad(detail))}
      >
        <Row id="hero" data={getPick} view={(film) => <Hero film={film} />} />
        {pinned.map(({ id, title, films }) => (
          <Row key={id} id={id}>
            {shelfView(title, films)}
          </Row>
        ))}
      </Recycler>
    </Liked>
  );
}
