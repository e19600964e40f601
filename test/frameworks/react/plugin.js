import { createRequire } from 'node:module';
import process from 'node:process';
import { build, transform } from 'esbuild';

const MODULES = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'react-dom/server'];
// Now, because React cannot be loaded once the runner has taken over the console.
const namesIn = new Map(MODULES.map((name) => [name, Object.keys(createRequire(import.meta.url)(name))]));
const PREFIX = '/react-modules/';

/** React is published as CommonJS. This is its development build, with its warnings, as modules that share one copy. */
async function buildModules() {
  const entries = {
    name: 'entries',
    setup(builder) {
      builder.onResolve({ filter: /^react/ }, ({ kind, path }) =>
        kind === 'entry-point' ? { path, namespace: 'entry' } : undefined,
      );
      builder.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
        contents: `import all from '${path}'; export const { ${namesIn.get(path)} } = all;`,
        resolveDir: process.cwd(),
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: MODULES.map((name) => ({ in: name, out: fileOf(name) })),
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [entries],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'modules',
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [PREFIX + path.split(/[\\/]/).at(-1), text]));
}

const fileOf = (name) => name.replace(/\W/g, '-');

/** Lets browser tests import React and be written in JSX. */
export function reactPlugin() {
  let modules;
  return {
    name: 'react',
    resolveImport: ({ source }) => (MODULES.includes(source) ? `${PREFIX}${fileOf(source)}.js` : undefined),
    resolveMimeType: ({ path }) => (path.endsWith('.jsx') ? 'js' : undefined),
    serve: async ({ path }) =>
      path.startsWith(PREFIX) ? (await (modules ??= buildModules())).get(path) : undefined,
    transform: async ({ path, body }) =>
      path.endsWith('.jsx') ? (await transform(body, { loader: 'jsx', jsx: 'automatic' })).code : undefined,
  };
}
