// Feeds the parsers random and damaged input. Each has to give a result or a clear error. A hang is noticed from outside.
import fc from 'fast-check';
import { parsePath, readPath } from '../../../src/util/path.ts';
import { nextInLinkHeader } from '../../../src/paging/http/link-header.ts';
import { fromUrl } from '../../../src/paging/index.ts';
import { masonryIsSound } from '../../features/masonry/masonry-property.js';
import { demand, soup } from './fuzz-support.js';
import { savedStates } from './fuzz-states.js';
import { templates } from './fuzz-templates.js';

const paths = fc.property(
  fc.jsonValue(),
  soup(
    '.',
    '.',
    ' ',
    'a',
    '0',
    'length',
    'constructor',
    '__proto__',
    'prototype',
    'toString',
    'call',
    '()',
    '[0]',
    '*',
    '-1',
  ),
  (value, text) => {
    const call = () => demand(false, 'A function was called.');
    for (const root of [value, { a: value, 0: [value], call }]) {
      const found = readPath(root, parsePath(text));
      const isMachinery = [Object, Array, String, Number, Boolean].some(
        ({ prototype }) => found === prototype,
      );
      demand(typeof found !== 'function' && !isMachinery, 'A path led out of the data.');
    }
    demand(readPath({ a: [value] }, parsePath(' a.0 ')) === value, 'A path missed its value.');
  },
);

const linkSoup = soup(
  '<',
  '>',
  '/p',
  ';',
  ',',
  ' ',
  '=',
  '"',
  '\\',
  'rel',
  'next',
  'anchor',
  '; rel=next',
  '<http://[>',
);
const link = fc.record({
  title: soup('<', '>', ';', ',', '\\"', '\\\\', ' ', '</x>; rel=next'),
  rel: fc.constantFrom('next', '"next"', '"last NEXT"', 'prev', '"next-archive"', '""'),
});
const linkHeaders = fc.property(linkSoup, fc.array(link, { maxLength: 4 }), (damaged, links) => {
  const found = nextInLinkHeader(damaged);
  demand(found === undefined || damaged.includes(`<${found}>`), 'A link was made up.');
  const header = links.map(({ title, rel }, n) => `</${n}>; title="${title}"; rel=${rel}`).join(', ');
  const next = links.findIndex(({ rel }) => /next"?$/i.test(rel));
  demand(nextInLinkHeader(header) === (next < 0 ? undefined : `/${next}`), 'The wrong link was taken.');
});

const href = soup('/p', '?', '=', '{', '}', 'http://', '[', '%', ' ', '.json', '//');
const field = fc.constantFrom(
  ...['items', 'data', 'results', 'meta', '_links', '_embedded', 'error', '__proto__', 'href', 'templated'],
  ...['next', 'nextLink', 'next_cursor', 'has_more', 'page', 'total', 'total_pages', 'per_page', 'offset'],
  ...[
    'continue',
    'cursor',
    'errors',
    'status',
    'pageInfo',
    'hasNextPage',
    'nextPage',
    'number',
    '@odata.context',
  ],
);
const { envelope } = fc.letrec((tie) => ({
  envelope: fc.dictionary(field, tie('value'), { maxKeys: 4 }),
  value: fc.oneof({ maxDepth: 3 }, fc.jsonValue({ maxDepth: 1 }), href, fc.nat(3), tie('envelope')),
}));
const next = fc.oneof(href, fc.record({ href, templated: fc.boolean() }));
const json = fc.oneof(
  envelope,
  fc.record({ items: fc.constant([1]), next }),
  fc.jsonValue(),
  fc.constant([1]),
);
const bytesOf = (text) => new TextEncoder().encode(text);
const body = fc.oneof(
  { weight: 4, arbitrary: json.map((value) => bytesOf(JSON.stringify(value))) },
  fc.tuple(json, fc.nat(), fc.nat(255)).map(([value, at, byte]) => {
    const bytes = bytesOf(JSON.stringify(value));
    return byte % 2 ? bytes.slice(0, at % bytes.length) : bytes.with(at % bytes.length, byte);
  }),
  soup('[', ']', '{"a":', '}', '1', ',', '"', '\n', '\ufeff', '<', '\0').map(bytesOf),
  fc.uint8Array(),
);
const contentType = soup('application/json', 'application/x-ndjson', '; charset=', 'utf-16', 'latin1', '"');
const paging = fc.constantFrom(
  {},
  {},
  {},
  { pageParam: 'page' },
  { offsetParam: 'offset' },
  { nextPath: 'meta.next' },
  { cursorParam: 'after' },
  { body: { variables: [] }, cursorParam: 'variables.after', nextPath: 'data.-1.next' },
  { itemsPath: 'data.*.items' },
);

/** The first page is the one under test, and no request leaves the page. */
const answers = fc.asyncProperty(body, contentType, linkSoup, paging, async (bytes, type, link, options) => {
  const response = new Response(bytes, { headers: { 'content-type': type, link } });
  const fetcher = () => (response.bodyUsed ? new Promise(() => {}) : response);
  const list = fromUrl('/answer', { ...options, fetcher });
  await new Promise((resolve) => {
    const stop = list.subscribe(() => list.loadStates.refresh.status !== 'loading' && resolve(stop()));
  });
  const error = list.loadStates.refresh.error ?? list.loadStates.append.error;
  demand(
    !error || /\/answer|next key .* repeats/.test(error.message),
    `An error is unclear: ${error?.message}`,
  );
});

/** Each with how many runs it gets from one seed. */
const TARGETS = {
  paths: [paths, 300],
  'Link headers': [linkHeaders, 300],
  'JSON answers': [answers, 300],
  templates: [templates, 300],
  'saved states': [savedStates, 25],
  'masonry layouts': [masonryIsSound, 200],
};

export const fuzzTargets = () => Object.keys(TARGETS);

/** Resolves to `{ runs }`, with a `report` if one has failed. */
export async function fuzz({ target, seed }) {
  const [property, runs] = TARGETS[target];
  const { failed, numRuns, errorInstance, counterexample } = await fc.check(property, {
    seed,
    numRuns: runs,
  });
  const input = failed && fc.stringify(counterexample).slice(0, 2000);
  return { runs: numRuns, report: failed ? `Seed ${seed}: ${errorInstance.message}\n  ${input}` : undefined };
}
