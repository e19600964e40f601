import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { createContext, createRef, Suspense, use, useEffect, useRef, useState } from 'react';
import {
  carouselRow,
  html,
  JubakoCarousel,
  JubakoRecycler,
  JubakoRow,
  paged,
  row,
} from '../../../src/index.ts';
import { Carousel, Recycler, Row } from '../../../src/frameworks/react/index.ts';
import { named, range, withIds } from '../../support/data.js';
import {
  alerts,
  byText,
  carousel,
  clickRetry,
  scroll,
  settle,
  takeMessages,
  texts,
  until,
} from '../../support/page.js';
import { app, Tracked } from './support.jsx';

const tile = (text) => <div className="tile">{text}</div>;
const line = (text) => <div className="row">{text}</div>;

describe('the props of the React components', () => {
  it('are properties where the element has them, and otherwise left to React', async () => {
    const ref = createRef();
    const items = named('t', 50);
    const list = await app().update(
      <Carousel ref={ref} items={items} itemView={tile} label="Films" id="a" className="b" data-c="d" />,
    );
    expect(ref.current).to.equal(list).and.be.instanceOf(JubakoCarousel);
    expect([list.items, list.label, list.id, list.className, list.dataset.c]).to.eql([
      items,
      'Films',
      'a',
      'b',
      'd',
    ]);
    expect(texts(list, '.tile')).to.eql(named('t', 6));
  });

  it('cover every reactive property of the three elements, and none becomes an attribute of its own name', async () => {
    const { container, update } = app();
    for (const [Component, type] of [
      [Recycler, JubakoRecycler],
      [Carousel, JubakoCarousel],
      [Row, JubakoRow],
    ]) {
      const written = [];
      const ref = createRef();
      const names = [...type.elementProperties.keys()];
      const wrap = (props) =>
        Component === Row ? (
          <Recycler>
            <Row ref={ref} {...props} />
          </Recycler>
        ) : (
          <Component ref={ref} {...props} />
        );
      await update(wrap({}));
      for (const name of names) {
        const value = ref.current[name];
        Object.defineProperty(ref.current, name, {
          get: () => value,
          set() {
            written.push(name);
          },
        });
      }
      await update(wrap(Object.fromEntries(names.map((name) => [name, 'given']))));
      expect(written).to.have.members(names);
      expect(container.innerHTML).not.to.contain('given');
    }
  });

  it('go back to their defaults when they are removed', async () => {
    const { update } = app();
    const props = { items: named('r', 50), itemView: line };
    const list = await update(<Recycler {...props} layout="grid" reverse overscan={0} />);
    await update(<Recycler {...props} layout={undefined} />);
    expect([list.layout, list.reverse, list.overscan]).to.eql(['linear', false, 200]);
    expect(texts(list)).to.eql(named('r', 4));
  });

  it('leave alone what a ref has set', async () => {
    const { update } = app();
    const list = await update(<Recycler overscan={10} />);
    list.overscan = 50;
    await update(<Recycler overscan={10} pageSize={3} />);
    expect([list.overscan, list.pageSize]).to.eql([50, 3]);
  });

  it('hear each event once, with the latest handler, and not after it is removed', async () => {
    const { update } = app();
    const heard = [];
    const wall = (props) => (
      <Recycler {...props}>
        <Row
          id="a"
          data={async () => 'A'}
          view={(text) => (
            <button data-action="open" data-reload="again">
              {text}
            </button>
          )}
        />
      </Recycler>
    );
    const handlers = (name) => ({
      onJubakoClick: ({ detail }) => heard.push(`${name} ${detail.action} ${detail.data}`),
      onJubakoReload: (event) => (heard.push(`${name} ${event.detail.payload}`), event.preventDefault()),
      onJubakoLoadState: ({ detail }) => heard.push(`${name} ${detail.status}`),
      onClick: () => heard.push(`${name} React`),
    });
    const list = await update(wall(handlers('old')));
    await update(wall(handlers('new')));
    list.querySelector('button').click();
    await update(wall({}));
    list.querySelector('button').click();
    await settle();
    expect(heard).to.have.members(['old loading', 'old loaded', 'new open A', 'new again', 'new React']);
  });
});

