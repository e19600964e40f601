import { expect } from '@open-wc/testing';
import { fakeApi } from '../support/data.js';
import { alerts, carousel, frames, takeMessages, texts, tileView, until } from '../support/page.js';

async function load(answers, attributes = '') {
  const fetcher = fakeApi(
    ({ pathname, search }) => answers[pathname + search] ?? new Response('', { status: 404 }),
  );
  const list = carousel({ fetcher, itemView: tileView }, `src="/v1/films" ${attributes}`);
  await until(() => list.loadStates.append.endReached || alerts(list).length > 0);
  await frames();
  return list;
}

describe('src', () => {
  const link =
    '</v1/films?page=9>; rel="last"; title="a, <b>; rel=next", <films?page=2>; rel="prefetch NEXT"';
  const SHAPES = {
    'a plain array': [['a', 'b']],
    'a Link header': [Response.json(['a'], { headers: { link } }), '?page=2', ['b']],
    'results and next': [{ results: ['a'], next: '?page=2' }, '?page=2', { results: ['b'], next: null }],
    'data and links': [
      { data: ['a'], included: [], links: { next: { href: '?after=a' } } },
      '?after=a',
      { data: ['b'] },
    ],
    '_embedded and _links': [
      { _embedded: { films: ['a'] }, _links: { next: { href: '?p=2' } } },
      '?p=2',
      { _embedded: { films: ['b'] } },
    ],
    '@odata.nextLink': [{ value: ['a'], '@odata.nextLink': '?skip=1' }, '?skip=1', { value: ['b'] }],
    nextPageToken: [{ films: ['a'], nextPageToken: 'x&y' }, '?pageToken=x%26y', { films: ['b'] }],
    next_cursor: [{ items: ['a'], next_cursor: 'x' }, '?cursor=x', { items: ['b'], next_cursor: '' }],
    'page and total_pages': [
      { items: ['a'], page: 1, total_pages: 2 },
      '?page=2',
      { items: ['b'], page: 2, total_pages: 2 },
    ],
    'skip and total': [{ items: ['a'], skip: 0, total: 2 }, '?skip=1', { items: ['b'], skip: 1, total: 2 }],
    'the path attributes': [
      { x: { y: ['a'], z: [] }, more: { at: 0 } },
      '?from=0',
      { x: { y: ['b'] } },
      'items-path="x.y" next-path="more.at" cursor-param="from"',
    ],
    'page-param': [['a', 'b'], '?p=2', [], 'page-param="p"'],
    'offset-param': [['a', 'b'], '?start=2', [], 'offset-param="start"'],
  };
  for (const [shape, [first, query, second, attributes]] of Object.entries(SHAPES)) {
    it(`pages by ${shape}`, async () => {
      const list = await load({ '/v1/films': first, [`/v1/films${query}`]: second }, attributes);
      expect(texts(list, '.tile')).to.eql(['a', 'b']);
    });
  }

  it('takes 204 as an empty list', async () => {
    const list = await load({ '/v1/films': new Response(null, { status: 204 }) });
    expect(texts(list, '[role=status]')).to.eql(['Nothing here yet.']);
  });

  const FAILURES = {
    'an HTTP error': [new Response('', { status: 500 }), /\/v1\/films: the server answered HTTP 500/],
    'an HTML page': [new Response('<!doctype html>'), /\/v1\/films: the answer is an HTML page/],
    'a cut-off body': [new Response('[1, 2'), /\/v1\/films: the answer is cut off/],
    'no list': [{ message: 'hi' }, /an object with message, which is not a list/],
    'two lists': [{ films: [], shows: [] }, /Set items-path to one of: films, shows/],
    'a wrong items-path': [{ films: [] }, /at items-path "flims".*one of: films/, 'items-path="flims"'],
    'a next page on another origin': [{ items: [], next: 'http://127.0.0.1:1/more' }, /another origin/],
  };
  for (const [failure, [answer, message, attributes]] of Object.entries(FAILURES)) {
    it(`explains ${failure}`, async () => {
      const list = await load({ '/v1/films': answer }, attributes);
      expect(alerts(list)[0].textContent).to.match(message);
      expect(takeMessages().join()).to.match(message);
    });
  }
});
