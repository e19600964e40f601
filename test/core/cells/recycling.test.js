import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse, resetMouse } from '@web/test-runner-commands';
import { LitElement, nothing } from 'lit';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { fakeApi, named, range } from '../../support/data.js';
import {
  alerts,
  byText,
  carousel,
  clickRetry,
  frames,
  mount,
  onScreen,
  record,
  recycler,
  rowView,
  scroll,
  settle,
  takeMessages,
  textOf,
  texts,
  tileView,
  until,
} from '../../support/page.js';

const carouselOf = (wall, title) =>
  byText(wall, 'h2', title).closest('.jubako-cell, jubako-row').querySelector('jubako-carousel');
const firstTile = (list) => {
  const [tile] = onScreen(list, '.tile');
  return [textOf(tile), tile.getBoundingClientRect().left - list.getBoundingClientRect().left];
};

/** Renders its carousel a moment after it is given its row, as any component does. */
customElements.define(
  'late-row',
  class extends LitElement {
    static properties = { name: {} };
    createRenderRoot() {
      return this;
    }
    render() {
      return html`<h2>${this.name}</h2>
        <jubako-carousel src="/tiles/${this.name}" .itemView=${tileView}></jubako-carousel>`;
    }
  },
);

/** Firefox scrolls to the caret in the frame after a key, which would undo a scroll made before that. */
async function type(text) {
  await sendKeys({ type: text });
  await frames();
}

describe("a carousel's position and pages outlive its element", () => {
  const names = named('r', 100);
  const pages = (fetcher, name) =>
    paged({
      nextPage: async (loaded) =>
        (await (await fetcher(`${origin}/tiles/${name}?offset=${loaded.length}`)).json()).items,
    });
  const TILES = '<template><div class="tile">{{.}}</div></template>';
  const WAYS = {
    carouselRow: (fetcher) =>
      recycler({
        assembler: names.map((id) =>
          carouselRow({ id, title: id, items: pages(fetcher, id), itemView: tileView }),
        ),
      }),
    'a paged list made in the view': (fetcher) =>
      recycler({
        items: names,
        itemView: (name) =>
          html`<h2>${name}</h2>
            <jubako-carousel .items=${pages(fetcher, name)} .itemView=${tileView}></jubako-carousel>`,
      }),
    'src in a template': (fetcher) =>
      mount(
        `<jubako-recycler><template><h2>{{.}}</h2><jubako-carousel src="/tiles/{{.}}">${TILES}</jubako-carousel></template></jubako-recycler>`,
        { items: names, fetcher },
      ),
    'a component that renders late': (fetcher) =>
      recycler(
        { fetcher, items: names, itemView: (name) => html`<late-row .name=${name}></late-row>` },
        'estimate-size="100"',
      ),
    'live children': (fetcher) =>
      mount(
        `<jubako-recycler>${names.map((name) => `<jubako-row><h2>${name}</h2><jubako-carousel src="/tiles/${name}">${TILES}</jubako-carousel></jubako-row>`).join('')}</jubako-recycler>`,
        { fetcher },
      ),
    'declared templates': (fetcher) =>
      mount(
        `<jubako-recycler>${names.map((name) => `<jubako-row><template><h2>${name}</h2><jubako-carousel src="/tiles/${name}">${TILES}</jubako-carousel></template></jubako-row>`).join('')}</jubako-recycler>`,
        { fetcher },
      ),
  };

  for (const [way, make] of Object.entries(WAYS)) {
    it(`with ${way}`, async () => {
      const fetcher = fakeApi(({ pathname, searchParams }) => {
        const offset = Number(searchParams.get('offset'));
        return { items: named(`${pathname.split('/')[2]}-`, 20, offset), offset, total: 500 };
      });
      const wall = make(fetcher);
      await until(() => byText(wall, '.tile', 'r2-0'));
      await until(() => {
        carouselOf(wall, 'r2').scrollLeft = 4030;
        return byText(wall, '.tile', 'r2-46');
      });
      await until(() => fetcher.urls.includes('/tiles/r2?offset=40'));
      await settle();
      expect(firstTile(carouselOf(wall, 'r2'))).to.eql(['r2-40', -30]);

      for (const top of [300, 600, 900, 5000]) {
        await scroll(wall, { top });
        for (const title of texts(wall, 'h2')) {
          await until(() => byText(wall, '.tile', `${title}-0`));
          expect(firstTile(carouselOf(wall, title))).to.eql([`${title}-0`, 0]);
        }
      }
      await scroll(wall, { top: 0 });
      expect(firstTile(carouselOf(wall, 'r2'))).to.eql(['r2-40', -30]);
      expect(firstTile(carouselOf(wall, 'r1'))).to.eql(['r1-0', 0]);
      expect(fetcher.urls.filter((url) => /r2\b/.test(url))).to.have.length(3);
    });
  }

  it('with two carousels in a row that all share one array and one view', async () => {
    const tiles = range(100);
    const strip = html`<jubako-carousel .items=${tiles} .itemView=${tileView}></jubako-carousel>`;
    const wall = recycler({
      items: names,
      itemView: (name) =>
        html`<h2>${name}</h2>
          ${strip}${strip}`,
    });
    const positions = (name) =>
      [...byText(wall, 'h2', name).parentNode.querySelectorAll('jubako-carousel')].map(
        (list) => firstTile(list)[0],
      );
    await frames();
    await scroll(carouselOf(wall, 'r0').nextElementSibling, { left: 2000 });
    await scroll(wall, { top: 170 * 50 });
    expect(positions('r50')).to.eql(['0', '0']);
    wall.scrollTop = 0;
    await frames();
    expect(positions('r0')).to.eql(['0', '20']);
  });
});

