import { expect } from '@open-wc/testing';
import { fakeApi, named } from '../../support/data.js';
import { alerts, frames, mount, takeMessages, texts, until } from '../../support/page.js';

async function bind(markup, ...items) {
  const list = mount(`<jubako-recycler><template>${markup}</template></jubako-recycler>`, { items });
  await frames();
  return list;
}
const attributeOf = async (markup, name, item) =>
  (await bind(markup, item)).querySelector('.jubako-cell > *').getAttribute(name);

describe('{{ }} templates', () => {
  it('follow paths, and print nothing for what is missing', async () => {
    const item = { a: { b: ['x', 0] }, none: null, no: false, 'US Gross': 5 };
    const list = await bind(
      '{{a.b.0}}|{{ a.b.1 }}|{{a.b.length}}|{{none}}|{{none.deeper}}|{{gone}}|{{no}}|{{US Gross}}|{{a.b}}',
      item,
    );
    expect(list.textContent).to.equal('x|0|2||||false|5|x, 0');
  });

  it('give the data itself and its position, and keep them current', async () => {
    const list = await bind('<p class="row">{{$index}}:{{id}}</p>', { id: 'a' });
    list.items = [{ id: 'b' }, ...list.items];
    await frames();
    expect(texts(list)).to.eql(['0:b', '1:a']);
    expect((await bind('<p>{{.}}</p>', 'plain')).textContent).to.equal('plain');
  });

  it('evaluate nothing', async () => {
    let calls = 0;
    const list = await bind('{{1 + 1}}{{call()}}{{call}}{{constructor.name}}{{__proto__}}{{window.origin}}', {
      call: () => calls++,
    });
    expect([list.textContent, calls]).to.eql(['', 0]);
    expect(takeMessages().join()).to.include('{{1 + 1}}').and.include('{{call()}}');
  });

  it('toggle an attribute with ?', async () => {
    const list = await bind('<p ?hidden="{{flag}}"></p>', { flag: 1 }, { flag: 0 });
    expect([...list.querySelectorAll('p')].map((p) => p.getAttributeNames())).to.eql([['hidden'], []]);
  });

  it('keep markup and braces in data as text', async () => {
    const text = '<img src=x onerror="window.pwned=1">{{secret}}"';
    const list = await bind('<p title="a {{text}}">{{text}}</p>', { text, secret: 'leak' });
    const p = list.querySelector('p');
    expect([p.textContent, p.title, p.childElementCount]).to.eql([text, `a ${text}`, 0]);
  });

  it('drop a URL that would run code', async () => {
    for (const url of [
      'javascript:alert(1)',
      ' \tJaVa\nScript:alert(1)',
      '\u0001javascript:1',
      'data:text/html,<p>',
      'vbscript:x',
    ]) {
      expect(await attributeOf('<a href="{{.}}"></a>', 'href', url)).to.equal(null);
    }
    expect(await attributeOf('<a href="{{a}}:{{b}}"></a>', 'href', { a: 'javascript', b: 'x' })).to.equal(
      null,
    );
    expect(await attributeOf('<form action="{{.}}"></form>', 'action', 'javascript:1')).to.equal(null);
    const svg = await bind('<svg><a xlink:href="{{.}}"></a></svg>', 'javascript:1', '/fine');
    expect([...svg.querySelectorAll('a')].map((a) => a.href.baseVal)).to.eql(['', '/fine']);
  });

  it('leave a whole URL as it is, and encode a value that is part of one', async () => {
    expect(await attributeOf('<a href="{{.}}"></a>', 'href', '/x?a=1&b=2#c')).to.equal('/x?a=1&b=2#c');
    expect(await attributeOf('<img src="{{.}}">', 'src', 'data:image/gif;base64,')).to.equal(
      'data:image/gif;base64,',
    );
    expect(await attributeOf('<a href="/s?q={{.}}&x=1"></a>', 'href', 'a&b=c#d')).to.equal(
      '/s?q=a%26b%3Dc%23d&x=1',
    );
    expect(await attributeOf('<a href="/s/{{.}}"></a>', 'href', 'cut \ud83d')).to.equal('/s/cut%20%EF%BF%BD');
    expect(await attributeOf('<a href="/films/{{.}}/edit"></a>', 'href', '..')).to.equal(null);
    expect(await attributeOf('<source srcset="{{.}} 1x, /big/{{.}} 2x">', 'srcset', '/a b')).to.equal(
      '/a%20b 1x, /big/%2Fa%20b 2x',
    );
  });

  it('let a value fill in a style, but not add to it', async () => {
    expect(await attributeOf('<p style="color: {{.}}"></p>', 'style', 'rgb(1, 2, 3)')).to.equal(
      'color: rgb(1, 2, 3);',
    );
    expect(
      (await attributeOf('<p style="color: {{.}}"></p>', 'style', 'red; position: fixed')) ?? '',
    ).to.equal('');
    expect(
      await attributeOf('<p hidden style="mask-image: url({{.}})"></p>', 'style', 'data:,a);color:red'),
    ).to.equal('mask-image: url("data:,a%29;color:red");');
  });

  const REFUSED = {
    onclick: '<p onclick="go({{id}})"></p>',
    srcdoc: '<iframe srcdoc="{{id}}"></iframe>',
    '<script>': '<script>go({{id}})</script>',
    '<style>': '<style>p { color: {{id}} }</style>',
    '<set>': '<svg><a><set attributeName="href" to="{{id}}"></set></a></svg>',
  };
  for (const [target, markup] of Object.entries(REFUSED)) {
    it(`refuse to bind into ${target}`, async () => {
      const list = await bind(markup, { id: 1 });
      expect(alerts(list)[0].textContent).to.include(`cannot bind {{ }} into ${target}`);
      expect(takeMessages()).to.have.length(1);
      expect(list.querySelector('p, iframe, script, style, set')).to.equal(null);
    });
  }

  it('drop a url() that two values make between them', async () => {
    const style = await attributeOf('<p style="background: {{a}}{{b}}"></p>', 'style', {
      a: 'ur',
      b: 'l(/x)',
    });
    expect(style ?? '').to.not.include('url');
  });

  it('say what is wrong with a value that holds itself, and with a ? that names nothing', async () => {
    const loop = [];
    loop.push(loop);
    const [cyclic, nameless] = [await bind('<p>{{loop}}</p>', { loop }), await bind('<p ?="{{a}}"></p>', {})];
    expect(cyclic.textContent).to.include('{{loop}} cannot be written as text');
    expect(nameless.textContent).to.include('as in ?hidden="{{flag}}"');
    expect(takeMessages()).to.have.length(2);
  });

  const TILE = '<template><p class="tile">{{title}}</p></template>';
  const films = (prefix) => named(prefix, 2).map((title) => ({ title }));
  const BACK_ENDS = {
    'one list': [() => films('f'), '<p class="tile">{{title}}</p>', ['f0', 'f1']],
    'a list of lists': [
      () => [{ title: 'row', films: films('{{title}}') }],
      `<jubako-carousel items="{{films}}">${TILE}</jubako-carousel>`,
      ['{{title}}0', '{{title}}1'],
    ],
    'a list of links': [
      ({ pathname, search }) =>
        pathname === '/wall' ? [{ title: 'row', url: '/films?a=1&b' }] : films(search),
      `<jubako-carousel src="{{url}}">${TILE}</jubako-carousel>`,
      ['?a=1&b0', '?a=1&b1'],
    ],
  };
  for (const [shape, [respond, markup, expected]] of Object.entries(BACK_ENDS)) {
    it(`show ${shape} with no script`, async () => {
      const fetcher = fakeApi(respond);
      const wall = mount(`<jubako-recycler src="/wall"><template>${markup}</template></jubako-recycler>`, {
        fetcher,
      });
      await until(() => texts(wall, '.tile').length === 2);
      expect(texts(wall, '.tile')).to.eql(expected);
      expect(fetcher.urls.join()).to.not.match(/%7B|\{/);
    });
  }
});
