import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { named, range, Requests } from '../../support/data.js';
import {
  alerts,
  byText,
  clickRetry,
  frames,
  record,
  recycler,
  rowView,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  topIn,
  until,
} from '../../support/page.js';

describe('row loading', () => {
  let requests;
  beforeEach(() => (requests = new Requests()));
  const asyncRows = (count) =>
    named('r', count).map((id) => ({ id, data: (context) => requests.make(id, context), view: rowView }));
  const answer = async (...names) => {
    for (const name of names) requests.last(name).resolve(name);
    await frames();
  };
  const answerAll = () => answer(...requests.inFlight.map(({ name }) => name));

  it('fills the first screen in two round trips', async () => {
    const fills = record('jubako-initial-fill');
    const wall = recycler({ assembler: (context) => requests.make('assembly', context) });
    await frames();
    requests.last('assembly').resolve(asyncRows(1000));
    await frames();
    expect(fills).to.have.length(0);
    await answerAll();
    expect(texts(wall)).to.eql(named('r', 4));
    expect(fills).to.have.length(1);
    expect(requests.all.length).to.be.below(12);
    await scroll(wall, { top: 3000 });
    await answerAll();
    expect(fills).to.have.length(1);
  });

  it('shows rows top down, with one spinner under the last one shown', async () => {
    const wall = recycler({ assembler: asyncRows(100), revealTimeout: 1e9 });
    await frames();
    await answer('r2', 'r3');
    expect(texts(wall)).to.eql([]);
    await answer('r0');
    expect(texts(wall)).to.eql(['r0']);
    expect(spinners(wall)).to.have.length(1);
    expect(topIn(wall, spinners(wall)[0])).to.be.within(100, 200);
    await answer('r1');
    expect(texts(wall)).to.eql(named('r', 4));
    expect(spinners(wall)).to.have.length(0);
  });

  it('loads one row at a time with page-size="1"', async () => {
    const wall = recycler({ assembler: asyncRows(100) }, 'page-size="1"');
    await frames();
    for (const name of named('r', 4)) {
      expect(requests.inFlight.map((request) => request.name)).to.eql([name]);
      await answer(name);
    }
    expect(texts(wall)).to.eql(named('r', 4));
  });

  it('lets the rest appear when one row rejects and another never answers; both get a retry that works', async () => {
    const fills = record('jubako-initial-fill');
    const rows = asyncRows(10).map((row, i) =>
      i === 1 || i === 2 ? row : { ...row, data: async () => row.id },
    );
    const wall = recycler({ assembler: rows }, 'style="height:790px" reveal-timeout="0" row-timeout="1e9"');
    await frames();
    requests.last('r1').reject(new Error('refused'));
    await until(() => texts(wall).includes('r3') && alerts(wall).length > 0);
    expect([alerts(wall).length, spinners(wall).length, fills.length]).to.eql([1, 1, 0]);

    // The limit applies from the start of a load.
    wall.rowTimeout = 1;
    void wall.reload('r2');
    await until(() => alerts(wall).length === 2);
    expect(requests.last('r2').signal.aborted).to.equal(true);
    await until(() => fills.length === 1);
    expect(takeMessages().join('\n')).to.match(/row "r1" could not load: refused\n.*Row "r2" timed out/);

    wall.rowTimeout = 1e9;
    alerts(wall).forEach(clickRetry);
    await frames();
    expect(spinners(wall)).to.have.length(2);
    await answer('r1', 'r2');
    expect(texts(wall)).to.eql(named('r', 8));
  });

  it('under a scrollbar drag, loads visible rows first, aborts passed ones and keeps to page-size', async () => {
    const wall = recycler({ assembler: asyncRows(600) }, 'page-size="6"');
    await frames();
    for (let top = 2500; top <= 50_000; top += 2500) {
      wall.scrollTop = top;
      await frames();
      expect(requests.inFlight.map(({ name }) => name)).to.eql(named('r', 6, top / 100));
    }
    expect(requests.names).to.not.include('r510');
    await answerAll();
    expect(texts(wall)).to.eql(named('r', 4, 500));
  });

  it('gives the slots of rows that are only near to rows that have come into view', async () => {
    const wall = recycler({ assembler: asyncRows(100) }, 'page-size="4"');
    await frames();
    await scroll(wall, { top: 300 });
    expect(requests.inFlight.map(({ name }) => name)).to.eql(named('r', 4, 3));
  });

  it('keeps what has loaded, and asks again for what was aborted', async () => {
    const states = record('jubako-load-state');
    const wall = recycler({ assembler: asyncRows(200) });
    await frames();
    await answer('r0');
    const late = requests.last('r1');
    await scroll(wall, { top: 10_000 });
    late.resolve('too late');
    await scroll(wall, { top: 0 });
    await answerAll();
    expect(texts(wall)).to.eql(named('r', 4));
    const statuses = (id) =>
      states.filter(({ rowId }) => rowId === id).map(({ type, status }) => `${type} ${status}`);
    expect(statuses('r0')).to.eql(['row loading', 'row loaded']);
    expect(statuses('r1')).to.eql(['row loading', 'row idle', 'row loading', 'row loaded']);
  });

  it('holds the reader still while rows above arrive', async () => {
    const tall = (name) => html`<div class="row" style="height:${name < 'r50' ? 260 : 100}px">${name}</div>`;
    const wall = recycler(
      { assembler: asyncRows(100).map((row) => ({ ...row, view: tall })) },
      'estimate-size="100"',
    );
    await frames();
    await scroll(wall, { top: 5000 });
    await answer(...named('r', 4, 50));
    await scroll(wall, { top: 4850 });
    await answerAll();
    await settle();
    expect(topIn(wall, byText(wall, '.row', 'r50'))).to.equal(150);
  });

  it('starts nothing while hidden, and aborts everything when removed', async () => {
    const wall = recycler({ assembler: asyncRows(100) }, 'hidden');
    await settle();
    expect(requests.all).to.have.length(0);
    wall.hidden = false;
    await until(() => requests.inFlight.length > 0);
    wall.remove();
    await frames();
    expect(requests.inFlight).to.have.length(0);
  });

  it('shows placeholders in place of rows that have not loaded', async () => {
    const wall = recycler({
      assembler: asyncRows(100),
      placeholderView: (_, view) => rowView(`…${view.rowId}`),
    });
    await frames();
    await answer('r0');
    expect(texts(wall)).to.eql(['r0', '…r1', '…r2', '…r3']);
  });
});