describe('a recycled element', () => {
  afterEach(() => resetMouse());

  it('is bound again, so that scrolling creates none once warm', async () => {
    const wall = recycler({
      items: range(500),
      itemView: (row) =>
        html`<h2>${row}</h2>
          <jubako-carousel .items=${named(`${row}-`, 50)} .itemView=${tileView}></jubako-carousel>`,
    });
    const seen = new Set();
    const travel = async () => {
      for (let frame = 0; frame < 30; frame++) {
        wall.scrollTop += 130;
        await frames();
        for (const element of wall.querySelectorAll('*')) seen.add(element);
      }
      return seen.size;
    };
    const warm = await travel();
    expect(await travel()).to.equal(warm);
    expect(texts(wall, '.tile')[0]).to.equal(`${Math.floor(wall.scrollTop / 100)}-0`);
  });

  for (const step of [70, -70]) {
    it(`is created only by the first draw ahead of a steady scroll, at ${step} px a frame`, async () => {
      const list = carousel({
        items: range(200),
        itemView: (id) => html`<div class="tile" style="width: 130px">${id}</div>`,
      });
      await settle();
      await scroll(list, { left: step > 0 ? 13_130 : 13_310 });
      const seen = new Set(list.querySelectorAll('.tile'));
      let framesWithNewTiles = 0;
      for (let frame = 0; frame < 60; frame++) {
        list.scrollLeft += step;
        await frames();
        const { size } = seen;
        for (const tile of list.querySelectorAll('.tile')) seen.add(tile);
        if (seen.size > size) framesWithNewTiles++;
      }
      expect(framesWithNewTiles).to.equal(1);
      expect(firstTile(list)[0]).to.equal(`${Math.floor(list.scrollLeft / 130)}`);
    });
  }

  const form = (id) =>
    html`<div class="row">
      ${id}<input class="text" /><input type="checkbox" />
      <p contenteditable></p>
    </div>`;
  const expectCleanFarAway = async (list) => {
    for (const top of [300, 600, 900, 5000]) {
      await scroll(list, { top });
      for (const row of onScreen(list, '.row')) {
        const [text, box] = row.querySelectorAll('input');
        expect([text.value, box.checked, row.querySelector('p').textContent]).to.eql(['', false, '']);
      }
    }
  };

  it('never shows what was typed or ticked in another item', async () => {
    const list = recycler({ items: range(100), itemView: form });
    await frames();
    const rows = onScreen(list, '.row');
    rows[0].querySelector('.text').focus();
    await type('mine');
    rows[1].querySelector('[type=checkbox]').click();
    rows[2].querySelector('p').focus();
    await type('mine');
    document.activeElement.blur();
    await expectCleanFarAway(list);
  });

  it('never shows what a script put into the controls of another item', async () => {
    const list = recycler({ items: range(100), itemView: form });
    await frames();
    list.querySelector('.text').value = 'mine';
    onScreen(list, '[type=checkbox]')[1].checked = true;
    await expectCleanFarAway(list);
  });

  it('gives each item its own view.state back', async () => {
    const itemView = (id, { state }) =>
      html`<input
        class="row"
        .value=${state.text ?? ''}
        @input=${(event) => (state.text = event.target.value)}
      />`;
    const list = recycler({ items: range(100), itemView });
    await frames();
    list.querySelector('input').focus();
    await type('kept');
    document.activeElement.blur();
    await scroll(list, { top: 5000 });
    expect(
      onScreen(list, 'input')
        .map(({ value }) => value)
        .join(''),
    ).to.equal('');
    await scroll(list, { top: 0 });
    expect(
      onScreen(list, 'input')
        .slice(0, 2)
        .map(({ value }) => value),
    ).to.eql(['kept', '']);
  });

  it('is not passed on from a row with recycle: false', async () => {
    const wall = recycler({
      assembler: range(100).map((id) => ({ data: id, view: rowView, recycle: id !== 0 })),
    });
    await frames();
    const [own, pooled] = onScreen(wall, '.row');
    await scroll(wall, { top: 5000 });
    expect([own.isConnected, pooled.isConnected]).to.eql([false, true]);
  });

  it('keeps the focus when its row is scrolled far away, and gets the next key', async () => {
    const keys = [];
    const tile = (name) =>
      html`<button class="tile" @keydown=${({ key }) => keys.push([name, key])}>${name}</button>`;
    const wall = recycler({
      assembler: named('r', 100).map((id) =>
        carouselRow({ title: id, items: named(`${id}-`, 100), itemView: tile }),
      ),
    });
    await frames();
    const button = byText(wall, '.tile', 'r1-2');
    button.focus();
    await scroll(carouselOf(wall, 'r1'), { left: 5000 });
    for (let frame = 0; frame < 15; frame++) {
      wall.scrollTop += 200;
      await frames();
      expect(document.activeElement === button).to.equal(true);
    }
    await sendKeys({ press: 'ArrowRight' });
    expect(keys).to.eql([['r1-2', 'ArrowRight']]);
  });

  it('keeps the focus in the list when the focused item goes', async () => {
    const list = recycler({
      items: [{ id: 'a' }, { id: 'b' }],
      itemView: ({ id }) => html`<button>${id}</button>`,
    });
    await frames();
    list.querySelector('button').focus();
    list.items = [{ id: 'b' }];
    await frames();
    expect(list.contains(document.activeElement)).to.equal(true);
  });

  for (const hasMoveBefore of [true, false]) {
    it(`stands in the order of the data, for Tab and screen readers, ${hasMoveBefore ? 'with' : 'without'} moveBefore`, async () => {
      const itemView = (row) =>
        html`<button class="row">${row}</button
          ><jubako-carousel tabindex="-1" .items=${range(50)} .itemView=${tileView}></jubako-carousel>`;
      const list = recycler({ items: range(200), itemView });
      if (!hasMoveBefore) list.moveBefore = undefined;
      await frames();
      for (const step of [...Array(12).fill(250), ...Array(5).fill(-230)]) {
        list.scrollTop += step;
        await frames();
        for (const strip of list.querySelectorAll('jubako-carousel')) strip.scrollLeft = 700;
      }
      const inDocument = () => [...list.querySelectorAll('.row')].map((row) => Number(textOf(row)));
      await until(() => inDocument().every((row, i, all) => i === 0 || row > all[i - 1]));
      await settle();
      for (const strip of onScreen(list, 'jubako-carousel')) expect(firstTile(strip)).to.eql(['7', 0]);

      const [first] = onScreen(list, '.row');
      const start = Number(textOf(first));
      first.focus();
      for (const expected of range(12, start + 1)) {
        await sendKeys({ press: 'Tab' });
        expect(textOf(document.activeElement)).to.equal(String(expected));
      }
    });
  }

  it('is drawn over its neighbours while it is hovered or focused', async () => {
    const itemView = (id) =>
      html`<button class="tile" style="position:relative">
        ${id}<i class="menu" style="display:none;position:absolute;inset:0 -80px"></i>
      </button>`;
    const list = carousel({ items: range(50), itemView });
    await frames();
    const tile = onScreen(list, '.tile')[2];
    const menu = tile.querySelector('.menu');
    menu.style.display = 'block';
    const isOnTop = () => [150, 350].every((x) => document.elementFromPoint(x, 30) === menu);
    expect(isOnTop()).to.equal(false);
    await sendMouse({ type: 'move', position: [250, 30] });
    await until(isOnTop);
    await sendMouse({ type: 'move', position: [790, 590] });
    tile.focus();
    await until(isOnTop);
  });
});

