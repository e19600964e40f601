import fc from 'fast-check';
import { templateFactory } from '../../../src/features/templates/template-factory.ts';
import { demand, soup } from './fuzz-support.js';
import { takeTrouble } from './trouble.js';

const HOLES = [
  ...['{{a}}', '{{b}}', '{{a}}{{b}}', '{{.}}', '{{ $index }}', '{{a.constructor}}', '{{}}', '{{deep}}'],
  ...['{{!a}}', '{{$number}}', '{{$outer.a}}', '{{a.*.b}}', '{{a.-1}}', '{{a | path}}', '{{a | default:x}}'],
  ...[
    '{{a | number:1}}',
    '{{a | currency:b}}',
    '{{a | date}}',
    '{{a | relative | time}}',
    '{{a | b}}',
    '{{|}}',
  ],
];
const short = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
const text = short(...HOLES, ...HOLES, '{{', '}}', '{', ' ', '/', ':', 'background:', 'java', '{{alert(1)}}');
const element = fc.record({
  tag: fc.constantFrom(
    'div',
    'div',
    'div',
    'a',
    'a',
    'img',
    'iframe',
    'form',
    'object',
    'script',
    'style',
    'x-list',
  ),
  attribute: fc.constantFrom(
    ...['title', 'style', 'style', 'href', 'href', 'src', 'srcset', 'action', 'data', 'items', 'srcdoc'],
    ...['onclick', '?hidden', '?onload', '?', '@click', '.value', 'body'],
  ),
  directive: fc.constantFrom(
    '',
    '',
    '',
    'data-when="a"',
    'data-when="!a=b"',
    'data-when="=!="',
    'data-each="pair"',
    'data-each="a"',
  ),
  value: fc.oneof(text, fc.constant('{{a}}')),
  content: text,
});
/** Two holes side by side, where one value would be dangerous. */
const joint = fc.constantFrom(
  { tag: 'div', attribute: 'style', value: 'background: {{a}}{{b}}', content: '' },
  { tag: 'a', attribute: 'href', value: '{{a}}{{b}}', content: '' },
  { tag: 'a', attribute: 'href', value: '/files/{{a | path}}{{b | path}}', content: '' },
  { tag: 'a', attribute: 'href', value: '/{{a | path}}/{{b | path}}', content: '' },
);
const DANGERS = [
  'javascript:x',
  'url(/x)',
  'image-set("/x" 1x)',
  '<img onerror=x>',
  'red;top:0',
  'data:text/html,x',
];
const hostile = soup(...DANGERS, '\t', ' ', '"', ',', '{{b}}', '..', '.', '/', '\\', '\ud800', '/*', '(');
/** Each half is harmless by itself. */
const halves = fc
  .tuple(fc.constantFrom(...DANGERS), fc.nat(10))
  .map(([whole, at]) => [whole.slice(0, at), whole.slice(at)]);
const values = fc.oneof(fc.tuple(hostile, hostile), halves, fc.tuple(fc.jsonValue(), fc.jsonValue()));

const nestedArrays = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
const nestedObjects = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`);
const cycle = [];
cycle.push(cycle);
const DEEP = [nestedArrays(3), nestedArrays(50_000), nestedObjects(50_000), cycle, { cycle }, { size: 1n }];

// Nothing loads or runs in it, so the checks look at what would.
const inert = document.implementation.createHTMLDocument();

export const templates = fc.property(
  fc.oneof(element, element, joint),
  values,
  fc.nat(5 * DEEP.length),
  (source, [a, b], deep) => {
    const { tag, attribute, value, content, directive = '' } = source;
    const template = document.createElement('template');
    template.innerHTML = `<${tag} ${directive} ${attribute}="${value}">${tag === 'img' ? '' : content}</${tag}>`;
    const host = inert.createElement('div');
    try {
      templateFactory(template)
        .create(host)
        .bind(
          {
            a,
            b,
            pair: [
              { a, b },
              { a: b, b: a },
            ],
            deep: DEEP[deep],
          },
          { index: 0 },
        );
    } catch (error) {
      takeTrouble();
      return demand(
        /\{\{/.test(error.message) && error instanceof TypeError,
        `An error is unclear: ${error}`,
      );
    }
    // A malformed binding is rightly warned of, and nothing else may be.
    const unexpected = takeTrouble().filter(
      (message) => !/is not understood|shows only the first/.test(message),
    );
    demand(unexpected.length === 0, unexpected[0]);
    const copies = [...host.querySelectorAll('*')];
    demand(
      copies.every((copy) => copy.parentNode === host && copy.localName === tag),
      'Data became markup.',
    );
    demand(directive || copies.length === 1, 'Data became markup.');
    for (const bound of copies) checkCopy(bound, template.content.firstElementChild, source, [a, b]);
  },
);

function checkCopy(bound, original, { tag, value: written }, data) {
  if (tag === 'script' || tag === 'style')
    demand(bound.textContent === original.textContent, 'Data became code.');
  for (const { name, value } of bound.attributes) {
    if (value === original.getAttribute(name)) continue;
    demand(!/^(on|srcdoc)/.test(name), 'Data became code.');
    const isUrl = /^(href|src|action)$/.test(name) || (name === 'data' && tag === 'object');
    const { protocol } = (isUrl && URL.parse(value, location.href)) || {};
    demand(
      protocol !== 'javascript:' && (protocol !== 'data:' || tag === 'img'),
      'Data became a URL that runs.',
    );
    // A hole at the start of `style` asks for a declaration, so a value may be one. It may not add another.
    const mayDeclare = written.startsWith('{{') && data.includes('top:0');
    demand(
      name !== 'style' || (!/url\(/.test(value) && (mayDeclare || !bound.style.top)),
      'Data became a declaration or a request.',
    );
    const folder = name === 'href' && /^(\/|\/files\/)\{\{a \| path/.exec(written)?.[1];
    const staysInside = !folder || URL.parse(value, location.href)?.href.startsWith(location.origin + folder);
    demand(staysInside, 'A path left its folder.');
  }
}
