import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { minify } from '@swc/core';
import { minifySync } from 'oxc-minify';
import { eagerFunctions, WITH_METHODS } from './scripts/eager/eager-functions.js';
import { markStartFunctions } from './scripts/eager/start-functions.js';
import { arrowFunctions } from './scripts/shrink/arrow-functions.js';
import { compactTemplates } from './scripts/shrink/compact-templates.js';
import { domConstants } from './scripts/shrink/dom-constants.js';
import { entryPoints, packageJson } from './scripts/entry-points.js';
import { inlineReads } from './scripts/shrink/inline-reads.js';
import { looseEquality } from './scripts/shrink/loose-equality.js';
import { moduleOrder } from './scripts/shrink/module-order.js';
import { shortNames } from './scripts/shrink/short-names.js';

const { version, dependencies, peerDependencies } = packageJson;
const packages = Object.keys({ ...dependencies, ...peerDependencies });

/** Only `.svelte` files import it. They are shipped as they are, because an app has to compile them with its own Svelte. */
const SVELTE_BRIDGE = 'src/frameworks/svelte/bridge.ts';

/** Lets the classic script's source map lead through the modules to the TypeScript. */
const modulesWithMaps = {
  name: 'modules-with-maps',
  load: (file) => ({ code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }),
};

const VERSION_NOTICE = /\(\w+\.(litHtml|reactiveElement)Versions\?\?=\[\]\)\.push\(".*?"\)/;
const POLYFILL_HOOK = /[\w$]+\.((litHtml|reactiveElement)PolyfillSupport|ShadyCSS)/g;

/**
 * Each part of Lit announces its version in a global, so that its development build can warn of a second copy. The script's
 * own copy is no mistake. From `lit-element.js` we take nothing, and that is all that it does by itself. Lit's hooks for
 * polyfills serve browsers with no shadow DOM, which are older than any that Jubako runs in.
 */
const withoutLitGlobals = {
  name: 'without-lit-globals',
  transform: (code, file) => ({
    // The same length keeps the source map right.
    code: code
      .replace(VERSION_NOTICE, ({ length }) => '0'.padEnd(length))
      .replace(POLYFILL_HOOK, ({ length }) => '(void 0)'.padEnd(length)),
    map: null,
    ...(file.endsWith('lit-element.js') && { moduleSideEffects: false }),
  }),
};

function compress(code, fileName, options) {
  const result = minifySync(fileName, code, {
    compress: { target: 'chrome92' },
    sourcemap: true,
    ...options,
  });
  // Oxc does not throw for code that it cannot parse. It returns an empty module.
  if (result.errors.length > 0) throw new Error(`${fileName}: ${result.errors[0].message}`);
  return result;
}

/** Compresses modules one by one, and keeps their names and line breaks. Oxc finds savings that esbuild would miss. */
const compressModules = (isWanted) => ({
  name: 'compress-modules',
  renderChunk: (code, { fileName }) =>
    isWanted(fileName)
      ? compress(code, fileName, { module: true, mangle: false, codegen: { removeWhitespace: false } })
      : null,
});

/** The classic script is smaller if only these are compressed beforehand. */
const isPagingCore = (fileName) => /^(paging|util)\/[^/]+$/.test(fileName);

/** SWC inlines more, and Oxc then writes the result more compactly. Either alone leaves the script 1 KB larger. */
const minifiers = [
  {
    name: 'swc',
    renderChunk: (code) =>
      minify(code, {
        ecma: 2021,
        compress: { passes: 5, sequences: false, const_to_let: false, evaluate: false, keep_fargs: false },
        mangle: true,
        sourceMap: true,
        format: { comments: false },
      }),
  },
  { name: 'oxc', renderChunk: (code, { fileName }) => compress(code, fileName) },
  {
    name: 'licence',
    // At the end, it moves nothing in the source map.
    renderChunk: (code) => ({
      code: `${code}\n/*! Jubako ${version}, MIT. Includes Lit: Copyright 2017 Google LLC, BSD-3-Clause. */`,
      map: null,
    }),
  },
];

export const modules = {
  input: [...entryPoints.map(({ source }) => source), 'src/global.ts', SVELTE_BRIDGE, WITH_METHODS],
  // Lit stays outside the modules, so that an app shares its own copy with Jubako.
  external: (name) => name.endsWith('.svelte') || packages.some((each) => `${name}/`.startsWith(`${each}/`)),
  // Otherwise a module that imports through an index would get a bare import of everything else behind that index.
  treeshake: { moduleSideEffects: false },
  plugins: [
    typescript({
      declaration: true,
      outDir: 'dist',
      noEmitOnError: true,
      skipLibCheck: true,
      transformers: {
        before: [
          markStartFunctions,
          { type: 'program', factory: inlineReads },
          { type: 'program', factory: shortNames },
          { type: 'program', factory: domConstants },
          { type: 'program', factory: looseEquality },
          compactTemplates,
        ],
        after: [arrowFunctions],
      },
    }),
    moduleOrder,
    compressModules(isPagingCore),
  ],
  output: {
    dir: 'dist',
    format: 'es',
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
    // Rollup drops a directive that is written in the source.
    banner: ({ fileName }) => (fileName === 'frameworks/react/index.js' ? "'use client';" : ''),
  },
};

/** The modules as they are published. The classic script is made from them as they are before these steps. */
export const publishedModules = {
  ...modules.output,
  plugins: [eagerFunctions, compressModules((fileName) => !isPagingCore(fileName))],
};

export const script = {
  input: 'dist/global.js',
  plugins: [nodeResolve({ browser: true }), modulesWithMaps, withoutLitGlobals, ...minifiers],
  output: {
    file: 'dist/jubako.min.js',
    format: 'iife',
    generatedCode: { preset: 'es2015', symbols: false },
    freeze: false,
    // Where there is no DOM, as in Node, the script does nothing.
    banner: "if (typeof HTMLElement !== 'undefined')",
    sourcemap: true,
  },
};