describe('an odd view affects only its own cell', () => {
  it('when it returns two roots, none, or throws', async () => {
    const states = record('jubako-load-state');
    let isBroken = true;
    const itemView = (id) => {
      if (id === 1)
        return html`<p class="row" style="height:20px;margin:0">1a</p>
          <p class="row" style="height:20px;margin:0">1b</p>`;
      if (id === 2) return nothing;
      if (id === 3 && isBroken) throw new Error('no poster');
      return rowView(id);
    };
    const list = recycler({ items: range(100), itemView }, 'style="height:600px"');
    await frames();
    expect(texts(list).slice(0, 5)).to.eql(['0', '1a', '1b', '4', '5']);
    const [alert] = alerts(list);
    expect(alert.textContent).to.include('no poster');
    expect(alert.getBoundingClientRect().top).to.equal(140);
    expect(alert.getBoundingClientRect().bottom).to.equal(
      byText(list, '.row', '4').getBoundingClientRect().top,
    );
    expect(states.map(({ rowId, status, error }) => [rowId, status, error.message])).to.eql([
      [3, 'error', 'no poster'],
    ]);
    expect(takeMessages()).to.eql(['Jubako: the view of row 3 failed: no poster']);

    isBroken = false;
    clickRetry(alert);
    await frames();
    expect(texts(list).slice(0, 5)).to.eql(['0', '1a', '1b', '3', '4']);
  });

  it('when a holder throws, and the error view throws too', async () => {
    const itemView = {
      create: (host) => ({
        bind(id) {
          host.innerHTML = `<div class="tile">${id}</div>`;
          if (id === 1) throw new Error('half made');
        },
      }),
    };
    const errorView = () => {
      throw new Error('worse');
    };
    const list = carousel({ items: range(3), itemView, errorView });
    await frames();
    expect(texts(list, '.tile')).to.eql(['0', '2']);
    expect(alerts(list)[0].textContent).to.include('half made');
    expect(takeMessages().join()).to.match(/item 1 of <jubako-carousel> failed: half made.*worse/);
  });
});
