// Compiled against the built package, never run. The guide to frameworks quotes from it.
import { carouselRow, paged, row, type JubakoCarousel, type JubakoEventMap } from 'jubako';
import { Carousel, Recycler, Row, type CarouselProps, type RecyclerProps } from 'jubako/react';
import { useRef, useState } from 'react';

interface Film {
  id: number;
  title: string;
}
declare const films: Film[];
declare const genres: { id: string; name: string; films: Film[] }[];
declare function getPick(signal: AbortSignal): Promise<Film>;
declare function Poster(props: { film: Film }): null;
declare function expectType<T>(value: T): void;

export function Wall() {
  return (
    <Recycler
      items={genres}
      itemView={(genre) => (
        <section>
          <h2>{genre.name}</h2>
          <Carousel items={genre.films} itemView={(film) => <Poster film={film} />} controls />
        </section>
      )}
      onJubakoClick={({ detail }) => console.log(detail.action, detail.data)}
    >
      <Row id="welcome">
        <h1>Tonight</h1>
      </Row>
      <Row id="pick" data={({ signal }) => getPick(signal)} view={(film) => <Poster film={film} />} />
    </Recycler>
  );
}

export function Slides() {
  const ref = useRef<JubakoCarousel<Film>>(null);
  const [current, setCurrent] = useState(0);
  const [pages] = useState(() => paged({ nextPage: async () => films }));
  return (
    <Carousel
      ref={ref}
      items={pages}
      itemKey={(film) => film.id}
      itemView={(film, view) => <b onClick={() => view.click('open')}>{view.selected && film.title}</b>}
      errorView={(error) => <p>{error.message}</p>}
      snap="page"
      selectionMode="single"
      loop
      autoplay={3000}
      current={current}
      className="slides"
      aria-label="Slides"
      style={{ height: 200 }}
      onScroll={(event) => expectType<number>(event.currentTarget.current)}
      onJubakoPageChange={({ detail }) => setCurrent(detail.current)}
      onJubakoPageScroll={({ detail }) => expectType<number>(detail.fraction)}
      onJubakoSelectionChange={({ detail }) => expectType<number>(detail.keys.length)}
    />
  );
}

export const assembled = (
  <Recycler
    assembler={async ({ signal }) => [
      row({ data: await getPick(signal), view: (film) => <Poster film={film} /> }),
      carouselRow({ items: films, itemView: (film) => <Poster film={film} /> }),
    ]}
  />
);

// There is a prop for every event.
type EventProp = Extract<keyof RecyclerProps, `onJubako${string}`>;
type Heard = Parameters<NonNullable<RecyclerProps[EventProp]>>[0];
declare const anyEvent: JubakoEventMap[keyof JubakoEventMap];
expectType<Heard>(anyEvent);
expectType<CarouselProps<Film>>({ items: films, lanes: undefined });

export const mistakes = [
  // @ts-expect-error A film has no name.
  <Carousel items={films} itemView={(film) => film.name} />,
  // @ts-expect-error Nor has the film that a row loads.
  <Row data={({ signal }) => getPick(signal)} view={(film) => film.name} />,
  // @ts-expect-error There is no such layout.
  <Recycler layout="circle" />,
  // @ts-expect-error It can only be read.
  <Recycler scrollState="idle" />,
  // @ts-expect-error It is a method.
  <Recycler refresh={() => {}} />,
  // @ts-expect-error Only a recycler has one.
  <Carousel assembler={[]} />,
  // @ts-expect-error There is no such event.
  <Recycler onJubakoClock={() => {}} />,
  // @ts-expect-error That detail belongs to another event.
  <Recycler onJubakoReload={({ detail }) => detail.action} />,
];
