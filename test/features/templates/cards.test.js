import { expect } from '@open-wc/testing';
import { named, range } from '../../support/data.js';
import { frames, mount, scroll, settle, takeMessages, texts } from '../../support/page.js';

async function bind(markup, items, attributes = 'lang="en-US"') {
  const list = mount(`<jubako-recycler ${attributes}><template>${markup}</template></jubako-recycler>`, {
    items,
  });
  await frames();
  return list;
}
const textOf = async (markup, item, attributes) =>
  (await bind(markup, [item], attributes)).textContent.replace(/\s/g, ' ');

describe('formats', () => {
  const HOUR = 3_600_000;
  for (const [binding, value, expected] of [
    ['number', 12345.678, '12,345.678'],
    ['number:1', '7', '7.0'],
    ['percent', 0.25, '25%'],
    ['currency:EUR', 4.5, '€4.50'],
    ['currency:code', 4.5, '£4.50'],
    ['date', '2026-03-05', 'Mar 5, 2026'],
    ['date:long', new Date(2026, 2, 5).getTime() / 1000, 'March 5, 2026'],
    ['time', new Date(2026, 2, 5, 20, 30), '8:30 PM'],
    ['relative', Date.now() - 3 * HOUR, '3 hours ago'],
    ['relative', new Date(Date.now() + 24.2 * HOUR).toISOString(), 'tomorrow'],
    ['default:Not rated: yet', null, 'Not rated: yet'],
    ['default:none', 0, '0'],
    ['number:1 | default:none', undefined, 'none'],
    ['currency:EUR', 'free', 'free'],
    ['currency:euros', 4.5, '4.5'],
    ['date', 'Season 1', 'Season 1'],
    ['date', '2026-02-30', '2026-02-30'],
    ['time', '2026-03-05', '2026-03-05'],
    ['relative', 'soon', 'soon'],
  ])
    it(`write ${expected} for ${binding}`, async () => {
      expect(await textOf(`{{value | ${binding}}}`, { value, code: 'GBP' })).to.equal(expected);
    });

  it("count a date with no time from the reader's today", async () => {
    const dayIn = (days) => new Date(new Date().setHours(12 + 24 * days)).toLocaleDateString('sv');
    const text = await textOf('<i data-each="days">{{. | relative}};</i>', {
      days: [-1, 0, 3, 14].map(dayIn),
    });
    expect(text).to.equal('yesterday;today;in 3 days;in 2 weeks;');
  });

  it('use the nearest lang', async () => {
    expect(await textOf('{{. | currency:EUR}}', 1234.5, 'lang="de"')).to.equal('1.234,50 €');
    expect(await textOf('<p lang="de">{{. | number}}</p>', 1234.5)).to.equal('1.234,5');
  });

  it('that are unknown, like any malformed binding, get one warning that lists those that exist', async () => {
    for (const markup of [
      '{{. | shout}}',
      '{{. | currency}}',
      '{{a + b}}',
      '{{open',
      '{{. | number:many}}',
      '{{. | date:yyyy}}',
      '{{price currency:EUR}}',
      '<b data-when="n>0"></b>',
    ]) {
      await bind(markup + markup, [1, 2]);
      const messages = takeMessages();
      expect(messages, markup).to.have.length(1);
      expect(messages[0]).to.include('number, percent, currency, date, time, relative, default, path');
    }
  });
});

describe('path', () => {
  const hrefOf = async (href, value) =>
    (await bind(`<a href="${href}"></a>`, [{ value }])).querySelector('a').getAttribute('href');

  it('keeps slashes, and encodes the rest', async () => {
    expect(await hrefOf('https://cdn.test/w500{{value | path}}', '/a b/c?d#.jpg')).to.equal(
      'https://cdn.test/w500/a%20b/c%3Fd%23.jpg',
    );
  });

  for (const [href, value] of [
    ['/w500{{value | path}}', '/../admin'],
    ['/{{value | path}}', '/elsewhere.test/x'],
    ['{{value | path}}', '//elsewhere.test/x'],
    ['https://cdn.test{{value | path}}', '.elsewhere.test/x'],
  ])
    it(`drops ${href} for ${value}`, async () => expect(await hrefOf(href, value)).to.equal(null));
});

