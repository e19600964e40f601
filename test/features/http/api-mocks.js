// Mocks of the answers of well-known APIs. Each serves ten films, three at a time, and heeds only its own parameters.
import { range } from '../../support/data.js';

export const TITLES = range(10).map((i) => `Film ${i}`);
const [SIZE, TOTAL, PAGES] = [3, 10, 4];

/** The page that starts at an offset. `as` gives each film the API's own shape. */
function at(offset, as = (film) => film) {
  const items = TITLES.map((title, i) => as({ id: `f${i}`, title })).slice(offset, offset + SIZE);
  const end = offset + items.length;
  return { items, offset, end, number: offset / SIZE + 1, hasMore: end < TOTAL, token: `at ${end}+` };
}
const param = (url, name) => url.searchParams.get(name);
const byOffset = (url, name, as) => at(Number(param(url, name)), as);
const byNumber = (url, name = 'page', first = 1) => at(((param(url, name) ?? first) - first) * SIZE);
const byToken = (token, as) => at(Number(/^at (\d+)\+$/.exec(token)?.[1] ?? 0), as);
const keyedBy =
  (name) =>
  ({ id, title }) => ({ [name]: id, title });

function linkTo(url, name, value) {
  const next = new URL(url);
  next.searchParams.set(name, value);
  return next.href;
}
const nextByNumber = (url, { hasMore, number }) => (hasMore ? linkTo(url, 'page', number + 1) : null);
const withLink = (items, next, headers) =>
  Response.json(items, { headers: { ...(next && { link: `<${next}>; rel="next"` }), ...headers } });
const needing = (header, answer) => (url, init) =>
  new Headers(init.headers).has(header) ? answer(url) : new Response('', { status: 401 });

