import { expect } from '@open-wc/testing';
import { createRef, Profiler, useMemo, useState } from 'react';
import { carouselRow, paged, row } from '../../../src/index.ts';
import { Carousel, Recycler, Row } from '../../../src/frameworks/react/index.ts';
import { fakeApi, named, range } from '../../support/data.js';
import { byText, frames, onScreen, scroll, settle, textOf, texts, until } from '../../support/page.js';
import { app, mounted, Tracked } from './support.jsx';

const tile = (text) => <Tracked name={text} />;
const line = (text) => <Tracked name={text} className="row" />;
const inDocument = (list, selector) => [...list.querySelectorAll(selector)].map(textOf);

/** The same row as plain JSX, whose carousel passes from row to row, and as a component, whose does not. */
function bothForms(itemsOf) {
  const shelf = (name, items) => (
    <section>
      <h2>{name}</h2>
      <Carousel items={items} itemView={tile} />
    </section>
  );
  const Shelf = ({ name }) =>
    shelf(
      name,
      useMemo(() => itemsOf(name), [name]),
    );
  return {
    'plain JSX': (name) => shelf(name, itemsOf(name)),
    'a component': (name) => <Shelf name={name} />,
  };
}
const arrayOf = (name) => named(`${name}-`, 100);

describe('recycling in React', () => {
  it('leaves no tile inert that a carousel without user input has passed on', async () => {
    const Shelf = ({ n }) => (
      <Carousel
        snap="page"
        overscan={600}
        noUserInput={n < 20}
        items={arrayOf(n)}
        itemView={(text) => <div className="row">{text}</div>}
      />
    );
    const list = await app().update(<Recycler items={range(100)} itemView={(n) => <Shelf n={n} />} />);
    await settle();
    expect(list.querySelector('.jubako-cell[inert]')).not.to.equal(null);
    for (const top of [3000, 3200, 3400]) await scroll(list, { top });
    expect([texts(list)[0], list.querySelector('[inert]')]).to.eql(['34-0', null]);
  });

  it('passes the cells of an unmounted carousel on to the next ones', async () => {
    const list = await app().update(
      <Recycler items={named('r', 500)} itemView={bothForms(arrayOf)['a component']} />,
    );
    const [cells, tiles] = [new Set(), new Set()];
    for (let step = 1; step <= 15; step++) {
      list.scrollTop = step * 300;
      await new Promise(requestAnimationFrame);
      for (const tile of list.querySelectorAll('.tile')) {
        cells.add(tile.parentElement);
        tiles.add(tile.textContent);
      }
    }
    expect(cells.size).to.be.below(tiles.size / 2);
  });

  for (const form of ['plain JSX', 'a component']) {
    describe(`with rows that are ${form}`, () => {
      it('shows the right tiles in every frame of a fast scroll', async () => {
        const list = await app().update(
          <Recycler items={named('r', 500)} itemView={bothForms(arrayOf)[form]} />,
        );
        for (let step = 1; step <= 15; step++) {
          list.scrollTop = step * 300;
          await new Promise(requestAnimationFrame);
          expect(texts(list, '.tile')).to.eql(
            named('r', 4, step * 3).flatMap((name) => named(`${name}-`, 6)),
          );
          await frames();
        }
      });

      it('keeps the position and pages of a carousel with its row', async () => {
        const requests = [];
        const pagesOf = (name) =>
          paged({
            nextPage: ({ length }) => (requests.push(`${name} ${length}`), named(`${name}-`, 20, length)),
          });
        const list = await app().update(
          <Recycler items={named('r', 500)} itemView={bothForms(pagesOf)[form]} />,
        );
        await scroll(list.querySelector('jubako-carousel'), { left: 1000 });
        await scroll(list, { top: 5000 });
        expect(texts(list, '.tile')).to.eql(named('r', 4, 50).flatMap((name) => named(`${name}-`, 6)));
        await scroll(list, { top: 0 });
        expect(texts(list, '.tile').slice(0, 7)).to.eql([...named('r0-', 6, 10), 'r1-0']);
        expect(requests).to.eql([...new Set(requests)]);
      });

      it('has mounted just what is in the document, and nothing once the list is gone', async () => {
        const { update } = app();
        const list = await update(<Recycler items={named('r', 500)} itemView={bothForms(arrayOf)[form]} />);
        for (const top of [250, 5000, 5100]) await scroll(list, { top });
        await scroll(onScreen(list, 'jubako-carousel')[0], { left: 3000 });
        expect([...mounted])
          .to.have.members(inDocument(list, '.tile'))
          .and.have.length.within(24, 120);
        await update(null);
        expect([...mounted]).to.eql([]);
      });
    });
  }

  it('passes a plain row and its carousel on, in two commits however many tiles change', async () => {
    let commits = 0;
    const list = await app().update(
      <Profiler id="wall" onRender={() => commits++}>
        <Recycler items={named('r', 500)} itemView={bothForms(arrayOf)['plain JSX']} />
      </Profiler>,
    );
    await scroll(list, { top: 5000 });
    const before = [...list.querySelectorAll('jubako-carousel')];
    commits = 0;
    await scroll(list, { top: 10000 });
    expect(before).to.include.members(onScreen(list, 'jubako-carousel'));
    expect([texts(list, '.tile').length, commits]).to.eql([24, 2]);
  });

  it('shows a carousel that is a constant in the frame in which it gets a new row', async () => {
    const constant = (
      <div className="row">
        <Carousel items={named('t', 50)} itemView={tile} />
      </div>
    );
    const list = await app().update(<Recycler items={range(500)} itemView={() => constant} />);
    list.scrollTop = 5000;
    await new Promise(requestAnimationFrame);
    expect(texts(list, '.tile')).to.have.length(24);
  });

  it('gives no item the state, the default value or the ref of another', async () => {
    const First = ({ name }) => <b>{useState(name)[0]}</b>;
    const mark = (element) => void (element && (element.textContent = element.title));
    const view = (name) => (
      <div className="row" title={name}>
        <First name={name} />
        <p>
          {[1].map((key) => (
            <First key={key} name={name} />
          ))}
        </p>
        <>{new Set([<First key="a" name={name} />])}</>
        <i ref={mark} title={name} />
        <input defaultValue={name} />
      </div>
    );
    const list = await app().update(<Recycler items={named('r', 500)} itemView={view} />);
    for (const top of [300, 600, 5000, 4700]) {
      await scroll(list, { top });
      const rows = onScreen(list, '.row');
      const shown = rows.map((row) => row.textContent + row.querySelector('input').value);
      expect(shown).to.eql(named('r', 4, top / 100).map((name) => name.repeat(5)));
    }
  });

  it('keeps the state of an item while it is moved or changed, and unmounts one that is removed', async () => {
    function Counter({ id, text }) {
      const [count, setCount] = useState(0);
      return (
        <Tracked name={id} className="row">
          <button onClick={() => setCount(count + 1)}>{`${text} ${count}`}</button>
        </Tracked>
      );
    }
    const wall = (...items) => (
      <Recycler
        items={items.map((text) => ({ id: text[0], text }))}
        itemView={(item) => <Counter {...item} />}
      />
    );
    const { update } = app();
    const list = await update(wall('a', 'b', 'c'));
    byText(list, 'button', 'b 0').click();
    await update(wall('b!', 'd', 'a'));
    await until(() => texts(list).join() === 'b! 1,d 0,a 0' && !mounted.has('c'));
    expect([...mounted]).to.have.members(['a', 'b', 'd']);
  });
});

