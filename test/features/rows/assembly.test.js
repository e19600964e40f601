import { expect } from '@open-wc/testing';
import { carouselRow, paged } from '../../../src/index.ts';
import { named, Requests } from '../../support/data.js';
import {
  alerts,
  byText,
  cellsOf,
  clickRetry,
  frames,
  onScreen,
  record,
  recycler,
  rowView,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  tileView,
  topIn,
  until,
} from '../../support/page.js';

const rowsOf = (...ids) => ids.flat().map((id) => ({ id, data: id, view: rowView }));

describe('assemblers', () => {
  const FORMS = {
    'an array': () => rowsOf('a', 'b'),
    'an array of providers, with gaps': () => [null, ...rowsOf('a', 'b').map((row) => () => row), false],
    'a function': () => () => rowsOf('a', 'b'),
    'an async function': () => async () => rowsOf('a', 'b'),
    'an object': () => ({
      ids: ['a', 'b'],
      assemble() {
        return rowsOf(this.ids);
      },
    }),
    'an object with hasMore': () => ({
      ids: ['a', 'b'],
      assemble() {
        return rowsOf(this.ids.shift());
      },
      hasMore() {
        return this.ids.length > 0;
      },
    }),
    'an async generator function': () =>
      async function* () {
        yield rowsOf('a');
        yield rowsOf('b');
      },
  };
  for (const [form, make] of Object.entries(FORMS)) {
    it(`takes ${form}`, async () => {
      const [started, ended, fills] = ['assembling', 'assembled', 'initial-fill'].map((name) =>
        record(`jubako-${name}`),
      );
      const wall = recycler({ assembler: make() });
      await frames();
      expect(texts(wall)).to.eql(['a', 'b']);
      expect(spinners(wall)).to.have.length(0);
      expect(wall.state).to.equal('assembled');
      expect(started[0]).to.eql({ page: 0 });
      expect(ended).to.eql(started);
      expect(fills).to.have.length(1);
    });
  }
});

