import { expect } from '@open-wc/testing';
import { fromUrl } from '../../src/paging/index.ts';
import { drain, fakeApi, range, withIds } from '../support/data.js';

/** Reads on until the list ends or fails. `answer` is a body, or a function of the query and the request. */
async function read(answer, options = {}, src = '/films') {
  const fetcher = fakeApi((url, init) =>
    typeof answer === 'function' ? answer(Object.fromEntries(url.searchParams), init) : answer,
  );
  const list = fromUrl(src, { retries: 0, ...options, fetcher });
  const stop = list.subscribe(() => {});
  for (;;) {
    await drain();
    const { refresh, append } = list.loadStates;
    const error = refresh.error ?? append.error;
    if (error || append.endReached || fetcher.urls.length > 30) {
      stop();
      const items = list.snapshot();
      return { items, ids: items.map(({ id }) => id), error, urls: fetcher.urls };
    }
    list.get(list.length);
  }
}
const SEVEN = withIds(range(7));
const from = (offset = 0) => SEVEN.slice(Number(offset), Number(offset) + 3);
const raw = (body, type = 'application/json', status = 200) =>
  new Response(body, { status, headers: { 'content-type': type } });

describe('an answer that shows there is more, but not how to get it,', () => {
  const SIGNS = {
    total: { total: 7 },
    'meta.totalCount': { meta: { totalCount: 7 } },
    has_more: { has_more: true },
    'pageInfo.hasNextPage': { pageInfo: { hasNextPage: true } },
    isLast: { isLast: false },
    'paging.nextToken': { paging: { nextToken: 'abc' } },
    numberMatched: { numberMatched: 7 },
    recordsFiltered: { recordsTotal: 90, recordsFiltered: 7 },
    'meta.hits': { meta: { hits: 7 } },
    '@attr.total': { '@attr': { total: '7' } },
    'items_aggregate.aggregate.count': { items_aggregate: { aggregate: { count: 7 } } },
    exceededTransferLimit: { exceededTransferLimit: true },
    LastEvaluatedKey: { LastEvaluatedKey: { id: { N: '2' } } },
  };
  for (const [path, sign] of Object.entries(SIGNS)) {
    it(`by ${path} keeps its items, and names the field and the attributes`, async () => {
      const { ids, error } = await read({ items: from(), ...sign });
      expect(ids).to.eql([0, 1, 2]);
      expect(error.message).to.include(`by ${path} that there is more`).and.include('cursor-param');
    });
  }

  it('by a total that names the items does so too', async () => {
    for (const name of ['total_films', 'totalFilms', 'film-count'])
      expect((await read({ films: from(), [name]: 7 })).error.message).to.include(`by ${name} that`);
  });

  it('is told from one whose plain total is a price, and from one that says it is done', async () => {
    expect(await read({ films: from(), total: 1299, totalFilms: 3 })).to.include({ error: undefined });
    expect(await read({ films: from(), isDone: true, continueCursor: 'x' })).to.include({ error: undefined });
  });

  it('by a header does so too', async () => {
    const { ids, error } = await read(() => Response.json(from(), { headers: { 'x-total-count': 7 } }));
    expect([ids, error.message.includes('x-total-count')]).to.eql([[0, 1, 2], true]);
  });

  it('is told from one whose total is only its own length', async () => {
    expect(await read({ items: from(), total: 3, count: 3 })).to.include({ error: undefined });
  });

  it('says so if a guessed parameter brings page 1 again, even of items with no id', async () => {
    const { items, error, urls } = await read({ items: ['a', 'b'], page: 1, total_pages: 4 });
    expect([items, urls]).to.eql([
      ['a', 'b'],
      ['/films', '/films?page=2'],
    ]);
    expect(error.message).to.include('brought page 1 again, so the server ignores the parameter page');
  });

  it('names next-path if there is nothing at it', async () => {
    const { error } = await read({ items: from(), next_cursor: 'x' }, { nextPath: 'nxt', cursorParam: 'c' });
    expect(error.message).to.include('nothing at next-path "nxt"').and.include('one of: next_cursor');
  });
});

