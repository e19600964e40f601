import { expect } from '@open-wc/testing';
import { filter, flatMap, insertSeparators, paged } from '../../src/paging/index.ts';
import { drain, fakeApi, idsOf, pageOf, range, Requests, withIds } from '../support/data.js';
import { focusedText, press } from '../support/input.js';
import {
  alerts,
  clickRetry,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  texts,
  until,
} from '../support/page.js';
import { check, fc } from '../support/property.js';

const DATA = withIds(range(10_000));
const itemView = ({ id }) => rowView(id);
const pageKeyAt = (index) => index - (index % 20);
const atIndex = (list, index) =>
  list.scrollToIndex(index).then(() => until(() => texts(list)[0] === `${index}`));

describe('keyAt', () => {
  function counted(options, shape) {
    const keys = [];
    const load = (request) => (
      keys.push(request.key ?? 0),
      pageOf(DATA, request, { counted: true, ...shape })
    );
    return { keys, items: paged({ load, keyAt: pageKeyAt, ...options }) };
  }
  const shown = async (items, properties) => {
    const list = recycler({ items, itemView, ...properties });
    await until(() => texts(list).length === 4);
    return list;
  };

  it('makes a drag to the end load only there', async () => {
    const { keys, items } = counted();
    const list = await shown(items);
    await scroll(list, { top: list.scrollHeight });
    await until(() => texts(list).at(-1) === '9999');
    await settle();
    expect(keys.length).to.be.at.most(5);
    expect([items.length, items.peek(9999)]).to.eql([10_000, DATA[9999]]);
  });

  it('lets the End key take the focus along, though the page that had it is dropped', async () => {
    const list = await shown(counted().items);
    list.focus();
    await until(() => focusedText() === '0');
    for (const [key, text] of [
      ['End', '9999'],
      ['ArrowUp', '9998'],
    ]) {
      await press(key);
      await until(() => texts(list).includes(text));
      await settle();
      expect(focusedText()).to.equal(text);
    }
  });

  for (const [name, transform, last] of [
    ['filter', filter(({ id }) => id % 3 === 1), '9997'],
    ['flatMap', flatMap(({ id }) => withIds([`${id}a`, `${id}b`])), '9999b'],
    ['insertSeparators', insertSeparators((_, after) => after && { id: `before ${after.id}` }), '9999'],
  ])
    it(`makes a drag reach the end through ${name}, which changes the length on the way`, async () => {
      const { keys, items } = counted();
      const list = await shown(items.pipe(transform));
      await scroll(list, { top: list.scrollHeight });
      await until(() => texts(list).length === 4);
      await settle();
      expect(texts(list).at(-1)).to.equal(last);
      expect(keys.length).to.be.at.most(8);
    });

  it('lets the reader page both ways from there, though the source has no prevKey', async () => {
    const { keys, items } = counted({}, { twoWay: false });
    const list = await shown(items);
    for (const index of [5010, 4950, 5070, 3]) await atIndex(list, index);
    expect(keys.length).to.be.below(20);
  });

  it('makes a restored place load only around it', async () => {
    const first = await shown(counted().items);
    await atIndex(first, 7000);
    const { keys, items } = counted();
    const list = recycler({ items, itemView });
    list.restoreState(first.saveState());
    await until(() => texts(list)[0] === '7000');
    expect(keys.filter((key) => key > 20 && Math.abs(key - 7000) > 60)).to.eql([]);
  });

  for (const position of [3000, 50_000])
    it(`finds a restored place by its index, when a refresh had left its position at ${position}`, async () => {
      const first = await shown(counted().items);
      await atIndex(first, 7000);
      const state = first.saveState();
      const list = recycler({ items: counted().items, itemView });
      list.restoreState({ ...state, place: { ...state.place, position } });
      await until(() => texts(list)[0] === '7000');
      await settle();
      expect(texts(list)[0]).to.equal('7000');
    });

  it('shows a failed jump where the reader is, and retries it there', async () => {
    let fails = true;
    const load = (request) =>
      request.key > 100 && fails
        ? Promise.reject(new Error('down'))
        : pageOf(DATA, request, { counted: true });
    const list = await shown(paged({ load, keyAt: pageKeyAt }));
    await list.scrollToIndex(5000);
    await until(() => alerts(list).length > 0);
    fails = false;
    clickRetry(alerts(list)[0]);
    await until(() => texts(list)[0] === '5000');
    expect(takeMessages()).to.have.length(1);
  });

  for (const [fault, keyAt, messages] of [
    ['throws is reported once', () => undefined.key, 1],
    ['leads elsewhere does not loop', () => 20, 0],
  ])
    it(`that ${fault}, and the list goes on page by page`, async () => {
      await atIndex(await shown(counted({ keyAt }).items), 300);
      expect(takeMessages()).to.have.length(messages);
    });
});

