// The short, seeded version of `npm run endurance`.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, before, describe, it } from 'node:test';
import { openBrowser } from '../endurance/browser.js';
import { mountLists, readRows } from '../endurance/memory.js';
import { play, trySeed } from '../endurance/random-user.js';
import { sessionFor, TRAITS } from '../endurance/sessions.js';

describe('endurance', () => {
  let browser;
  before(async () => (browser = await openBrowser()));
  after(() => browser?.close());

  // Between them, they have every scene, every source and every trait.
  for (const seed of [0, 1, 3, 37, 41, 45, 62, 16, 23, 55, 79, 94]) {
    const { scene } = sessionFor(seed, 0);
    const title = [scene.name, scene.source, ...[...TRAITS, 'loops'].filter((trait) => scene[trait])];
    it(`keeps the screen right for a random user: ${title.join(', ')}`, async () =>
      assert.equal(await trySeed(browser, seed, 40), undefined));
  }

  for (const [seed, steps, what] of [
    [20261, 25, 'comes to rest where an error among placeholders moves the ones around it'],
    [20289, 125, 'skips no tile in a step of a carousel that snaps to centres'],
    [31075, 125, 'loads the carousel of a row that is drawn again while it fades out'],
    [33068, 125, 'moves no card of a masonry when a refresh follows an insertion'],
  ])
    it(what, async () => assert.equal(await trySeed(browser, seed, steps, { shrinks: false }), undefined));

  for (const [file, what] of Object.entries({
    'jump-in-mid-wheel': 'lets a jump overrule a wheel in a list that snaps',
    'jump-as-lanes-change': 'holds the card of a jump when a page arrives before the lanes change',
    'jump-after-waiting-keys': 'lets a jump overrule keys that wait for a page',
    'grid-with-new-line-breaks': "keeps the reader's item in a grid whose lines break anew",
    'text-selected-in-a-loop': 'keeps selected text as a loop turns',
    'chat-with-reloaded-pages': 'stays where it was sent in a chat whose pages are loaded again',
    'resized-twice-at-the-end':
      'follows the end of a list that is made taller and then shorter within a frame',
    'remounted-pager':
      'keeps the slides of a looping pager that was hidden as they arrived, and is remounted in mid-glide',
    'refreshed-loop': 'keeps the place of a paged loop that is refreshed with its seam on screen',
    'chat-at-its-loaded-end': 'snaps a list that sticks to its end while it has more pages',
    'snapped-at-a-growing-end': 'follows the end of a list that snaps, when a refresh has added another page',
    'snapped-between-two-pages':
      'follows the end of a carousel that snaps, when its last stop moves as a page is awaited',
    'back-to-a-chat-with-more-pages': "returns to the reader's place in a chat that had not loaded its end",
    'back-near-the-end-of-a-chat': 'returns to a place near the end of a chat whose rows are still loading',
    'back-to-shrinking-rows': 'returns to a place near the end of a chat whose rows shrink before they grow',
    'back-to-a-shortened-list': 'returns to a place in a counted list that a refresh had cut short',
    'removal-under-a-reversed-header':
      'keeps a header pinned in a reversed list after its last rows have moved',
  })) {
    it(what, async () => {
      const session = JSON.parse(await readFile(`test/endurance/${file}.json`, 'utf8'));
      assert.equal((await play(browser, session))?.message, undefined);
    });
  }

  it('gives a result or a clear error for whatever the parsers are fed, and sound masonry', async () => {
    await browser.load();
    for (const target of await browser.call('fuzzTargets'))
      assert.equal((await browser.call('fuzz', { target, seed: 1 })).report, undefined, target);
  });

  it('levels off as rows are read, and would not without keep-rows', async () => {
    assert.deepEqual((await readRows(browser, 120, 20)).problems, []);
    assert.match((await readRows(browser, 120, Infinity)).problems.join(), /No levelling off of heap/);
  });

  it('levels off as lists are mounted and removed', async () =>
    assert.deepEqual((await mountLists(browser, 20)).problems, []));

  it('finds a fault that is put into the product, and the one step that shows it', async (test) => {
    const fault = `
      const { placeOf } = LinearLayout.prototype;
      LinearLayout.prototype.placeOf = function (index) {
        return { start: placeOf.call(this, index).start - (index > 9 && index % 2 ? 15 : 0) };
      };`;
    const breakLayout = async ({ path }) => ({ contents: (await readFile(path)) + fault, loader: 'ts' });
    const plugin = {
      name: 'fault',
      setup: (build) => build.onLoad({ filter: /linear-layout\.ts$/ }, breakLayout),
    };
    const broken = await openBrowser({ plugins: [plugin] });
    test.after(() => broken.close());
    assert.match(await trySeed(broken, 1, 10), /^Seed 1, after 1 steps?: Cells overlap/);
  });
});
