// Real servers on two origins, because only a browser's own fetch shows where a header goes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serve, useBrowser } from './support.js';

const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
const TOKEN = `headers='{"x-token": "secret"}'`;
const TILES = '<template><p>{{.}}</p></template>';

describe('headers', () => {
  const open = useBrowser();

  /** Starts the page's server and another. Each notes its paths with their token, and answers from `answersFor`. */
  async function show(test, answersFor, markupFor, options) {
    const seen = [];
    const handler = (name) => (url, response) => {
      const { method, headers } = response.req;
      if (method === 'OPTIONS') return response.writeHead(204, CORS).end();
      seen.push(`${name}${url.pathname} ${headers['x-token']}`);
      const answer = answersFor(other.origin)[url.pathname] ?? ['end'];
      if (typeof answer === 'function') return answer(response);
      if (typeof answer === 'string') return response.writeHead(302, { ...CORS, location: answer }).end();
      return response
        .writeHead(200, { ...CORS, 'content-type': 'application/json' })
        .end(JSON.stringify(answer));
    };
    const [own, other] = [await serve(test, handler('own')), await serve(test, handler('other'))];
    const page = await open(`${own.origin}/`, options);
    await page.waitForLoadState();
    await page.evaluate((markup) => (document.body.innerHTML = markup), markupFor(other.origin));
    await page.locator('p:text("end"), [role=alert]').first().waitFor();
    return seen;
  }
  const wall = (attributes, nested = '') =>
    `<jubako-recycler src="/rows" ${attributes}><template>
      <jubako-carousel src="{{url}}" ${nested}>${TILES}</jubako-carousel></template></jubako-recycler>`;
  const list = (attributes) =>
    `<jubako-recycler retries="0" ${TOKEN} ${attributes}>${TILES}</jubako-recycler>`;

  it('go to further pages and to nested lists on the same origin', async (test) => {
    const answers = () => ({ '/rows': [{ url: '/tiles' }], '/tiles': { items: ['a'], next: '/more' } });
    assert.deepEqual(await show(test, answers, () => wall(TOKEN)), [
      'own/rows secret',
      'own/tiles secret',
      'own/more secret',
    ]);
  });

  const elsewhere = (other) => ({ '/rows': [{ url: `${other}/tiles` }] });
  for (const [where, markupFor, token] of [
    ['on the wall', () => wall(TOKEN), undefined],
    ['on the nested list', () => wall('', TOKEN), undefined],
    ['with allow-origins', (other) => wall(`${TOKEN} allow-origins="${other}"`), 'secret'],
  ])
    it(`${where} ${token ? 'go' : 'do not go'} to a src that data has put on another origin`, async (test) => {
      assert.equal((await show(test, elsewhere, markupFor)).at(-1), `other/tiles ${token}`);
    });

  it('go to the origin that the author has written in src', async (test) => {
    const seen = await show(
      test,
      () => ({}),
      (other) => list(`src="${other}/films"`),
    );
    assert.deepEqual(seen, ['other/films secret']);
  });

  it('do not follow a next link to another origin', async (test) => {
    const answers = (other) => ({ '/films': { items: ['a'], next: `${other}/more` } });
    assert.deepEqual(await show(test, answers, () => list('src="/films"')), ['own/films secret']);
  });

  it('follow a redirect within the origin of the page, and no other', async (test) => {
    const answers = (other) => ({ '/films': '/moved', '/moved': `${other}/away` });
    assert.deepEqual(await show(test, answers, () => list('src="/films"')), [
      'own/films secret',
      'own/moved secret',
    ]);
    const fromOther = await show(
      test,
      () => ({ '/films': '/moved' }),
      (other) => list(`src="${other}/films"`),
    );
    assert.deepEqual(fromOther, ['other/films secret']);
  });

  it('are sent again after a Retry-After in asctime form, which is in GMT', async (test) => {
    const [day, date, month, year, time] = new Date().toUTCString().replace(',', '').split(' ');
    const tries = [
      (response) =>
        response.writeHead(503, { 'retry-after': `${day} ${month} ${date} ${time} ${year}` }).end(),
    ];
    const answers = () => ({ '/films': tries.pop() });
    // Read as local time there, the date would be hours away, which is too long to wait.
    const seen = await show(
      test,
      answers,
      () => `<jubako-recycler src="/films" ${TOKEN}>${TILES}</jubako-recycler>`,
      {
        timezoneId: 'America/Los_Angeles',
      },
    );
    assert.deepEqual(seen, ['own/films secret', 'own/films secret']);
  });
});
