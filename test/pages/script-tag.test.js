import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { serve, useBrowser } from './support.js';

const SCRIPT = '<script src="/dist/jubako.min.js"></script>';
const WALL = `
  <jubako-recycler>
    <jubako-row id="hello"><h1>こんにちは</h1></jubako-row>
    <jubako-row id="pick" src="/api/featured?pick=0">
      <template>
        <h2>{{title}}</h2>
        <jubako-carousel src="/api/films?director={{director}}"><template><p>{{title}}</p></template></jubako-carousel>
      </template>
    </jubako-row>
  </jubako-recycler>`;
const EXPECTED = [
  'こんにちは',
  'The Shawshank Redemption',
  'The Shawshank Redemption',
  'The Green Mile',
  'The Mist',
  'The Majestic',
];
const pageOf = (head, body) => `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;

async function expectWall(page) {
  await page.getByText(EXPECTED.at(-1)).waitFor();
  assert.deepEqual(await page.locator('h1, h2, p').allInnerTexts(), EXPECTED);
}

describe('the script tag', () => {
  const open = useBrowser();

  const PLACES = {
    'in the head': pageOf(SCRIPT, WALL),
    deferred: pageOf(SCRIPT.replace('src', 'defer src'), WALL),
    'at the end of the body': pageOf('', WALL + SCRIPT),
    'loaded twice': pageOf(SCRIPT, WALL + SCRIPT),
  };
  for (const [place, markup] of Object.entries(PLACES)) {
    it(`gives the same wall ${place}`, async () =>
      expectWall(await open('/page', { routes: { '/page': markup } })));
  }

  it('waits for a template that arrives in pieces', async (test) => {
    const markup = pageOf(
      `<script>${readFileSync('dist/jubako.min.js', 'utf8')}</script>`,
      '<jubako-recycler><jubako-row><template><p>first</p>|<p>second</p></template></jubako-row></jubako-recycler>',
    );
    const split = markup.lastIndexOf('|');
    let pending;
    const { origin } = await serve(test, (_, response) => {
      pending = response;
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(markup.slice(0, split));
    });
    const page = await open(`${origin}/page`, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('template')?.content.firstChild);
    pending.end(markup.slice(split + 1));
    await page.getByText('second').waitFor();
    assert.deepEqual(await page.locator('p').allInnerTexts(), ['first', 'second']);
  });

  it('puts the exports on the global Jubako, and applies properties set before it ran', async () => {
    const early = `<script>Object.assign(document.querySelector('jubako-carousel'), { items: ['early'], itemView: String })</script>`;
    const page = await open('/page', {
      routes: { '/page': pageOf('', `<jubako-carousel></jubako-carousel>${early}${SCRIPT}`) },
    });
    await page.getByText('early').waitFor();
    const exports = { ...(await import('jubako')), ...(await import('jubako/paging')) };
    assert.deepEqual(
      await page.evaluate(() => Object.keys(window.Jubako).sort()),
      Object.keys(exports).sort(),
    );
  });

  it('works under a strict Content-Security-Policy', async () => {
    const headers = {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const failing = '<jubako-row src="/api/none"><template></template></jubako-row></jubako-recycler>';
    const page = await open('/page', {
      routes: {
        '/page': (route) =>
          route.fulfill({ headers, body: pageOf(SCRIPT, WALL.replace('</jubako-recycler>', failing)) }),
      },
      init: () => {
        window.violations = [];
        addEventListener('securitypolicyviolation', (event) =>
          window.violations.push(event.violatedDirective),
        );
      },
    });
    await expectWall(page);
    assert.equal(await page.getByRole('alert').evaluate((alert) => getComputedStyle(alert).display), 'flex');
    const [first, second] = await Promise.all([0, 1].map((i) => page.locator('p').nth(i).boundingBox()));
    assert.equal(Math.round(second.x - first.x - first.width), 12);
    assert.deepEqual(await page.evaluate(() => window.violations), []);
  });
});
