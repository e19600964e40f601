import { expect } from '@open-wc/testing';
import { render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { html } from '../../../src/index.ts';
import { fakeApi, named } from '../../support/data.js';
import {
  alerts,
  byText,
  clickRetry,
  frames,
  mount,
  record,
  rowView,
  scroll,
  settle,
  takeMessages,
  texts,
  topIn,
  until,
} from '../../support/page.js';

const live = (name) => `<jubako-row id="${name}"><div class="row">${name}</div></jubako-row>`;
const stamped = (name) =>
  `<jubako-row id="${name}"><template><div class="row">${name}</div></template></jubako-row>`;
const wallOf = (rows, properties) =>
  mount(`<jubako-recycler>${[rows].flat().join('')}</jubako-recycler>`, properties);

describe('<jubako-row>', () => {
  it('with live children is never touched, and is out of layout while far away', async () => {
    const wall = wallOf(named('r', 100).map(live));
    const mutations = [];
    new MutationObserver((records) => mutations.push(...records)).observe(wall, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    const isLaidOut = (id) => wall.querySelector(`#${id} .row`).getClientRects().length > 0;
    await frames();
    expect([texts(wall), isLaidOut('r50')]).to.eql([named('r', 4), false]);
    await scroll(wall, { top: 5000 });
    expect([texts(wall), isLaidOut('r0')]).to.eql([named('r', 4, 50), false]);
    expect(mutations).to.have.length(0);
  });

  it('with a template is stamped inside itself, only while it is near', async () => {
    const wall = wallOf(named('r', 100).map(stamped));
    await frames();
    expect(wall.querySelector('#r0 .row')).to.exist;
    expect(wall.querySelectorAll('.row').length).to.be.below(10);
    await scroll(wall, { top: 5000 });
    expect(texts(wall)).to.eql(named('r', 4, 50));
    expect(wall.querySelector('#r0 .row')).to.equal(null);
  });

  it('loads its src when near, again on data-reload, and anew when src changes', async () => {
    let edition = 0;
    const fetcher = fakeApi(({ pathname }) => ({ title: `${pathname} ${edition++}` }));
    const row = (id) =>
      `<jubako-row id="${id}" src="/${id}"><template><button class="row" data-reload>{{title}}</button></template></jubako-row>`;
    const wall = wallOf([row('top'), ...named('r', 50).map(live), row('far')], { fetcher });
    await until(() => texts(wall)[0] === '/top 0');
    wall.querySelector('button').click();
    await until(() => texts(wall)[0] === '/top 1');
    wall.querySelector('#top').setAttribute('src', '/other');
    await until(() => texts(wall)[0] === '/other 2');
    expect(fetcher.urls).to.eql(['/top', '/top', '/other']);
  });

  it('shows its error inside itself, and sends its events from itself', async () => {
    let status = 500;
    const fetcher = fakeApi(() => Response.json('fine', { status }));
    const wall = wallOf(
      '<jubako-row id="a" src="/a"><template><p class="row">{{.}}</p></template></jubako-row>',
      { fetcher },
    );
    const statuses = [];
    wall.firstChild.addEventListener('jubako-load-state', ({ detail }) => statuses.push(detail.status));
    await until(() => alerts(wall.firstChild).length > 0);
    status = 200;
    clickRetry(alerts(wall)[0]);
    await until(() => texts(wall)[0] === 'fine');
    expect(statuses).to.eql(['loading', 'error', 'loading', 'loaded']);
    expect(takeMessages().join()).to.match(/row "a".*HTTP 500/);
  });

  it('takes data and view as properties, and follows a changed value but not a new inline function', async () => {
    let calls = 0;
    const wall = wallOf(['<jubako-row></jubako-row>', '<jubako-row></jubako-row>']);
    const [plain, loading] = wall.children;
    const assign = (text) => {
      Object.assign(plain, { data: text, view: rowView });
      Object.assign(loading, { data: async () => `call ${++calls}`, view: (data) => rowView(data) });
    };
    assign('one');
    await frames();
    assign('two');
    await frames();
    expect(texts(wall)).to.eql(['two', 'call 1']);
  });

  it('comes before the rows of the assembler, in the document too', async () => {
    const wall = wallOf(live('a'), { assembler: [{ data: 'assembled', view: rowView }] });
    await frames();
    wall.insertAdjacentHTML('beforeend', stamped('b'));
    await frames();
    expect(texts(wall)).to.eql(['a', 'b', 'assembled']);
    expect([...wall.querySelectorAll('.row')].map((row) => row.textContent)).to.eql(['a', 'b', 'assembled']);
  });

  it("follows a framework's loop as it adds, removes, reorders and clears, and holds the reader's place", async () => {
    const holder = mount('');
    const assembler = [{ data: 'assembled', view: rowView }];
    const show = async (names) => {
      const rows =
        names && repeat(names, String, (name) => html`<jubako-row id=${name}>${rowView(name)}</jubako-row>`);
      render(html`<jubako-recycler no-animations .assembler=${assembler}>${rows}</jubako-recycler>`, holder);
      await frames();
      return holder.querySelector('jubako-recycler');
    };
    const wall = await show(['a', 'b', 'c']);
    expect(texts(await show(['c', 'x', 'a']))).to.eql(['c', 'x', 'a', 'assembled']);
    expect(texts(await show(undefined))).to.eql(['assembled']);
    await show(named('r', 100));
    await scroll(wall, { top: 5030 });
    await show([...named('n', 5), ...named('r', 100)]);
    expect(topIn(wall, byText(wall, '.row', 'r50'))).to.equal(-30);
  });

  it('makes room for its margins, and as its children grow', async () => {
    const wall = wallOf([live('a').replace('id=', 'style="margin:10px 0 20px" id='), live('b')]);
    await frames();
    expect(topIn(wall, byText(wall, '.row', 'b'))).to.equal(130);
    wall.querySelector('#a').insertAdjacentHTML('beforeend', '<div style="height:50px"></div>');
    await frames();
    expect(topIn(wall, byText(wall, '.row', 'b'))).to.equal(180);
  });

  it('is an ordinary block again when it leaves its recycler', async () => {
    const wall = wallOf(named('r', 50).map(live));
    await frames();
    const rows = [wall.querySelector('#r2'), wall.querySelector('#r40')];
    wall.after(...rows);
    await settle();
    expect(rows.map((row) => row.getBoundingClientRect().top)).to.eql([400, 500]);
    expect(takeMessages().join('\n')).to.match(/^.*id="r2".*directly inside <jubako-recycler>.*$/);
  });

  it('sends clicks from its live children', async () => {
    const clicks = record('jubako-click');
    const wall = wallOf([live('a'), '<jubako-row id="b"><button data-action="go"></button></jubako-row>']);
    await frames();
    wall.querySelector('button').click();
    expect(clicks).to.eql([{ action: 'go', rowId: 'b', data: undefined, index: 1 }]);
  });

  it('with data but no view is an error, until it gets a template', async () => {
    const wall = wallOf(['<jubako-row id="bare" src="/a"></jubako-row>', live('b')], {
      fetcher: fakeApi(() => 'fine'),
    });
    await frames();
    expect([alerts(wall).length, texts(wall)]).to.eql([1, ['b']]);
    expect(takeMessages().join()).to.match(/Row "bare" has no view\. Give it a <template>/);
    wall.firstChild.innerHTML = '<template><div class="row">{{.}}</div></template>';
    await until(() => texts(wall).join() === 'fine,b');
  });
});