describe('the assembly phase', () => {
  let requests;
  beforeEach(() => (requests = new Requests()));
  const endless = (name = 'page') => ({
    hasMore: () => true,
    assemble: (context) => requests.make(name, context),
  });
  const answer = async (name, rows) => {
    requests.last(name).resolve(rows);
    await frames();
  };

  it('goes through its states, as a property, a CSS state and events', async () => {
    const errors = record('jubako-assemble-error');
    const wall = recycler();
    const expectState = (state) =>
      expect([wall.state, wall.matches(`:state(${state})`)]).to.eql([state, true]);
    await frames();
    expectState('idle');
    expect(cellsOf(wall)).to.have.length(0);

    wall.load((context) => requests.make('all', context));
    expectState('assembling');
    await frames();
    expect(spinners(wall)).to.have.length(1);
    const error = new Error('no menu');
    requests.last('all').reject(error);
    await frames();
    expectState('assemble-error');
    expect(errors).to.eql([{ page: 0, error }]);
    expect(takeMessages()).to.eql(['Jubako: the assembler of <jubako-recycler> failed on page 0: no menu']);

    clickRetry(alerts(wall)[0]);
    await frames();
    expectState('assembling');
    await answer('all', []);
    expectState('assembled');
    expect(texts(wall, '[role=status]')).to.eql(['Nothing here yet.']);
  });

  it('pages near the end only, with a spinner, and retries only the page that failed', async () => {
    const assembled = record('jubako-assembled');
    const wall = recycler({ assembler: endless() });
    await frames();
    await answer('page', rowsOf(named('r', 20)));
    await settle();
    expect(requests.all).to.have.length(1);

    await scroll(wall, { top: 1e5 });
    expect([requests.all.length, spinners(wall).length]).to.eql([2, 1]);
    requests.last('page').reject(new Error('flaky'));
    await settle();
    expect([requests.all.length, alerts(wall).length]).to.eql([2, 1]);
    expect(wall.loadStates.append.status).to.equal('error');
    expect(takeMessages().join()).to.include('page 1: flaky');

    const top = topIn(wall, byText(wall, '.row', 'r19'));
    wall.retry();
    await frames();
    await answer('page', rowsOf(named('r', 20, 20)));
    expect(topIn(wall, byText(wall, '.row', 'r19'))).to.equal(top);
    expect(texts(wall)).to.include('r20');
    expect(assembled).to.eql([{ page: 0 }, { page: 1 }]);
  });

  it('winds a generator that threw forward to the page that failed', async () => {
    let isBroken = true;
    const wall = recycler({
      async *assembler() {
        yield rowsOf('a');
        if (isBroken) throw new Error('flaky');
        yield rowsOf('b');
      },
    });
    await frames();
    isBroken = false;
    clickRetry(alerts(wall)[0]);
    await frames();
    expect(texts(wall)).to.eql(['a', 'b']);
    expect(takeMessages()).to.have.length(1);
  });

  it('aborts page 2 when the assembler changes, and ignores its answer', async () => {
    const wall = recycler({ assembler: endless('old') });
    await frames();
    await answer('old', rowsOf('old'));
    const second = requests.last('old');
    wall.assembler = () => rowsOf('new');
    expect(second.signal.aborted).to.equal(true);
    second.resolve(rowsOf('late'));
    await settle();
    expect(texts(wall)).to.eql(['new']);
  });

  it('lets reset overrule a jump that was asked for just before', async () => {
    const wall = recycler({ assembler: rowsOf(named('r', 50)) });
    await settle();
    const jump = wall.scrollToIndex(20);
    wall.reset();
    wall.load(rowsOf(named('s', 50)));
    await settle();
    expect([await jump, texts(wall)[0]]).to.eql([false, 's0']);
  });

  it('ignores a second load until reset, which aborts all and returns to the top', async () => {
    const fills = record('jubako-initial-fill');
    let signalOfGenerator;
    const wall = recycler();
    const first = async function* ({ signal }) {
      signalOfGenerator = signal;
      yield [
        ...rowsOf(named('r', 20)),
        { data: (context) => requests.make('row', context), view: rowView },
        ...rowsOf(named('s', 30)),
      ];
    };
    wall.load(first);
    await frames();
    await scroll(wall, { top: 1700 });
    wall.load(rowsOf('ignored'));
    wall.assembler = first;
    await frames();
    expect(texts(wall)[0]).to.equal('r17');

    wall.reset();
    expect([wall.state, requests.last('row').signal.aborted, signalOfGenerator.aborted]).to.eql([
      'idle',
      true,
      true,
    ]);
    wall.load(rowsOf(named('n', 50)));
    await frames();
    expect(texts(wall)[0]).to.equal('n0');
    expect(fills).to.have.length(2);
  });

  it('takes up a page again that was aborted by leaving the document', async () => {
    const wall = recycler({ assembler: (context) => requests.make('all', context) });
    const { parentNode } = wall;
    await frames();
    wall.remove();
    await frames();
    expect(requests.inFlight).to.have.length(0);
    parentNode.append(wall);
    await frames();
    await answer('all', rowsOf('a'));
    expect(texts(wall)).to.eql(['a']);
  });

  it('stops an assembler that always has more and never gives any', async () => {
    let calls = 0;
    const wall = recycler({ assembler: { hasMore: () => true, assemble: () => (calls++, []) } });
    await settle();
    expect(calls).to.equal(20);
    expect(alerts(wall)[0].textContent).to.match(/empty.*hasMore/);
    expect(takeMessages()).to.have.length(1);
  });

  it('refreshes in place: the old rows stay until the new data is there', async () => {
    let edition = 0;
    const wall = recycler({
      assembler: () =>
        named('r', 100).map((id) => ({ id, view: rowView, data: () => (edition ? requests.make(id) : id) })),
    });
    await frames();
    await scroll(wall, { top: 5000 });
    edition++;
    wall.refresh();
    await frames();
    expect(texts(wall)).to.eql(named('r', 4, 50));
    for (const request of requests.inFlight) request.resolve(`new ${request.name}`);
    await frames();
    expect(texts(wall)).to.eql(named('new r', 4, 50));
  });
});

