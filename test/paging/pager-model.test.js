import { expect } from '@open-wc/testing';
import { filter, map, paged } from '../../src/paging/index.ts';
import { drain, pageOf, range, Requests } from '../support/data.js';
import { fc, check } from '../support/property.js';

const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ do: fc.constant('scroll'), by: fc.integer({ min: -12, max: 12 }) }) },
  { weight: 8, arbitrary: fc.record({ do: fc.constant('answer'), which: fc.nat(5) }) },
  fc.record({ do: fc.constant('fail'), which: fc.nat(5) }),
  fc.record({ do: fc.constantFrom('retry', 'refresh', 'invalidate') }),
  fc.record({ do: fc.constant('edit'), at: fc.nat(59), removes: fc.nat(4), adds: fc.nat(4) }),
);
const setUp = fc.record({
  twoWay: fc.boolean(),
  counted: fc.boolean(),
  isPiped: fc.boolean(),
  maxSize: fc.constantFrom(undefined, 10, 20),
  start: fc.constantFrom(0, 25),
  prefetchDistance: fc.nat(6),
});

/** Every edit makes a new edition. A page asked for in the middle of an older one is invalid. */
class Server {
  editions = [range(60).map((id) => ({ id, edition: 0 }))];
  #nextId = 60;

  edit({ at, removes, adds }) {
    const ids = this.editions.at(-1).map(({ id }) => id);
    ids.splice(at, removes, ...range(adds).map(() => this.#nextId++));
    this.editions.push(ids.map((id) => ({ id, edition: this.editions.length })));
  }

  answer({ key, size, isFresh }, shape) {
    const edition = this.editions.length - 1;
    if (!isFresh && key.edition !== edition) return { invalid: true };
    const page = pageOf(this.editions[edition], { key: key.offset, size }, shape);
    const keyOf = (offset) => (offset === null ? null : { offset, edition });
    return { ...page, prevKey: keyOf(page.prevKey), nextKey: keyOf(page.nextKey) };
  }
}

describe('a paged list under random scrolling, failures, delays, refreshes and invalidations', () => {
  it('has no double, no hole and no stale item, and asks once for each key', () =>
    check(
      fc.asyncProperty(
        setUp,
        fc.array(step, { maxLength: 60, size: 'max' }),
        async ({ isPiped, start, ...options }, steps) => {
          const server = new Server();
          const requests = new Requests();
          const source = paged({
            ...options,
            pageSize: 5,
            initialKey: { offset: options.twoWay ? start : 0, edition: 0 },
            load: ({ direction, ...request }) => {
              const twin = requests.inFlight.find(({ key }) => key.offset === request.key.offset);
              expect(twin, 'a second request for a key in flight').to.equal(undefined);
              // A dropped first page is asked for as it was at first, but belongs to the edition on show.
              const isFresh = direction === 'refresh' && source.loadStates.refresh.status === 'loading';
              const key =
                direction === 'refresh' && !isFresh
                  ? { ...request.key, edition: source.snapshot()[0]?.edition }
                  : request.key;
              return requests.make(direction, { ...request, key, isFresh });
            },
          });
          const passes = ({ id }) => !isPiped || id % 7 < 4;
          const list = isPiped
            ? source.pipe(
                filter(passes),
                map((item) => ({ ...item })),
              )
            : source;
          const problems = [];

          const checkContents = () => {
            const items = list.snapshot();
            if (items.length === 0) return;
            const truth = server.editions[items[0].edition].filter(passes);
            const from = truth.findIndex(({ id }) => id === items[0].id);
            expect(items, 'a run of one edition').to.eql(truth.slice(from, from + items.length));
            if (list.loadStates.prepend.endReached) expect(from).to.equal(0);
            if (list.loadStates.append.endReached) expect(from + items.length).to.equal(truth.length);
            if (options.counted && !isPiped)
              expect([list.length, list.peek(from)]).to.eql([truth.length, items[0]]);
          };
          list.subscribe(() => {
            try {
              checkContents();
            } catch (error) {
              problems.push(error);
            }
          });

          let reader = 0;
          // Aborted requests are answered too: a late answer must change nothing.
          const unanswered = (which) => requests.all.filter(({ isAnswered }) => !isAnswered).at(which - 3);
          const answer = (request) => request?.resolve(server.answer(request, options));
          const ACTIONS = {
            scroll: ({ by }) => list.get((reader = Math.max(0, Math.min(list.length - 1, reader + by)))),
            answer: ({ which }) => answer(unanswered(which) ?? requests.inFlight[0]),
            fail: ({ which }) => unanswered(which)?.reject(new Error('flaky')),
            edit: (edit) => server.edit(edit),
          };
          for (const each of steps) {
            (ACTIONS[each.do] ?? (() => list[each.do]()))(each);
            await drain();
            if (!options.maxSize && !server.editions[1]) {
              const generation = requests.all.slice(
                requests.all.findLastIndex(({ isFresh, signal }) => isFresh && !signal.aborted),
              );
              const taken = generation
                .filter((request) => request.wasResolved && !request.signal.aborted)
                .map(({ key }) => key.offset);
              expect(new Set(taken).size, 'keys loaded twice in a generation').to.equal(taken.length);
            }
          }

          // Once the server behaves, the list comes to rest on the latest edition.
          list.refresh();
          for (let round = 0; requests.inFlight.length > 0; round++) {
            expect(round, 'it loads in a loop').to.be.below(60);
            requests.inFlight.forEach(answer);
            await drain();
            list.retry();
          }
          if (problems.length > 0) throw problems[0];
          expect(Object.values(list.loadStates).map(({ status }) => status))
            .to.not.include.members(['loading'])
            .and.not.include('error');
          expect(list.snapshot().every(({ edition }) => edition === server.editions.length - 1)).to.equal(
            true,
          );
        },
      ),
    ));
});