describe('paging and selecting in React', () => {
  const page = (text) => (
    <div className="tile" style={{ width: 600 }}>
      {text}
    </div>
  );

  it('keeps `current` and the state that it comes from in step, both ways', async () => {
    function Slides() {
      const [current, setCurrent] = useState(2);
      return (
        <>
          <Carousel
            items={named('p', 9)}
            itemView={page}
            snap="page"
            current={current}
            onJubakoPageChange={({ detail }) => setCurrent(detail.current)}
          />
          <button onClick={() => setCurrent(0)}>{current}</button>
        </>
      );
    }
    const { container, update } = app();
    const list = await update(<Slides />);
    expect(texts(list, '.tile')).to.eql(['p2']);
    expect(await list.next()).to.equal(true);
    await until(() => texts(list, '.tile').join() === 'p3' && container.lastChild.textContent === '3');
    container.lastChild.click();
    await until(() => texts(list, '.tile').join() === 'p0');
  });

  it('opens the carousel of every row at its `current`', async () => {
    const view = () => (
      <div className="row">
        <Carousel items={named('p', 9)} itemView={page} current={4} />
      </div>
    );
    const list = await app().update(<Recycler items={range(500)} itemView={view} />);
    await scroll(list, { top: 5000 });
    expect(texts(list, '.tile')).to.eql(Array(4).fill('p4'));
  });

  it('can be selected and focused from an effect, and shows `view.selected`', async () => {
    const changes = [];
    function Picker() {
      const ref = useRef(null);
      useEffect(() => {
        ref.current.selection.select('t1');
        ref.current.focus();
      }, []);
      return (
        <Carousel
          ref={ref}
          items={withIds(named('t', 5000))}
          selectionMode="multiple"
          itemView={({ id }, view) => <Tracked name={view.selected ? `[${id}]` : id} />}
          onJubakoSelectionChange={({ detail }) => changes.push(detail.keys)}
        />
      );
    }
    const list = await app().update(<Picker />);
    expect(texts(list, '.tile').slice(0, 3)).to.eql(['t0', '[t1]', 't2']);
    expect(list.contains(document.activeElement)).to.equal(true);
    expect(list.querySelectorAll('.tile').length).to.be.below(20);
    list.selection.select('t2');
    await settle();
    expect(texts(list, '.tile').slice(0, 3)).to.eql(['t0', '[t1]', '[t2]']);
    expect(changes).to.eql([['t1'], ['t1', 't2']]);
  });
});