export const MOCKS = {
  Airtable: needing('authorization', (url, page = byToken(param(url, 'offset'))) => ({
    records: page.items,
    offset: page.hasMore ? page.token : undefined,
  })),
  'API Platform': (url, _, page = byNumber(url)) => ({
    '@context': '/contexts/Film',
    'hydra:member': page.items,
    'hydra:totalItems': TOTAL,
    'hydra:view': { 'hydra:first': '/films?page=1', 'hydra:next': nextByNumber(url, page) ?? undefined },
  }),
  Bluesky(url) {
    const page = byToken(param(url, 'cursor'), (film) => ({ post: keyedBy('uri')(film) }));
    return { feed: page.items, cursor: page.hasMore ? page.token : undefined };
  },
  Contentful(url) {
    const page = byOffset(url, 'skip', ({ id, title }) => ({ sys: { id }, fields: { title } }));
    return { total: TOTAL, skip: page.offset, limit: SIZE, items: page.items, includes: { Asset: [{}] } };
  },
  Directus: (url) => ({ data: byNumber(url).items }),
  'Django REST framework': (url, _, page = byNumber(url)) => ({
    count: TOTAL,
    next: nextByNumber(url, page),
    results: page.items,
  }),
  Elasticsearch: (url) => ({
    _shards: { total: 1, failed: 0 },
    hits: { total: { value: TOTAL, relation: 'eq' }, hits: byOffset(url, 'from', keyedBy('_id')).items },
  }),
  FastAPI: (url, _, { items, number } = byNumber(url)) => ({
    items,
    total: TOTAL,
    page: number,
    size: SIZE,
    pages: PAGES,
  }),
  Giphy: (url, _, { items, offset } = byOffset(url, 'offset')) => ({
    data: items,
    pagination: { total_count: TOTAL, count: items.length, offset },
    meta: { status: 200, msg: 'OK' },
  }),
  GitHub: (url, _, page = byNumber(url)) => withLink(page.items, nextByNumber(url, page)),
  'GraphQL (Relay)'(_, { method, body }) {
    const page = byToken(JSON.parse(body).variables?.after, (node) => ({ node }));
    const pageInfo = { endCursor: page.token, hasNextPage: page.hasMore };
    return method === 'POST' ? { data: { films: { edges: page.items, pageInfo } } } : { errors: [{}] };
  },
  Jellyfin: (url, _, page = byOffset(url, 'StartIndex', keyedBy('Id'))) => ({
    Items: page.items,
    TotalRecordCount: TOTAL,
    StartIndex: page.offset,
  }),
  'json-server': (url, _, page = byNumber(url, '_page')) => ({
    first: 1,
    next: page.hasMore ? page.number + 1 : null,
    last: PAGES,
    pages: PAGES,
    items: TOTAL,
    data: page.items,
  }),
  Laravel: (url, _, page = byNumber(url)) => ({
    current_page: page.number,
    data: page.items,
    last_page: PAGES,
    links: [{ url: null, label: 'Previous' }],
    next_page_url: nextByNumber(url, page),
  }),
  Mastodon: (url, _, { items, end } = byOffset(url, 'max_id')) =>
    withLink(items, items.length > 0 && linkTo(url, 'max_id', end)),
  MediaWiki: (url, _, page = byToken(param(url, 'apcontinue'), keyedBy('pageid'))) => ({
    continue: page.hasMore ? { apcontinue: page.token, continue: '-||' } : undefined,
    query: { allpages: page.items },
  }),
  Meilisearch: (url, _, { items, offset } = byOffset(url, 'offset')) => ({
    hits: items,
    limit: SIZE,
    offset,
    estimatedTotalHits: TOTAL,
  }),
  Payload: (url, _, page = byNumber(url)) => ({
    docs: page.items,
    totalDocs: TOTAL,
    page: page.number,
    hasNextPage: page.hasMore,
    nextPage: page.hasMore ? page.number + 1 : null,
  }),
  Pexels: needing('authorization', (url, page = byNumber(url)) => ({
    page: page.number,
    photos: page.items,
    next_page: nextByNumber(url, page) ?? undefined,
  })),
  Plex(url) {
    const { items, offset } = byOffset(url, 'X-Plex-Container-Start', keyedBy('ratingKey'));
    return { MediaContainer: { size: items.length, totalSize: TOTAL, offset, Metadata: items } };
  },
  'PostgREST, Supabase': needing('apikey', (url, { items, offset, end } = byOffset(url, 'offset')) =>
    withLink(items, undefined, { 'content-range': items.length > 0 ? `${offset}-${end - 1}/*` : '*/*' }),
  ),
  Reddit(url) {
    const page = byToken(param(url, 'after'), (data) => ({ kind: 't3', data }));
    return { kind: 'Listing', data: { after: page.hasMore ? page.token : null, children: page.items } };
  },
  'Shopify storefront': (url) => ({ products: byNumber(url).items }),
  Spotify: needing('authorization', (url, { items, offset, end, hasMore } = byOffset(url, 'offset')) => ({
    albums: { items, offset, total: TOTAL, next: hasMore ? linkTo(url, 'offset', end) : null },
  })),
  'Spring Data': (url, _, page = byNumber(url, 'page', 0)) => ({
    content: page.items,
    page: { size: SIZE, number: page.number - 1, totalElements: TOTAL, totalPages: PAGES },
  }),
  Strapi: (url, _, page = byNumber(url, 'pagination[page]')) => ({
    data: page.items,
    meta: { pagination: { page: page.number, pageSize: SIZE, pageCount: PAGES, total: TOTAL } },
  }),
  'Stripe, through your server'(url) {
    const page = at(Number(param(url, 'starting_after')?.slice(1) ?? -1) + 1);
    return { object: 'list', data: page.items, has_more: page.hasMore };
  },
  TMDB: needing('authorization', (url, page = byNumber(url)) => ({
    page: page.number,
    results: page.items,
    total_pages: PAGES,
    total_results: TOTAL,
  })),
  Unsplash: (url) => ({ total: TOTAL, total_pages: PAGES, results: byNumber(url).items }),
  WordPress: (url, _, page = byNumber(url)) =>
    withLink(page.items, undefined, { 'x-wp-total': TOTAL, 'x-wp-totalpages': PAGES }),
  YouTube: (url, _, page = byToken(param(url, 'pageToken'))) => ({
    nextPageToken: page.hasMore ? page.token : undefined,
    items: page.items,
    pageInfo: { totalResults: TOTAL, resultsPerPage: SIZE },
  }),
};
