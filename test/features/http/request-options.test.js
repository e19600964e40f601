import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { fakeApi, range, Requests } from '../../support/data.js';
import {
  alerts,
  carousel,
  mount,
  recycler,
  scroll,
  settle,
  takeMessages,
  texts,
  tileView,
  until,
} from '../../support/page.js';

describe('a fetcher that is set after src has started', () => {
  const { fetch } = window;
  let plain;
  beforeEach(() => {
    plain = new Requests();
    window.fetch = (url) => plain.make(new URL(url).pathname);
  });
  afterEach(() => (window.fetch = fetch));

  const refusal = () => new Response('', { status: 401 });
  async function refuseAll() {
    await settle();
    for (const request of plain.inFlight) request.resolve(refusal());
    await settle();
    takeMessages();
  }

  it('repeats a request that has failed', async () => {
    const list = carousel({ itemView: tileView }, 'src="/top"');
    await refuseAll();
    expect(alerts(list)).to.have.length(1);
    list.fetcher = fakeApi(() => ['a']);
    await until(() => texts(list, '.tile').join() === 'a');
    expect(list.fetcher.urls).to.eql(['/top']);
  });

  const ENDINGS = {
    'is refused': (request) => request.resolve(refusal()),
    'finds no network': (request) => request.reject(new TypeError('offline')),
    'gets something other than a list': (request) => request.resolve(Response.json({ error: 'Sign in' })),
  };
  for (const [ending, end] of Object.entries(ENDINGS)) {
    it(`repeats a request that is under way and then ${ending}, and reports no failure`, async () => {
      const list = carousel({ itemView: tileView }, 'src="/top"');
      await settle();
      list.fetcher = fakeApi(() => ['a']);
      await settle();
      end(plain.last('/top'));
      await until(() => texts(list, '.tile').join() === 'a');
      expect(plain.names).to.eql(['/top']);
    });
  }

  it('keeps an answer that came without it', async () => {
    const list = carousel({ itemView: tileView }, 'src="/top"');
    await settle();
    list.fetcher = fakeApi(() => ['b']);
    plain.last('/top').resolve(Response.json(['a']));
    await until(() => texts(list, '.tile').join() === 'a');
    expect(list.fetcher.urls).to.eql([]);
  });

  it("repeats the request of a row's src", async () => {
    const list = mount(
      '<jubako-recycler><jubako-row src="/me"><template><p class="row">{{name}}</p></template></jubako-row></jubako-recycler>',
    );
    await refuseAll();
    list.fetcher = fakeApi(() => ({ name: 'Ada' }));
    await until(() => texts(list).join() === 'Ada');
  });

  it('repeats those of the lists inside, also in rows that are not drawn at the time', async () => {
    const itemView = (n) => html`<jubako-carousel src="/${n}" .itemView=${tileView}></jubako-carousel>`;
    const list = recycler({ items: range(100), itemView });
    await refuseAll();
    await scroll(list, { top: 5000 });
    await refuseAll();
    list.fetcher = fakeApi(({ pathname }) => [pathname]);
    await until(() => texts(list, '.tile').length > 0 && alerts(list).length === 0);
    await list.scrollToIndex(0);
    await until(() => texts(list, '.tile')[0] === '/0');
  });

  it('repeats nothing when one fetcher replaces another, as an inline function does at each render', async () => {
    const list = carousel({ itemView: tileView, fetcher: fakeApi(refusal) }, 'src="/top"');
    await until(() => alerts(list).length > 0);
    list.fetcher = fakeApi(() => ['a']);
    await settle();
    expect([list.fetcher.urls, takeMessages().length]).to.eql([[], 1]);
  });
});

describe('allowOrigins', () => {
  const OTHER = 'https://other.example';
  const twoPages = (allowOrigins) => {
    const fetcher = fakeApi(({ origin }) =>
      origin === OTHER ? ['b'] : { items: ['a'], next: `${OTHER}/2` },
    );
    return carousel({ itemView: tileView, fetcher, allowOrigins }, 'src="/1"');
  };

  for (const allowed of [['https://third.example', OTHER], ['*'], `https://third.example ${OTHER}`]) {
    it(`follows a next link with ${JSON.stringify(allowed)}`, async () => {
      const list = twoPages(allowed);
      await until(() => texts(list, '.tile').join() === 'a,b');
    });
  }

  it('allows no other origin with an empty array', async () => {
    const list = twoPages([]);
    await until(() => alerts(list).length > 0);
    expect(takeMessages().join()).to.match(/another origin/);
  });
});
