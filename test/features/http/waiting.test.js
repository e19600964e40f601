import { expect } from '@open-wc/testing';
import { fakeApi, named, Requests } from '../../support/data.js';
import {
  alerts,
  carousel,
  mount,
  onScreen,
  record,
  scroll,
  settle,
  spinners,
  takeMessages,
  texts,
  tileView,
  until,
} from '../../support/page.js';

let requests;
const fetcher = (url, init) => requests.make(url.slice(location.origin.length), init);
const answer = async (name, body, init) => {
  (await until(() => requests.last(name))).resolve(Response.json(body, init));
  await settle();
};
beforeEach(() => (requests = new Requests()));

describe('keep-previous', () => {
  async function searched(attributes) {
    const list = carousel({ itemView: tileView, fetcher }, `src="/a" ${attributes}`);
    await answer('/a', named('a', 20));
    await scroll(list, { left: 300 });
    list.src = '/b';
    await settle();
    return list;
  }

  it('shows the old items until the new are there, and those from their start', async () => {
    const states = record('jubako-load-state');
    const list = await searched('keep-previous');
    expect([texts(list, '.tile')[0], spinners(list), states.at(-1).status]).to.eql(['a3', [], 'loading']);
    await answer('/b', named('b', 20));
    expect([texts(list, '.tile')[0], states.at(-1).status]).to.eql(['b0', 'loaded']);
  });

  it('is off by default', async () => {
    const list = await searched('');
    expect([texts(list, '.tile'), spinners(list).length]).to.eql([[], 1]);
  });

  it('aborts a src that is overtaken', async () => {
    const list = await searched('keep-previous');
    list.src = '/c';
    await settle();
    expect([requests.last('/b').signal.aborted, texts(list, '.tile')[0]]).to.eql([true, 'a3']);
    await answer('/c', ['c']);
    expect(texts(list, '.tile')).to.eql(['c']);
  });

  it('shows the failure of the new src, and not the old items as if they were its own', async () => {
    const list = await searched('keep-previous');
    await answer('/b', {}, { status: 500 });
    expect([texts(list, '.tile'), alerts(list).length, takeMessages().length]).to.eql([[], 1, 1]);
  });
});

describe('a placeholder view with src', () => {
  const MARKUP = `<div style="width:600px"><jubako-carousel src="/a">
    <template><p class="tile">{{.}}</p></template>
    <template data-view="placeholder"><p class="tile skeleton"></p></template></jubako-carousel></div>`;

  it('fills the list while the first page loads, and follows the items while the next does', async () => {
    const list = mount(MARKUP, { fetcher });
    await settle();
    expect([onScreen(list, '.skeleton').length, spinners(list)]).to.eql([6, []]);
    await answer('/a', { items: ['a', 'b'], next: '/a2' });
    expect(texts(list, '.tile')).to.eql(['a', 'b', '', '', '', '']);
    await answer('/a2', { items: ['c'] });
    expect(texts(list, '.tile')).to.eql(['a', 'b', 'c']);
  });
});

describe('share-views', () => {
  const wall = (attributes, own = '') =>
    mount(
      `<jubako-recycler ${attributes}>
        <template><jubako-carousel src="/{{.}}"><template>{{.}}</template>${own}</jubako-carousel></template>
        <template data-view="loading"><p>wait</p></template>
        <template data-view="error"><p data-reload>again</p></template>
        <template data-view="empty"><p>none</p></template>
      </jubako-recycler>`,
      { items: ['a', 'b'], fetcher },
    );

  it("gives nested lists the wall's views, and a retry in one is that list's", async () => {
    const list = wall('share-views');
    await settle();
    expect(texts(list, 'p')).to.eql(['wait', 'wait']);
    await answer('/a', []);
    await answer('/b', {}, { status: 500 });
    expect([texts(list, 'p'), takeMessages().length]).to.eql([['none', 'again'], 1]);
    list.querySelector('[data-reload]').click();
    await settle();
    expect(requests.names).to.eql(['/a', '/b', '/b']);
  });

  it("yields to a list's own view, and is off by default", async () => {
    const [own, plain] = [
      wall('share-views', '<template data-view="loading"><p>mine</p></template>'),
      wall(''),
    ];
    await settle();
    expect([texts(own, 'p'), texts(plain, 'p'), spinners(plain).length]).to.eql([['mine', 'mine'], [], 2]);
  });
});

describe('the built-in error view', () => {
  it('shows no URL, key or reason of a request, which the console and the event have', async () => {
    const states = record('jubako-load-state');
    const refusing = fakeApi(() => Response.json({ message: 'Key s3cret expired' }, { status: 403 }));
    const list = carousel({ itemView: tileView, fetcher: refusing }, 'src="/films?key=s3cret"');
    const [alert] = await until(() => alerts(list).length > 0 && alerts(list));
    expect(alert.innerText.split(/\s*\n\s*/)).to.eql(['This could not be loaded.', 'Retry']);
    expect(alert.innerHTML).not.to.include('s3cret');
    expect(takeMessages()[0]).to.match(/\/films\?key=s3cret.*Key s3cret expired/);
    expect(states.at(-1).error.status).to.equal(403);
  });
});
