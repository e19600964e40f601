import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { pictureAt } from './pictures.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const STYLE = `
  * { scrollbar-width: none }
  body { margin: 0; font: 14px sans-serif; --jubako-gap: 0px }
  h2 { height: 40px; margin: 0 }
  .tile { box-sizing: border-box; display: flex; flex-direction: column; width: 160px; padding: 4px }
  .card { width: 100% }
  .art { flex: 1; border-radius: 6px }`;

export const SHOP_STYLE = readFileSync(pathOf('contenders/shop/shop.css'), 'utf8');

const ALIASES = {
  jubako: pathOf('../dist/index.js'),
  'jubako/paging': pathOf('../dist/paging/index.js'),
  'jubako/react': pathOf('../dist/frameworks/react/index.js'),
  // An alias is looked up from this folder, so dist/ gets the same copies as the contenders.
  lit: 'lit',
  react: 'react',
  'react-dom': 'react-dom',
};

function expectOneCopyOfEach(name, files) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const packages = [...folders].map((folder) => folder.split('node_modules/').at(-1));
  const twice = packages.find((found, index) => packages.indexOf(found) !== index);
  if (twice)
    throw new Error(`${name} would hold two copies of ${twice}. Add it to the aliases in bench/site.js.`);
}

async function bundle(name) {
  const file = ['js', 'jsx'].map((extension) => pathOf(`contenders/${name}.${extension}`)).find(existsSync);
  if (!file) throw new Error(`There is no contender "${name}" in bench/contenders.`);
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: pathOf('.'),
    alias: ALIASES,
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    metafile: true,
    write: false,
  });
  expectOneCopyOfEach(name, Object.keys(metafile.inputs));
  return outputFiles[0].text;
}

/** The script is at most fetched ahead. Compiling and running it is left to the probe, which times that. */
const pageFor = (name, isFetchedAhead) =>
  `<!doctype html><meta name="viewport" content="width=device-width"><style>${STYLE}${/^(shop|phone)\//.test(name) ? SHOP_STYLE : ''}</style>` +
  (isFetchedAhead ? `<link rel="preload" as="script" crossorigin href="/${name}.js">` : '') +
  '<main></main><script type="module" src="/probe.js"></script>';

/** Serves a page for each contender, on loopback, for as long as `action(urlOf, addFile)` takes. */
export async function withSite(names, action) {
  const files = new Map([['/probe.js', ['text/javascript', readFileSync(pathOf('probe.js'))]]]);
  for (const name of names) {
    files.set(`/${name}`, ['text/html', pageFor(name, true)]);
    files.set(`/${name}?streamed`, ['text/html', pageFor(name, false)]);
    files.set(`/${name}.js`, ['text/javascript', await bundle(name)]);
  }
  const server = createServer((request, response) => {
    const isPicture = request.url.startsWith('/pictures/');
    const [type, body, headers] = isPicture
      ? ['image/png', pictureAt(request.url)]
      : (files.get(request.url) ?? []);
    // Isolation gives `performance.now()` its finest grain.
    response
      .setHeader('cross-origin-opener-policy', 'same-origin')
      .setHeader('cross-origin-embedder-policy', 'require-corp');
    response
      .writeHead(body ? 200 : 404, { 'content-type': `${type ?? 'text/plain'}; charset=utf-8`, ...headers })
      .end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  try {
    const addFile = (name, type, body) =>
      files.set(`/${name}`, [type, gzipSync(body), { 'content-encoding': 'gzip' }]);
    return await action((name) => `http://127.0.0.1:${server.address().port}/${name}`, addFile);
  } finally {
    server.close();
  }
}