describe('bindings', () => {
  it('negate, and count from 1', async () => {
    const list = await bind('<p class="row">{{$number}} {{!tags}}<b ?hidden="{{!tags}}"></b></p>', [
      { tags: [] },
      { tags: ['a'] },
    ]);
    expect([texts(list), list.querySelectorAll('b[hidden]').length]).to.eql([['1 true', '2 false'], 1]);
  });

  it('reach the row around, and follow when its data changes', async () => {
    const tiles = ['a'];
    const list = await bind(
      '<jubako-carousel items="{{tiles}}"><template><p class="tile">{{.}} in {{$outer.title}}</p></template></jubako-carousel>',
      [{ id: 1, title: 'Drama', tiles }],
    );
    expect(texts(list, '.tile')).to.eql(['a in Drama']);
    list.items = [{ id: 1, title: 'Comedy', tiles }];
    await settle();
    expect(texts(list, '.tile')).to.eql(['a in Comedy']);
  });

  it("keep a value inside its string in a list's JSON body", async () => {
    const list = await bind(`<jubako-carousel body='{"q": "{{.}}"}'></jubako-carousel>`, ['", "admin": "\\']);
    expect(JSON.parse(list.querySelector('jubako-carousel').body)).to.eql({ q: '", "admin": "\\' });
  });
});

describe('data-when and data-each', () => {
  const CARD = `<p class="row" style="margin: 0">{{id}}<b data-when="badge">[{{badge}}]</b><b data-when="!badge">-</b><u
    data-when="type=hero">!</u><i data-each="tags">({{$number}} {{name}}<s data-when="hot">*</s>)</i></p>`;

  it('keep an element only when it fits, and repeat one for an array', async () => {
    const tags = [{ name: 'x', hot: true }, { name: 'y' }];
    const list = await bind(CARD, [{ id: 'a', badge: 'New', type: 'hero', tags }, { id: 'b' }]);
    expect(texts(list)).to.eql(['a[New]!(1 x*)(2 y)', 'b-']);
  });

  it('take a text in quotes', async () => {
    expect(await textOf(`<b data-when="type='hero'">yes</b>`, { type: 'hero' })).to.equal('yes');
  });

  it('are asked for, once, where a second template has none', async () => {
    const list = await bind('<p class="row">first</p></template><template><p class="row">second</p>', [1, 2]);
    expect(texts(list)).to.eql(['first', 'first']);
    expect(takeMessages())
      .to.have.length(1)
      .and.match(/second <template>.*data-when/);
  });

  it('leave nothing of the last item in a recycled cell', async () => {
    const itemOf = (id) => ({
      id,
      badge: id % 2 ? 'New' : '',
      tags: named('t', id % 3).map((name) => ({ name })),
    });
    const list = await bind(CARD, range(100).map(itemOf));
    await scroll(list, { top: 5000 });
    expect(texts(list)).to.eql(['50-(1 t0)(2 t1)', '51[New]', '52-(1 t0)', '53[New](1 t0)(2 t1)']);
  });

  it('request nothing for an element that is not there', async () => {
    const list = await bind('<img data-when="poster" src="/missing/{{poster}}">', [{}]);
    expect(list.querySelector('img')).to.equal(null);
  });

  it('stop at 100 repeats, with a warning', async () => {
    const list = await bind('<i data-each="many"></i>', [{ many: range(1e5) }]);
    expect([list.querySelectorAll('i').length, takeMessages().length]).to.eql([100, 1]);
  });

  it("choose among a list's templates: the first that fits, else the one without", async () => {
    const list = mount(
      `<jubako-recycler>
        <template><p class="row">plain {{id}}</p></template>
        <template data-when="type=hero"><p class="row">hero {{id}}</p></template>
        <template data-when="rank"><p class="row">ranked {{id}}</p></template>
      </jubako-recycler>`,
      { items: [{ id: 1, type: 'hero', rank: 1 }, { id: 2, rank: 2 }, { id: 3 }] },
    );
    await frames();
    expect(texts(list)).to.eql(['hero 1', 'ranked 2', 'plain 3']);
    list.items = [{ id: 1 }];
    await frames();
    expect(texts(list)).to.eql(['plain 1']);
  });
});