describe('placeholders with src', () => {
  const slice = (offset) => DATA.slice(Number(offset), Number(offset) + 20);
  const APIS = {
    offsets: [({ offset = 0 }) => ({ items: slice(offset), offset: Number(offset), total: 10_000 })],
    'page numbers': [
      ({ page = 1 }) => ({ results: slice(20 * (page - 1)), page: Number(page), total: 10_000 }),
    ],
    'pages from 0': [
      ({ page = 0 }) => ({
        content: slice(20 * page),
        number: Number(page),
        totalElements: 10_000,
        totalPages: 500,
      }),
    ],
    'links with numbers': [
      ({ page = 1 }) => ({
        count: 10_000,
        results: slice(20 * (page - 1)),
        next: page < 500 ? `?page=${Number(page) + 1}` : null,
      }),
    ],
    'offset-param': [({ from = 0 }) => ({ hits: slice(from), total: 10_000 }), 'offset-param="from"'],
    'page-param': [({ p = 0 }) => ({ hits: slice(20 * p), total: 10_000 }), 'page-param="p"'],
  };
  const open = async (answer, attributes = '') => {
    const fetcher = fakeApi(({ searchParams }) => answer(Object.fromEntries(searchParams)));
    const list = recycler({ itemView, fetcher }, `src="/films" ${attributes}`);
    await until(() => texts(list).length === 4);
    return list;
  };

  for (const [kind, [answer, attributes = '']] of Object.entries(APIS))
    it(`jump to the middle, the end and the start, with ${kind}`, async () => {
      const list = await open(answer, `placeholders ${attributes}`);
      expect(list.itemCount).to.equal(10_000);
      for (const index of [5000, 9996, 0]) await atIndex(list, index);
      expect([list.itemCount, list.fetcher.urls.length < 14]).to.eql([10_000, true]);
    });

  it('keep places behind a cursor too, and are off by default', async () => {
    const answer = ({ cursor = 'at0' }) => {
      const start = Number(cursor.slice(2));
      return { items: slice(start), total: 10_000, next_cursor: `at${start + 20}` };
    };
    const [list, plain] = [await open(answer, 'placeholders'), await open(answer)];
    await atIndex(list, 70);
    expect([list.itemCount, plain.itemCount]).to.eql([10_000, 20]);
  });
});

describe('a counted list under random jumps, edits, failures and delays', () => {
  const step = fc.oneof(
    { weight: 2, arbitrary: fc.record({ do: fc.constant('jump'), to: fc.nat(299) }) },
    { weight: 3, arbitrary: fc.record({ do: fc.constant('scroll'), by: fc.integer({ min: -9, max: 9 }) }) },
    { weight: 8, arbitrary: fc.record({ do: fc.constant('answer') }) },
    {
      weight: 4,
      arbitrary: fc.record({ do: fc.constantFrom('update', 'remove', 'insert'), nth: fc.nat(50) }),
    },
    fc.record({ do: fc.constantFrom('fail', 'retry') }),
  );
  const setUp = fc.record({ twoWay: fc.boolean(), maxSize: fc.constantFrom(undefined, 20) });

  it('has no double and no hole, keeps each edit, and reaches the reader', () =>
    check(
      fc.asyncProperty(
        setUp,
        fc.array(step, { maxLength: 50, size: 'max' }),
        async ({ twoWay, maxSize }, steps) => {
          const requests = new Requests();
          const load = (request) => requests.make(request.direction, request);
          const list = paged({ pageSize: 5, maxSize, load, keyAt: (index) => index - (index % 5) });
          const stop = list.subscribe(() => {});
          const [removed, liked] = [new Set(), new Set()];
          let [reader, serial] = [0, 0];
          const read = (index) => list.get((reader = Math.max(0, Math.min(list.length - 1, index))));
          const answer = ([request] = requests.inFlight) =>
            request?.resolve(pageOf(DATA.slice(0, 300), request, { twoWay, counted: true }));
          const edit =
            (action) =>
            ({ nth }) => {
              const id = idsOf(list)[nth % list.snapshot().length];
              if (id !== undefined) action(id);
            };
          const ACTIONS = {
            jump: ({ to }) => read(to),
            scroll: ({ by }) => read(reader + by),
            answer: () => answer(),
            fail: () => requests.inFlight[0]?.reject(new Error('flaky')),
            retry: () => list.retry(),
            update: edit((id) => (liked.add(id), list.update(id, { liked: true }))),
            remove: edit((id) => (removed.add(id), list.remove(id))),
            insert: edit((id) => list.insert([{ id: `new ${serial++}` }], { after: id })),
          };
          for (const each of steps) {
            ACTIONS[each.do](each);
            await drain();
            const ids = idsOf(list);
            const own = ids.filter(Number.isInteger);
            expect(new Set(ids).size, 'doubles').to.equal(ids.length);
            expect(own).to.eql(range(own.at(-1) - own[0] + 1 || 0, own[0]).filter((id) => !removed.has(id)));
            expect(
              list.snapshot().every(({ id, liked: isLiked = false }) => isLiked === liked.has(id)),
            ).to.equal(true);
          }
          for (let round = 0; list.length === 0 || read(reader) === undefined; round++) {
            expect(round, 'pages loaded on the way to the reader').to.be.below(12);
            list.retry();
            answer();
            await drain();
          }
          stop();
        },
      ),
      100,
    ));
});
