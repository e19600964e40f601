import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const STYLE = `
  * { scrollbar-width: none }
  body { margin: 0; font: 14px sans-serif }
  h2 { height: 40px; margin: 0 }
  .tile { box-sizing: border-box; display: flex; flex-direction: column; width: 160px; padding: 4px }
  .art { flex: 1; border-radius: 6px }`;

async function bundle(name) {
  const file = readdirSync(pathOf('contenders')).find((entry) => entry.replace(/\.jsx?$/, '') === name);
  if (!file) throw new Error(`There is no contender "${name}" in bench/contenders.`);
  const { outputFiles } = await build({
    entryPoints: [pathOf(`contenders/${file}`)],
    alias: {
      jubako: pathOf('../dist/index.js'),
      'jubako/paging': pathOf('../dist/paging/index.js'),
      'jubako/react': pathOf('../dist/react/index.js'),
      // The build would otherwise find a second copy of React, among the project's own packages.
      react: pathOf('node_modules/react'),
      'react-dom': pathOf('node_modules/react-dom'),
    },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
  });
  return outputFiles[0].text;
}

/** Serves a page for each contender at `/<name>`, on loopback. */
export async function serveContenders(names) {
  const files = new Map();
  for (const name of names) {
    const page = `<!doctype html><style>${STYLE}</style><main></main><script type="module" src="${name}.js"></script>`;
    files.set(`/${name}`, ['text/html', page]).set(`/${name}.js`, ['text/javascript', await bundle(name)]);
  }
  const server = createServer((request, response) => {
    const [type, body] = files.get(request.url) ?? [];
    // Isolation gives `performance.now()` its finest grain.
    response
      .setHeader('cross-origin-opener-policy', 'same-origin')
      .setHeader('cross-origin-embedder-policy', 'require-corp');
    response
      .writeHead(body ? 200 : 404, { 'content-type': `${type ?? 'text/plain'}; charset=utf-8` })
      .end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    urlOf: (name) => `http://127.0.0.1:${server.address().port}/${name}`,
    close: () => server.close(),
  };
}
