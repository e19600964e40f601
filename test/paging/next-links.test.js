import { expect } from '@open-wc/testing';
import { fromUrl } from '../../src/paging/index.ts';
import { fakeApi } from '../support/data.js';

function firstPageOf(answer) {
  const list = fromUrl('/films', { fetcher: fakeApi(() => answer) });
  return new Promise((resolve) => list.subscribe(() => list.length > 0 && resolve(list)));
}

describe('a next link', () => {
  const BROKEN = {
    'the answer': () => ({ items: ['a'], next: 'http://[' }),
    'a Link header': () => Response.json(['a'], { headers: { link: '<http://[>; rel=next' } }),
  };
  for (const [place, answer] of Object.entries(BROKEN)) {
    it(`in ${place} that is no URL is named in the error, and the page stays`, async () => {
      const list = await firstPageOf(answer());
      expect(list.loadStates.append.error.message).to.match(/\/films gives "http:\/\/\[" .* not a URL/);
      expect(list.snapshot()).to.eql(['a']);
    });
  }

  it('that is a template of a million open braces does not hang', async () => {
    const list = await firstPageOf({ items: ['a'], next: { href: '{'.repeat(1e6), templated: true } });
    expect(list.snapshot()).to.eql(['a']);
  });
});
