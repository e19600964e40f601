// Rendered in Node, then hydrated in a browser.
import { Carousel, Recycler, Row } from 'jubako/react';
import { createElement as h, useState } from 'react';

export function App() {
  const [clicks, setClicks] = useState(0);
  return h(
    Recycler,
    { label: 'Stories', scroller: 'page', items: ['last'], itemView: (text) => h('p', null, text) },
    h(Row, { id: 'intro', sticky: true }, h('h1', null, 'From the server')),
    h(Row, null, h('button', { onClick: () => setClicks(clicks + 1) }, `${clicks} clicks`)),
    h(
      Row,
      null,
      h(Carousel, {
        label: 'Tiles',
        controls: true,
        items: ['tile'],
        itemView: (text) => h('b', null, text),
      }),
    ),
    h(Row, { data: async () => 'loaded', view: (text) => h('p', null, text) }),
    Array.from({ length: 200 }, (_, key) =>
      h(Row, { key }, h('p', { style: { height: 100 } }, `Story ${key}`)),
    ),
  );
}
