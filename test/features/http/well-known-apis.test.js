import { expect } from '@open-wc/testing';
import { fakeApi } from '../../support/data.js';
import { recycler, texts, until } from '../../support/page.js';
import { html } from '../../../src/index.ts';
import { MOCKS, TITLES } from './api-mocks.js';

describe("the manual's line for", () => {
  let lines;
  before(async () => {
    const manual = await (await fetch('/docs/json-apis.md')).text();
    lines = new Map([...manual.matchAll(/^\| (.+?) +\| `(src="….+)` +\|$/gm)].map((match) => match.slice(1)));
  });

  it('each API has a mock', () => expect([...lines.keys()]).to.eql(Object.keys(MOCKS)));

  for (const [name, mock] of Object.entries(MOCKS)) {
    it(`${name} pages to the end`, async () => {
      const keys = new Set();
      const itemView = (item, { key }) => (
        keys.add(key),
        html`<div class="film">${/Film \d/.exec(JSON.stringify(item))}</div>`
      );
      const list = recycler({ fetcher: fakeApi(mock), itemView }, lines.get(name).replace('…', ''));
      await until(() => list.loadStates.append.endReached && texts(list, '.film').length === 10);
      expect(texts(list, '.film')).to.eql(TITLES);
      expect([...keys]).to.eql(TITLES.map((_, i) => `f${i}`));
      expect(list.fetcher.urls.length).to.be.at.most(6);
    });
  }
});