describe('views in React', () => {
  it('are on screen in the first frame, inside one another', async () => {
    const { container, root } = app();
    const firstFrame = new Promise((resolve) => {
      const look = (list) => list && requestAnimationFrame(() => resolve(texts(container, '.tile')));
      root.render(
        <Recycler
          ref={(list) => void look(list)}
          items={['a', 'b']}
          itemView={(name) => (
            <Carousel items={named(name, 50)} itemView={(text) => <Tracked name={text} />} />
          )}
        />,
      );
    });
    expect(await firstFrame).to.eql([...named('a', 6), ...named('b', 6)]);
  });

  it('have the context of the nearest component, in declared, assembled and carousel rows', async () => {
    const Place = createContext('nowhere');
    const Where = ({ name }) => <div className="tile">{`${name} ${use(Place)}`}</div>;
    const assembler = async function* () {
      yield [
        row({ data: async () => 'assembled', view: (name) => <Where name={name} /> }),
        carouselRow({ items: ['tile'], itemView: (name) => <Where name={name} /> }),
      ];
    };
    const wall = (place) => (
      <Place value={place}>
        <Recycler assembler={assembler}>
          <Row>
            <Where name="live" />
          </Row>
          <Place value="inside">
            <Row data="declared" view={(name) => <Where name={name} />} />
          </Place>
        </Recycler>
      </Place>
    );
    const { update } = app();
    const list = await update(wall('here'));
    expect(texts(list, '.tile')).to.eql(['live here', 'declared inside', 'assembled here', 'tile here']);
    await update(wall('there'));
    expect(texts(list, '.tile')).to.eql(['live there', 'declared inside', 'assembled there', 'tile there']);
  });

  it('may return anything that React or Lit shows', async () => {
    const results = [<b key="a">one</b>, [<b key="b">two</b>, '+'], 'text', false, null, html`<b>lit</b>`];
    const list = await app().update(<Recycler items={range(6)} itemView={(index) => results[index]} />);
    expect(list.textContent).to.equal('onetwo+textlit');
  });

  it('serve as loading, error and empty views', async () => {
    let answer;
    const items = paged({ nextPage: () => new Promise((...settlers) => (answer = settlers)) });
    const list = await app().update(
      <Carousel
        items={items}
        itemView={tile}
        loadingView={() => tile('wait')}
        emptyView={() => tile('none')}
        errorView={(error, view) => (
          <button className="tile" onClick={() => view.reload()}>
            {error.message}
          </button>
        )}
      />,
    );
    expect(texts(list, '.tile')).to.eql(['wait']);
    answer[1](new Error('down'));
    (await until(() => byText(list, '.tile', 'down'))).click();
    await settle();
    answer[0]([]);
    await settle();
    expect(texts(list, '.tile')).to.eql(['none']);
    expect(takeMessages()).to.have.length(1);
  });

  it('keep a failing component to its own cell, report it once, and can be retried', async () => {
    let isBroken = true;
    const reported = [];
    const Fragile = ({ text }) => {
      if (text === 'r1' && isBroken) throw new Error('It broke.');
      return line(text);
    };
    // Each report renders again, with a new view.
    function Wall() {
      const [, setError] = useState();
      const report = ({ detail }) => (reported.push(detail.error.message), setError({}));
      return (
        <Recycler
          items={named('r', 3)}
          itemView={(text) => <Fragile text={text} />}
          onJubakoLoadState={report}
        />
      );
    }
    const list = await app({ onCaughtError: () => {} }).update(<Wall />);
    expect(texts(list, '.row, .jubako-cause')).to.eql(['r0', 'It broke.', 'r2']);
    expect([reported, takeMessages().length]).to.eql([['It broke.'], 1]);
    isBroken = false;
    clickRetry(alerts(list)[0]);
    await settle();
    expect(texts(list, '.row, .jubako-cause')).to.eql(named('r', 3));
  });

  it('come to rest when the error view fails too', async () => {
    let renders = 0;
    const Broken = () => {
      renders++;
      throw new Error('It broke.');
    };
    const view = (text) => (text === 'good' ? line(text) : <Broken />);
    const list = await app({ onCaughtError: () => {} }).update(
      <Recycler items={['bad', 'good']} itemView={view} errorView={view} />,
    );
    const atRest = renders;
    await settle();
    expect([texts(list), renders, takeMessages().length]).to.eql([['good'], atRest, 1]);
  });

  it('may suspend, to a boundary inside or outside the list', async () => {
    for (const isInside of [true, false]) {
      let resolve;
      const promise = new Promise((settle) => (resolve = settle));
      const Late = ({ text }) => line(text + use(promise));
      const guard = (content, isHere) =>
        isHere ? <Suspense fallback={line('wait')}>{content}</Suspense> : content;
      const { container, update } = app();
      await update(
        guard(
          <Recycler items={named('r', 100)} itemView={(text) => guard(<Late text={text} />, isInside)} />,
          !isInside,
        ),
      );
      expect(texts(container)).to.eql(Array(isInside ? 4 : 1).fill('wait'));
      resolve('!');
      await until(() => texts(container).join() === 'r0!,r1!,r2!,r3!');
      await scroll(container.firstElementChild, { top: 1000 });
      expect(texts(container)).to.eql(['r10!', 'r11!', 'r12!', 'r13!']);
    }
  });

  it('keep the caret of an input that the app controls, two lists deep', async () => {
    function Notes() {
      const [notes, setNotes] = useState([{ id: 1, text: 'ad' }]);
      const note = ({ id, text }) => (
        <input value={text} onChange={({ target }) => setNotes([{ id, text: target.value }])} />
      );
      return <Recycler items={['row']} itemView={() => <Carousel items={notes} itemView={note} />} />;
    }
    const input = (await app().update(<Notes />)).querySelector('input');
    input.focus();
    input.setSelectionRange(1, 1);
    await sendKeys({ type: 'bc' });
    expect([input.value, document.activeElement === input]).to.eql(['abcd', true]);
  });

  it('are never given an item that their render no longer has', async () => {
    const { update } = app();
    const wall = (films) => (
      <Recycler items={withIds(Object.keys(films))} itemView={({ id }) => line(films[id].title)} />
    );
    const list = await update(wall({ a: { title: 'A' }, b: { title: 'B' } }));
    await update(wall({ b: { title: 'B2' } }));
    await until(() => texts(list).join() === 'B2');
  });

  it('get a clear error in a list that React did not render', async () => {
    await app().update(<Carousel />);
    const list = carousel({ items: ['a'], itemView: tile });
    await settle();
    expect(alerts(list)[0].textContent).to.contain('<Carousel> from jubako/react');
    expect(takeMessages()).to.have.length(1);
  });
});