describe('rendering again in React', () => {
  it('follows declared rows as they are added, removed and reordered', async () => {
    const loads = [];
    const wall = (ids) => (
      <Recycler noAnimations>
        {ids.map((id) =>
          id === 'live' ? (
            <Row key={id}>{line(id)}</Row>
          ) : (
            <Row key={id} id={id} data={async () => (loads.push(id), id)} view={line} />
          ),
        )}
      </Recycler>
    );
    const { update } = app();
    for (const ids of [['a', 'live', 'b'], ['b', 'c', 'a', 'live'], ['live', 'c'], [], ['d']]) {
      expect(texts(await update(wall(ids)))).to.eql(ids);
      expect([...mounted]).to.have.members(ids);
    }
    expect(loads).to.eql(['a', 'b', 'c', 'd']);
  });

  const loading = (loads, name, value) => (loads.push(name), value);
  const pagesOf = (loads, id) =>
    paged({ nextPage: ({ length }) => loading(loads, `${id} ${length}`, named(`${id}-`, 30, length)) });
  const shelf = (id, items, mark) => (
    <div className="row">
      <Carousel items={items} itemView={(text) => tile(text + mark)} />
    </div>
  );
  const WALLS = {
    items: (loads, mark) => (
      <Recycler
        items={named('r', 100)}
        itemKey={(id) => id}
        labels={{ empty: 'None' }}
        itemView={(id) => shelf(id, pagesOf(loads, id), mark)}
      />
    ),
    'declared rows': (loads, mark) => (
      <Recycler>
        {named('r', 100).map((id) => (
          <Row
            key={id}
            data={async () => loading(loads, id, named(`${id}-`, 30))}
            view={(items) => shelf(id, items, mark)}
          />
        ))}
      </Recycler>
    ),
    'an array of rows': (loads, mark) => (
      <Recycler
        assembler={named('r', 100).map((id) =>
          carouselRow({ id, title: id, items: pagesOf(loads, id), itemView: (text) => tile(text + mark) }),
        )}
      />
    ),
    'a fetcher': (loads, mark) => (
      <Recycler
        items={named('r', 100)}
        fetcher={fakeApi(({ pathname }) => loading(loads, pathname, named(`${pathname.slice(1)}-`, 30)))}
        itemView={(id) => (
          <div className="row">
            <Carousel src={`/${id}`} itemView={(text) => tile(text + mark)} />
          </div>
        )}
      />
    ),
  };
  for (const [name, wall] of Object.entries(WALLS)) {
    it(`with ${name} inline loads nothing, keeps every position and shows the new view`, async () => {
      const { update } = app();
      const loads = [];
      const list = await update(wall(loads, ''));
      await until(() => texts(list, '.tile').length === 24);
      await scroll(list, { top: 2000 });
      await until(
        () =>
          texts(list, '.tile').length === 24 &&
          [...list.querySelectorAll('jubako-carousel')].every((c) => c.querySelector('.tile')),
      );
      await scroll(onScreen(list, 'jubako-carousel')[0], { left: 1000 });
      const [before, elements] = [loads.length, onScreen(list, '.tile')];
      const shown = elements.map(textOf);
      expect(shown[0]).to.equal('r20-10');
      await update(wall(loads, '!'));
      expect(texts(list, '.tile')).to.eql(shown.map((text) => `${text}!`));
      expect(loads.slice(before)).to.eql([]);
      expect(elements.every(({ isConnected }) => isConnected)).to.equal(true);
    });
  }

  it('keeps an inline assembler, runs its latest closure on refresh, and starts over for another', async () => {
    const runs = [];
    const rowsOf = (name) =>
      loading(
        runs,
        name,
        named(name, 100).map((data, id) => row({ id, data, view: line })),
      );
    const ref = createRef();
    const wall = (name) => <Recycler ref={ref} noAnimations assembler={async () => rowsOf(name)} />;
    const { update } = app();
    const list = await update(wall('a'));
    await scroll(list, { top: 1000 });
    await update(wall('b'));
    expect([texts(list)[0], runs]).to.eql(['a10', ['a']]);
    ref.current.refresh();
    await settle();
    expect(texts(list)[0]).to.equal('b10');
    await update(<Recycler ref={ref} noAnimations assembler={() => rowsOf('c')} />);
    expect([texts(list)[0], runs]).to.eql(['c0', ['a', 'b', 'c']]);
  });

  it('aborts what is in flight when it is unmounted, and calls no handler then', async () => {
    const [signals, heard] = [[], []];
    const never = ({ signal }) => new Promise(() => signals.push(signal));
    const { update } = app();
    await update(
      <Recycler assembler={never} onJubakoLoadState={({ detail }) => heard.push(detail.status)}>
        <Row data={never} view={line} />
      </Recycler>,
    );
    await update(null);
    expect([signals.map(({ aborted }) => aborted), heard]).to.eql([
      [true, true],
      ['loading', 'loading'],
    ]);
  });
});
