import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { API, numberIn } from './api.js';
import { films } from './films.js';
import { posterOf } from './posters.js';

const ROOT = new URL('../../', import.meta.url);
const TYPES = {
  html: 'text/html',
  css: 'text/css',
  js: 'text/javascript',
  svg: 'image/svg+xml',
  json: 'application/json',
  map: 'application/json',
};
/** The files of other packages that pages load. */
const LIBRARIES = {
  'idb.js': 'node_modules/idb/build/index.js',
  'prism.js': 'node_modules/prismjs/prism.js',
};
const NOT_FOUND = { status: 404, type: 'json', body: '{"error":"Not found"}' };

/** Each visitor has a network of their own, in cookies, so that a page with no script obeys it too. */
async function answerApi(route, query, cookie = '') {
  const network = new URLSearchParams(cookie.replaceAll('; ', '&'));
  await delay(numberIn(network, 'jubako-latency', 150, 10_000));
  if (Math.random() * 100 < numberIn(network, 'jubako-failures', 0)) {
    return { status: 500, type: 'json', body: '{"error":"A failure, as ordered"}' };
  }
  return { type: 'json', body: JSON.stringify(route(query)) };
}

async function answerFile(pathname) {
  // The pattern admits no dots in folder names, so no path leads out of the two folders.
  const [, path, type] =
    /^\/((?:dist\/(?:[\w-]+\/)*|examples\/)?[\w-]+(?:\.(?:min|styles))?(?:\.js)?\.(html|css|js|svg|map))$/.exec(
      pathname,
    ) ?? [];
  if (!path) return NOT_FOUND;
  const inProject = path.startsWith('dist/') ? path : `demo/${path}`;
  const file = new URL(LIBRARIES[path] ?? inProject, ROOT);
  return readFile(file).then(
    (body) => ({ type, body }),
    () => NOT_FOUND,
  );
}

async function answer(request) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (API.has(pathname)) return answerApi(API.get(pathname), searchParams, request.headers.cookie);
  const film = films[/^\/posters\/(\d+)\.svg$/.exec(pathname)?.[1]];
  if (film) return { type: 'svg', body: posterOf(film), cache: 'max-age=3600' };
  return answerFile(pathname === '/' ? '/index.html' : pathname);
}

/** Serves the demo on loopback. Port 0 picks a free one. */
export async function startDemoServer({ port = 0 } = {}) {
  const server = createServer(async (request, response) => {
    const failure = (error) => ({
      status: 500,
      type: 'json',
      body: JSON.stringify({ error: error.message }),
    });
    const { status = 200, type, body, cache = 'no-store' } = await answer(request).catch(failure);
    response
      .writeHead(status, { 'content-type': `${TYPES[type]}; charset=utf-8`, 'cache-control': cache })
      .end(body);
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