describe('a list ends cleanly', () => {
  const next = (at = 0) => (Number(at) + 3 < 7 ? Number(at) + 3 : undefined);
  const linksTo = (at, link) => [link('self', '/films'), ...(at ? [link('next', `/films?at=${at}`)] : [])];
  const SHAPES = {
    'an array of links with rel': [
      ({ at }) => ({ items: from(at), links: linksTo(next(at), (rel, href) => ({ rel, href })) }),
    ],
    'an array of links with relation': [
      ({ at }) => ({ entry: from(at), link: linksTo(next(at), (relation, url) => ({ relation, url })) }),
    ],
    'a continuation token in a header': [
      ({ at }) => Response.json(from(at), { headers: next(at) && { 'x-ms-continuationtoken': next(at) } }),
      { cursorParam: 'at' },
    ],
    'a header that next-path names': [
      ({ at }) => Response.json(from(at), { headers: next(at) && { 'x-go-on': next(at) } }),
      { cursorParam: 'at', nextPath: 'X-Go-On' },
    ],
    'a header of JSON': [
      ({ page = 1 }) =>
        Response.json(from(3 * (page - 1)), {
          headers: { 'x-pagination': JSON.stringify({ CurrentPage: Number(page), TotalPages: 3 }) },
        }),
    ],
    'a pair of paging fields and items': [({ page = 1 }) => [{ page, pages: 3 }, from(3 * (page - 1))]],
    'a last cursor of 0': [
      ({ at }) => ({ users: from(at), next_cursor: next(at) ?? 0 }),
      { cursorParam: 'at', nextPath: 'next_cursor' },
    ],
    'a Link header that says it has no results': [
      ({ at = 0 }) =>
        Response.json(from(at), {
          headers: { link: `</films?at=${Number(at) + 3}>; rel="next"; results="${Boolean(next(at))}"` },
        }),
    ],
    'a link that outlasts has_more': [
      ({ at = 0 }) => ({
        items: from(at),
        has_more: Boolean(next(at)),
        next: `/films?at=${Math.min(7, Number(at) + 3)}`,
      }),
    ],
    'a count of the page that names the items': [
      ({ at }) => ({ films: from(at), filmCount: from(at).length }),
      { offsetParam: 'at' },
    ],
  };
  for (const [name, [answer, options]] of Object.entries(SHAPES))
    it(`with ${name}`, async () => {
      expect(await read(answer, options)).to.deep.include({ ids: range(7), error: undefined });
    });
});

describe('the items of an answer', () => {
  it('are filters or fields, if there is nothing else', async () => {
    for (const body of [{ filters: from() }, { fields: from() }, { data: { facets: from() } }])
      expect((await read(body)).ids).to.eql([0, 1, 2]);
  });

  it('are not what describes an empty result', async () => {
    for (const body of [
      { fields: from(), features: [] },
      { facet_counts: [], found: 0, hits: [] },
      { total: 0, filters: from() },
      { total: 0, link: [{ relation: 'self', url: '/films' }] },
    ])
      expect(await read(body)).to.deep.include({ ids: [], error: undefined });
  });

  it('keep the digits of large integers, and so does a cursor', async () => {
    const { ids, urls } = await read(({ cursor }) =>
      raw(
        cursor
          ? '{"items":[{"id":-9007199254740993,"note":"a \\" 12345678901234567890"}]}'
          : '{"items":[{"id":9007199254740992},{"id":9007199254740993},{"id":1.5e300}],"next_cursor":18446744073709551615}',
      ),
    );
    expect(ids).to.eql(['9007199254740992', '9007199254740993', 1.5e300, '-9007199254740993']);
    expect(urls[1]).to.equal('/films?cursor=18446744073709551615');
  });

  it('are not a shallower array that is about something else', async () => {
    for (const beside of [{ filters: [] }, { notices: [] }, { genres: ['a'] }, { facets: [{ id: 9 }] }])
      expect((await read({ ...beside, data: { films: from() } })).ids).to.eql([0, 1, 2]);
  });

  it('are none if the usual list is empty, whatever stands beside it', async () => {
    expect(await read({ results: [], suggestions: from() })).to.deep.include({ ids: [], error: undefined });
  });

  it('are told apart by type in JSON:API', async () => {
    const [film, person] = ['films', 'people'].map((type) => ({ type, id: '1' }));
    const answer = ({ page }) =>
      page ? { data: [person, film] } : { data: [film], links: { next: '?page=2' } };
    expect((await read(answer)).items).to.eql([film, person]);
  });

  it('can be reached by * and by -1', async () => {
    const { ids, urls } = await read(
      ({ after = -1 }) => ({ edges: from(Number(after) + 1).map((node) => ({ node })) }),
      { itemsPath: 'edges.*.node', nextPath: 'edges.-1.node.id', cursorParam: 'after' },
    );
    expect([ids, urls.at(-1)]).to.eql([range(7), '/films?after=6']);
  });

  for (const charset of ['ISO-8859-1', 'us-ascii', 'utf8mb4'])
    it(`are read as UTF-8 if they are, though labelled ${charset}`, async () => {
      const { items } = await read(() => raw('["Amélie 🎬"]', `application/json; charset=${charset}`));
      expect(items).to.eql(['Amélie 🎬']);
    });
});

