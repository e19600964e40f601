import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';

/** A minifier leaves strings alone, so the comments and indentation of our style sheets go here. */
const compactCss = {
  name: 'compact-css',
  transform: (code) => ({
    code: code.replace(/\bcss ?`([^`]*)`/g, (_, css) => {
      const compact = css.replace(/\/\*.*?\*\//gs, '').replace(/\s*([{};])\s*/g, '$1');
      return `css\`${compact.trim()}\``;
    }),
    map: null,
  }),
};

export default [
  {
    // Lit stays outside the modules, so that an app shares its own copy with Jubako.
    input: [
      'src/index.ts',
      'src/elements/index.ts',
      'src/paging/index.ts',
      'src/paging/offline/index.ts',
      'src/global.ts',
    ],
    external: /^(lit|idb)(\/|$)/,
    plugins: [typescript({ declaration: true, outDir: 'dist', noEmitOnError: true })],
    output: { dir: 'dist', format: 'es', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  },
  {
    input: 'dist/global.js',
    plugins: [nodeResolve({ browser: true }), compactCss, terser({ ecma: 2022, compress: { passes: 2 } })],
    output: { file: 'dist/jubako.min.js', format: 'iife' },
  },
];