describe('an array that replaces an array', () => {
  it('reloads nothing and loses no position, though every function in it is new', async () => {
    const calls = [];
    const render = (heading) => [
      { id: 'plain', data: heading, view: (text) => rowView(text) },
      { data: async () => (calls.push('data'), 'loaded'), view: (text) => rowView(text) },
      carouselRow({
        id: 'tiles',
        items: paged({ nextPage: () => (calls.push('page'), named('t', 50)), hasMore: () => false }),
        itemView: (tile) => tileView(tile),
      }),
    ];
    const wall = recycler({ assembler: render('before') });
    await until(() => texts(wall, '.tile').length > 0);
    await scroll(wall.querySelector('jubako-carousel'), { left: 2000 });
    wall.assembler = render('after');
    await settle();
    expect(texts(wall)).to.eql(['after', 'loaded']);
    expect(texts(wall, '.tile')[0]).to.equal('t20');
    expect(calls).to.eql(['data', 'page']);
  });

  it('keeps the elements of rows that only moved, and aborts rows that left', async () => {
    const requests = new Requests();
    const [a, b] = rowsOf('a', 'b');
    const wall = recycler({
      assembler: [a, b, { id: 'c', data: (context) => requests.make('c', context), view: rowView }],
    });
    await frames();
    const before = onScreen(wall, '.row');
    wall.assembler = [b, a];
    await frames();
    expect(onScreen(wall, '.row').map((element) => before.indexOf(element))).to.eql([1, 0]);
    expect(requests.inFlight).to.have.length(0);
    expect(spinners(wall)).to.have.length(0);
  });
});

describe('a bad assembler', () => {
  const WHOLE = {
    throws: [() => JSON.parse('<'), /JSON/],
    'gives no list': [async () => ({ rows: [] }), /an object with rows, which is not a list/],
    'gives nothing': [{ assemble() {} }, /undefined, which is not a list/],
    'is none': ['films', /The assembler is "films"\. Use an array/],
  };
  for (const [how, [assembler, message]] of Object.entries(WHOLE)) {
    it(`is an assemble error when it ${how}`, async () => {
      const wall = recycler({ assembler });
      await frames();
      expect(wall.state).to.equal('assemble-error');
      expect(alerts(wall)[0].textContent).to.match(message);
      expect(takeMessages().join()).to.match(message);
    });
  }

  const ONE_ROW = {
    'has no view': [{ id: 'bare', data: 1 }, /Row "bare" has no view/],
    'has a view that is none': [{ id: 'odd', view: 42 }, /row "odd" failed: The view is 42/],
    'has an async view': [
      { id: 'slow', view: async () => 'x' },
      /row "slow" failed: A view returned a promise/,
    ],
    'is no object': ['hello', /row 1 could not load: An assembler gave "hello" as a row/],
    'comes from a provider that throws': [() => JSON.parse('<'), /row 1 could not load: .*JSON/],
  };
  for (const [how, [row, message]] of Object.entries(ONE_ROW)) {
    it(`loses only the row that ${how}`, async () => {
      const wall = recycler({ assembler: [...rowsOf('a'), row, ...rowsOf('b')] });
      await frames();
      expect(texts(wall)).to.eql(['a', 'b']);
      expect(alerts(wall)).to.have.length(1);
      expect(takeMessages().join()).to.match(message);
    });
  }

  it('shows both rows with a repeated id, and warns once', async () => {
    const wall = recycler({ assembler: rowsOf('a', 'a', 'b') });
    await frames();
    wall.assembler = rowsOf('a', 'a', 'b', 'a');
    await frames();
    expect(texts(wall)).to.eql(['a', 'a', 'b', 'a']);
    expect(takeMessages())
      .to.have.length(1)
      .and.match(/"a" is a duplicate/);
  });

  it('shows a row once when a later page repeats it', async () => {
    const wall = recycler({
      async *assembler() {
        yield rowsOf('a', 'b');
        yield rowsOf('b', 'c');
      },
    });
    await frames();
    expect(texts(wall)).to.eql(['a', 'b', 'c']);
    expect(takeMessages())
      .to.have.length(1)
      .and.match(/"b" is a duplicate/);
  });
});
