import { readFile } from 'node:fs/promises';

/** An esbuild plugin that compiles Svelte for a `'client'` or a `'server'`. A warning fails the build. */
export const sveltePlugin = (generate, dev) => ({
  name: 'svelte',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.svelte$/ }, async ({ path: filename }) => {
      const { compile } = await import('svelte/compiler');
      const { js, warnings } = compile(await readFile(filename, 'utf8'), { filename, generate, dev });
      return {
        contents: js.code,
        errors: warnings.map(({ message }) => ({ text: `${filename}: ${message}` })),
      };
    }),
});