describe('paging', () => {
  it('is not steered by an unrelated total or number', async () => {
    const answer = { _shards: { total: 50 }, season: { number: 2, total: 9 }, episodes: from() };
    expect(await read(answer)).to.deep.include({ ids: [0, 1, 2], error: undefined, urls: ['/films'] });
  });

  it('goes by total_pages where _links has only self', async () => {
    const { ids } = await read(({ page = 1 }) => ({
      _links: { self: { href: '/films' } },
      items: from(3 * (page - 1)),
      page: Number(page),
      total_pages: 3,
    }));
    expect(ids).to.eql(range(7));
  });

  it("resolves OData's link against its context", async () => {
    const context = `${location.origin}/service/$metadata#Films`;
    const { urls } = await read(
      ({ $skip }) => ({
        '@odata.context': context,
        value: from($skip),
        '@odata.nextLink': $skip ? undefined : 'Films?$skip=3',
      }),
      {},
      '/service/People(1)/Films',
    );
    expect(urls[1]).to.equal('/service/Films?$skip=3');
  });

  const FROM_ZERO = {
    'says so': ({ p = 0 }) => ({ items: from(3 * p), page: Number(p) }),
    'does not say so': ({ p = 0 }) => from(3 * p),
  };
  for (const [kind, answer] of Object.entries(FROM_ZERO))
    it(`by page-param skips no page of an API that counts from 0 and ${kind}`, async () => {
      expect(await read(answer, { pageParam: 'p' })).to.deep.include({ ids: range(7), error: undefined });
    });

  it('by page-param skips no page of a list that counts from 0 and has only two', async () => {
    const { ids } = await read(({ p = 0 }) => from(3 * p + 2), { pageParam: 'p' });
    expect(ids).to.eql(range(5, 2));
  });

  const ENDS = {
    'a flag': (page) => ({ hasMore: page < 3 }),
    'a total': () => ({ total: 7 }),
    'a page count': () => ({ totalPages: 3 }),
    'an empty next': (page) => ({ next: page < 3 ? page + 1 : null }),
  };
  for (const [sign, fields] of Object.entries(ENDS))
    it(`by page-param ends on ${sign}, with no further request`, async () => {
      const answer = ({ p }) => ({ items: from(3 * (p - 1)), ...fields(Number(p)) });
      const { ids, urls } = await read(answer, { pageParam: 'p' }, '/films?p=1');
      expect([ids, urls.length]).to.eql([range(7), 3]);
    });

  it('by page-param ends on a 404, or on the last page again, where nothing promised more', async () => {
    for (const past of [() => raw('', 'text/plain', 404), () => from(6)]) {
      const answer = ({ p }) => (p > 3 ? past() : from(3 * (p - 1)));
      expect(await read(answer, { pageParam: 'p' }, '/films?p=1')).to.deep.include({
        ids: range(7),
        error: undefined,
      });
    }
  });

  it('leaves the rest of the query as it was written', async () => {
    const query = '?q=a%20b&fields=a,b&path=/x~y&flag';
    const { urls } = await read(({ offset }) => from(offset), { offsetParam: 'offset' }, `/films${query}`);
    expect(urls[1]).to.equal(`/films${query}&offset=3`);
  });

  it('goes into a JSON body, and leaves the URL alone', async () => {
    const sent = [];
    const answer = (_, { method, body, headers }) => {
      sent.push([method, headers['content-type'], JSON.parse(body)]);
      return { hits: from(sent.at(-1)[2].window?.from), total: 7 };
    };
    const { ids, urls } = await read(answer, { body: { q: 'x' }, offsetParam: 'window.from' });
    expect([ids, new Set(urls).size]).to.eql([range(7), 1]);
    expect(sent[1]).to.eql(['POST', 'application/json', { q: 'x', window: { from: 3 } }]);
  });
});

describe('a failure', () => {
  for (const body of [
    { status: 'error', message: 'Quota used up', data: null },
    { errors: [{ message: 'Quota used up' }], data: [] },
    { success: false, error: 'Quota used up', results: [] },
  ])
    it(`sent as 200 with ${Object.keys(body)} is an error with the server's reason`, async () => {
      const { error } = await read(body);
      expect([error.message.endsWith('The server says: Quota used up'), error.status]).to.eql([true, 200]);
    });

  it('is not seen in an empty list of errors, nor beside items', async () => {
    expect((await read({ errors: [], data: [] })).error).to.equal(undefined);
    expect((await read({ errors: [{ message: 'One field failed' }], data: from() })).ids).to.eql([0, 1, 2]);
  });

  it("has the status and the server's reason", async () => {
    const { error } = await read(() => raw('{"error":{"message":"Key expired"}}', 'application/json', 403));
    expect([error.status, /HTTP 403.*Key expired/.test(error.message)]).to.eql([403, true]);
  });

  it('calls XML by its name', async () => {
    const { error } = await read(() => raw('<?xml version="1.0"?><films/>', 'text/xml'));
    expect(error.message).to.include('is XML, not JSON');
  });

  it('with 408 is tried again, and each request asks for JSON', async () => {
    const accepted = [];
    const answer = (_, init) =>
      accepted.push(new Request('/', init).headers.get('accept')) > 1
        ? from()
        : new Response('', { status: 408, headers: { 'retry-after': '0' } });
    expect((await read(answer, { retries: 1 })).ids).to.eql([0, 1, 2]);
    expect(accepted[0]).to.match(/^application\/json,/);
  });
});