describe('the forms of data', () => {
  const show = async (data, ...rest) => {
    const wall = recycler({ assembler: [{ id: 'a', data, view: rowView }, ...rest] });
    await frames();
    return wall;
  };
  const fillers = range(100).map(() => ({ data: 'filler', view: rowView }));

  const SIMPLE = {
    'a value': 'x',
    'a promise': Promise.resolve('x'),
    'a function': () => 'x',
    'an async function': async () => 'x',
    'a thenable': () => ({ then: (resolve) => resolve('x') }),
    'a promise of a store': async () => ({ subscribe: (next) => next('x') }),
  };
  for (const [form, data] of Object.entries(SIMPLE)) {
    it(`takes ${form}`, async () => expect(texts(await show(data))).to.eql(['x']));
  }

  it('binds falsy values and no data at all', async () => {
    const wall = recycler(
      {
        assembler: [0, '', false, null, undefined].map((data) => ({
          data,
          view: (value) => rowView(`<${value}>`),
        })),
      },
      'style="height:500px"',
    );
    await frames();
    expect(texts(wall)).to.eql(['<0>', '<>', '<false>', '<null>', '<undefined>']);
  });

  it('binds each value of an async iterable, and closes it when the row is far', async () => {
    const requests = new Requests();
    let closed = 0;
    const wall = await show(
      async function* () {
        try {
          for (;;) yield requests.make('tick');
        } finally {
          closed++;
        }
      },
      ...fillers,
    );
    for (const value of ['one', 'two']) {
      requests.last('tick').resolve(value);
      await frames();
      expect(texts(wall)[0]).to.equal(value);
    }
    await scroll(wall, { top: 5000 });
    requests.last('tick').resolve('unseen');
    await frames();
    expect(closed).to.equal(1);
    await scroll(wall, { top: 0 });
    expect(texts(wall)[0]).to.equal('two');
    requests.last('tick').resolve('three');
    await until(() => texts(wall)[0] === 'three');
  });

  const STREAMS = {
    'a Svelte store': (listeners) => ({
      subscribe(run, invalidate) {
        const listener = (value) => (invalidate?.(), run(value));
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    }),
    'an observable that takes an observer': (listeners) => ({
      subscribe(observer) {
        const listener = (value) => observer.next(value);
        listeners.add(listener);
        return { unsubscribe: () => listeners.delete(listener) };
      },
    }),
  };
  for (const [form, make] of Object.entries(STREAMS)) {
    it(`listens to ${form} only while the row is near`, async () => {
      const listeners = new Set();
      const wall = await show(() => make(listeners), ...fillers);
      for (const value of ['one', 'two']) {
        listeners.forEach((listener) => listener(value));
        await frames();
        expect(texts(wall)[0]).to.equal(value);
      }
      await scroll(wall, { top: 5000 });
      expect(listeners.size).to.equal(0);
      await scroll(wall, { top: 0 });
      expect(listeners.size).to.equal(1);
      wall.reset();
      expect(listeners.size).to.equal(0);
    });
  }

  const FAILING = {
    throws: [() => JSON.parse('{'), 'JSON'],
    'rejects with a string': [() => Promise.reject('plain words'), 'plain words'],
    'rejects with nothing': [() => Promise.reject(), 'undefined'],
    'is a stream that fails': [
      () => ({ subscribe: (_, error) => error(new Error('broken pipe')) }),
      'broken pipe',
    ],
    'is a stream that ends with no value': [async function* () {}, 'without a value'],
  };
  for (const [how, [data, cause]] of Object.entries(FAILING)) {
    it(`names the row and the cause when data ${how}, and goes on`, async () => {
      const wall = await show(data, { data: 'next', view: rowView });
      expect(alerts(wall)[0].textContent).to.include(cause);
      expect(texts(wall)).to.eql(['next']);
      expect(takeMessages().join()).to.include('row "a"').and.include(cause);
    });
  }

  it('holds the rejection of a far row until it is near', async () => {
    const wall = await show('x', ...fillers, {
      id: 'far',
      data: Promise.reject(new Error('early')),
      view: rowView,
    });
    await settle();
    expect(takeMessages()).to.eql([]);
    await scroll(wall, { top: 1e6 });
    expect(takeMessages().join()).to.include('row "far" could not load: early');
  });
});
