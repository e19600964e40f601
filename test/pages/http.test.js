import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serve, useBrowser } from './support.js';

const JSON_TYPE = 'application/json';
const reply =
  (body, headers = {}, status = 200) =>
  (response) =>
    response
      .writeHead(status, { 'content-type': JSON_TYPE, 'access-control-allow-origin': '*', ...headers })
      .end(body);

describe('src, against a real server', () => {
  const open = useBrowser();

  /** `answers` maps a path and query to a JSON value, a function of the response, or a list of those for each try. */
  async function show(test, answers, attributes = '', options = {}) {
    const server = await serve(test, ({ pathname, search, origin }, response) => {
      const given = answers[pathname + search] ?? reply('', {}, 404);
      const answer = given.tries ? (given.tries.length > 1 ? given.tries.shift() : given.tries[0]) : given;
      (typeof answer === 'function' ? answer : reply(JSON.stringify(answer).replaceAll('ORIGIN', origin)))(
        response,
      );
    });
    const page = await open(`${server.origin}/`);
    await page.waitForLoadState();
    await options.before?.(page);
    await page.evaluate(
      (markup) => {
        document.body.innerHTML = markup;
        window.list = document.body.firstChild;
      },
      `<jubako-recycler src="/v1/films" ${attributes}><template><p>${options.text ?? '{{.}}'}</p></template></jubako-recycler>`,
    );
    const outcome = async () => {
      await page.waitForFunction(
        () => window.list.loadStates.append.endReached || document.querySelector('[role=alert]'),
      );
      return {
        items: await page.locator('p').allTextContents(),
        error: (await page.locator('.jubako-cause').allTextContents())[0],
      };
    };
    return { ...server, page, outcome, ...(options.waits === false ? {} : await outcome()) };
  }

  const link =
    '</v1/films?page=9>; rel="last"; title="a, <b>; rel=next", </other>; rel=next; anchor="#x", <films?page=2>; REL="prefetch NEXT"';
  const SHAPES = {
    'a plain array': [['a', 'b']],
    'a Link header': [reply('["a"]', { link }), '?page=2', ['b']],
    'Django REST': [
      { count: 2, previous: null, next: 'ORIGIN/v1/films?page=2', results: ['a'] },
      '?page=2',
      { count: 2, next: null, results: ['b'] },
    ],
    'JSON:API': [
      { data: ['a'], included: [1], links: { next: { href: '?page[after]=a' } }, meta: { totalPages: 9 } },
      '?page[after]=a',
      { data: ['b'], links: { next: null }, meta: { totalPages: 9 } },
    ],
    HAL: [
      {
        _embedded: { films: ['a', 'b'] },
        _links: { curies: [], next: [{ href: '?p=2{&sort}', templated: true }] },
      },
      '?p=2',
      { _links: { self: { href: '?p=2' } }, page: { totalPages: 2 } },
    ],
    'OData 4.0': [
      { value: ['a'], '@odata.nextLink': 'films?$skiptoken=1' },
      '?$skiptoken=1',
      { value: ['b'] },
    ],
    'OData 4.01': [{ value: ['a'], '@nextLink': 'films?$skip=1' }, '?$skip=1', { value: ['b'] }],
    'OData 2': [
      { d: { results: ['a'], __next: 'ORIGIN/v1/films?$skip=1' } },
      '?$skip=1',
      { d: { results: ['b'] } },
    ],
    nextPageToken: [{ films: ['a', 'b'], nextPageToken: 'x&y' }, '?pageToken=x%26y', {}],
    next_cursor: [
      { members: ['a'], response_metadata: { next_cursor: 'x=' } },
      '?cursor=x%3D',
      { members: ['b'], response_metadata: { next_cursor: '' } },
    ],
    'page and total_pages': [
      { results: ['a'], page: 1, total_pages: 2 },
      '?page=2',
      { results: ['b'], page: 2, total_pages: 2 },
    ],
    'offset, limit and total': [
      { items: ['a'], offset: 0, limit: 1, total: 2 },
      '?offset=1',
      { items: ['b'], offset: 1, limit: 1, total: 2 },
    ],
    'skip, limit and total': [
      { products: ['a'], skip: 0, limit: 1, total: '2' },
      '?skip=1',
      { products: ['b'], skip: 1, limit: 1, total: '2' },
    ],
    'the path attributes': [
      { x: { y: ['a'], z: [] }, more: { at: 0 } },
      '?from=0',
      { x: { y: ['b'] } },
      'items-path="x.y" next-path="more.at" cursor-param="from"',
    ],
    'a number counted from 0': [
      { content: ['a'], number: 0, totalPages: 2 },
      '?page=1',
      { content: ['b'], number: 1, totalPages: 2 },
    ],
    'page, per_page and total': [
      { data: ['a'], page: 1, per_page: 1, total: 2 },
      '?page=2',
      { data: ['b'], page: 2, per_page: 1, total: 2 },
    ],
    'page-param': [['a', 'b'], '?p=2', [], 'page-param="p"'],
    'offset-param': [['a', 'b'], '?start=2', [], 'offset-param="start"'],
  };
  for (const [shape, [first, query, second, attributes]] of Object.entries(SHAPES)) {
    it(`pages by ${shape}`, async (test) => {
      const { items, error, requests } = await show(
        test,
        { '/v1/films': first, [`/v1/films${query}`]: second },
        attributes,
      );
      assert.deepEqual([items, error, requests.length], [['a', 'b'], undefined, query ? 2 : 1]);
    });
  }

  it('resolves a relative link against the URL that answered', async (test) => {
    const { items } = await show(test, {
      '/v1/films': reply('', { location: '/v2/all/films' }, 302),
      '/v2/all/films': { items: ['a'], next: 'films?page=2' },
      '/v2/all/films?page=2': ['b'],
    });
    assert.deepEqual(items, ['a', 'b']);
  });

  it('follows a link to another origin only once that is allowed', async (test) => {
    const other = await serve(test, (_, response) => reply('["b"]')(response));
    const { items, error, page } = await show(test, {
      '/v1/films': { items: ['a'], next: `${other.origin}/more` },
    });
    assert.deepEqual([items, other.requests], [['a'], []]);
    assert.match(error, /another origin.*allow-origins/);
    await page.evaluate((origin) => window.list.setAttribute('allow-origins', origin), other.origin);
    await page.getByRole('button').click();
    await page.getByText('b', { exact: true }).waitFor();
  });

  const TEXT = '["Amélie","b"]';
  const utf16 = Buffer.from(`\ufeff${TEXT}`, 'utf16le');
  const ENCODINGS = {
    'UTF-8 with a byte-order mark': reply(`\ufeff${TEXT}`, {
      'content-type': `${JSON_TYPE}; charset=iso-8859-1`,
    }),
    'UTF-16LE': reply(utf16),
    'UTF-16BE': reply(Buffer.from(utf16).swap16()),
    'UTF-16 with no mark': reply(Buffer.from(utf16).swap16().subarray(2), {
      'content-type': `${JSON_TYPE}; charset=utf-16`,
    }),
    'a declared legacy charset': reply(Buffer.from(TEXT, 'latin1'), {
      'content-type': `${JSON_TYPE};charset="Windows-1252"`,
    }),
    'JSON Lines': reply('"Amélie"\r\n\r\n"b"\n', { 'content-type': 'application/x-ndjson' }),
    'JSON Lines served as text': reply('"Amélie"\n"b"', { 'content-type': 'text/plain' }),
  };
  for (const [encoding, answer] of Object.entries(ENCODINGS)) {
    it(`reads ${encoding}`, async (test) =>
      assert.deepEqual((await show(test, { '/v1/films': answer })).items, ['Amélie', 'b']));
  }

  it('takes 204 as an empty list', async (test) => {
    const { page } = await show(test, { '/v1/films': reply('', {}, 204) });
    await page.getByText('Nothing here yet.').waitFor();
  });

  it('comes to no harm from null items, missing fields and ids of mixed type', async (test) => {
    const { items } = await show(
      test,
      { '/v1/films': [{ id: 1, t: 'a' }, null, { id: '1', t: 'b' }, { id: null }, { id: [1], t: 'c' }, 7] },
      '',
      { text: '{{t}}' },
    );
    assert.deepEqual(items, ['a', '', 'b', '', 'c', '']);
  });

  const cutOff = (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('["a",', () => response.destroy());
  const FAILURES = {
    'an HTTP error': [reply('', {}, 500), /HTTP 500/],
    'an HTML page': [reply('<!doctype html>', { 'content-type': 'text/html' }), /an HTML page, not JSON/],
    'a body that ends early': [reply('[\n1,\n2'), /cut off or is not valid JSON/],
    'a last line that ends early': [reply('{"a":1}\n{"a'), /line 2 of the answer is cut off/],
    'an undeclared legacy charset': [reply(Buffer.from(TEXT, 'latin1')), /cannot be read as utf-8.*charset/],
    'no list': [{ message: 'hi' }, /an object with message, which is not a list/],
    'an error with status 200': [{ data: null, error: 'Bad key' }, /not a list/],
    'a token of an unknown name': [
      { data: ['a'], meta: { next_token: 'x' } },
      /next-path to one of: meta.next_token/,
      '',
      ['a'],
    ],
    'two lists': [{ films: [], shows: [] }, /Set items-path to one of: films, shows/],
    'a wrong items-path': [{ films: [] }, /at items-path "flims".*one of: films/, 'items-path="flims"'],
    'a next that is no URL': [{ items: ['a'], next: 'abc123' }, /"abc123".*Set cursor-param/, '', ['a']],
    'more with no way to it': [
      { data: ['a'], has_more: true, meta: { after: 'x', sync_token: 'y' } },
      /next-path to one of: meta.after, meta.sync_token/,
      '',
      ['a'],
    ],
  };
  for (const [failure, [answer, message, attributes, kept = []]] of Object.entries(FAILURES)) {
    it(`names the URL and the cause for ${failure}, and does not ask again`, async (test) => {
      const { items, error, requests, origin } = await show(test, { '/v1/films': answer }, attributes);
      assert.match(error, message);
      assert.deepEqual([error.includes(`${origin}/v1/films`), items, requests.length], [true, kept, 1]);
    });
  }

  it('refuses an endless answer while it streams', async (test) => {
    let closed;
    const isClosed = new Promise((resolve) => (closed = resolve));
    const endless = (response) => {
      const write = () => response.write('1,'.repeat(50_000), () => response.destroyed || write());
      response.on('close', closed).writeHead(200).write('[', write);
    };
    assert.match(
      (await show(test, { '/v1/films': endless })).error,
      /larger than the limit of 32 MB.*max-response-size/,
    );
    await isClosed;
    assert.match(
      (await show(test, { '/v1/films': ['a long title'] }, 'max-response-size="5"')).error,
      /limit of 5 bytes/,
    );
  });

  it('tries passing failures again, a bounded number of times', async (test) => {
    const now = { 'retry-after': '0' };
    const recovers = await show(test, {
      '/v1/films': { tries: [reply('', now, 429), reply('', now, 502), reply('', now, 504), ['a']] },
    });
    assert.deepEqual(recovers.items, ['a']);
    const fails = await show(test, { '/v1/films': reply('', now, 503) });
    assert.deepEqual([fails.requests.length, /HTTP 503/.test(fails.error)], [4, true]);
  });

  it('takes a connection that is cut in mid-body for a passing failure', async (test) => {
    const recovers = await show(test, { '/v1/films': { tries: [cutOff, ['a']] } });
    assert.deepEqual(recovers.items, ['a']);
    const fails = await show(test, { '/v1/films': cutOff }, 'retries="1"');
    assert.deepEqual(
      [fails.requests.length, /v1\/films: the answer was cut off/.test(fails.error)],
      [2, true],
    );
  });

  it('backs off, and waits as long as Retry-After says', async (test) => {
    // Timers fire at once and are noted, so the test reads the waits without sitting through them.
    const before = (page) =>
      page.evaluate(() => {
        const { setTimeout } = window;
        window.waits = [];
        window.setTimeout = (action, ms) => (ms >= 200 && window.waits.push(ms), setTimeout(action));
      });
    const date = (response) =>
      reply('', { 'retry-after': new Date(Date.now() + 50_000).toUTCString() }, 503)(response);
    const tries = [
      reply('', {}, 503),
      reply('', {}, 503),
      reply('', { 'retry-after': '7' }, 429),
      date,
      reply('', { 'retry-after': '3600' }, 429),
    ];
    const { page, error } = await show(test, { '/v1/films': { tries } }, 'retries="9"', { before });
    const [first, second, third, fourth, ...rest] = await page.evaluate(() => window.waits);
    assert.ok(first >= 250 && second > first * 1.5 && fourth > 20_000 && fourth <= 50_000);
    assert.deepEqual([third, rest, /HTTP 429/.test(error)], [7000, [], true]);
  });

  it('tries again when the browser comes back online, in lists and in rows', async (test) => {
    const before = (page) => page.context().setOffline(true);
    const { page, error } = await show(test, { '/v1/films': ['a'], '/hero': 'hero' }, '', { before });
    assert.match(error, /the network failed/);
    await page.evaluate(() =>
      window.list.insertAdjacentHTML(
        'afterbegin',
        '<jubako-row src="/hero"><template><p>{{.}}</p></template></jubako-row>',
      ),
    );
    await page.locator('.jubako-error').nth(1).waitFor();
    await page.context().setOffline(false);
    await page.locator('p').nth(1).waitFor();
    assert.deepEqual(await page.locator('p').allTextContents(), ['hero', 'a']);
  });

  it('closes the connection of page 2 when src changes', async (test) => {
    const events = {};
    const [isAsked, isClosed] = ['asked', 'closed'].map(
      (name) => new Promise((resolve) => (events[name] = resolve)),
    );
    const hangs = (response) => events.asked(response.on('close', events.closed));
    const answers = {
      '/v1/films': { items: ['old'], next: '?page=2' },
      '/v1/films?page=2': hangs,
      '/v1/shows': ['new'],
    };
    const { page, outcome } = await show(test, answers, '', { waits: false });
    await isAsked;
    await page.evaluate(() => window.list.setAttribute('src', '/v1/shows'));
    await isClosed;
    assert.deepEqual((await outcome()).items, ['new']);
  });

  it('goes past an empty page, shows a repeated id once, and stops where the next link repeats', async (test) => {
    const answers = {
      '/v1/films': { items: [{ id: 'a' }], next: '?p=2' },
      '/v1/films?p=2': { items: [], next: '?p=3' },
      '/v1/films?p=3': { items: [{ id: 'a' }, { id: 'b' }], next: '/v1/films' },
    };
    const { items, error, requests } = await show(test, answers, '', { text: '{{id}}' });
    assert.deepEqual([items, requests.length, /repeats a page/.test(error)], [['a', 'b'], 3, true]);
  });
});
