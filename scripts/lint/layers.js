import { readdirSync } from 'node:fs';
import globals from 'globals';

/** The folders of src/, from the top. Each imports only from those below it. */
const LAYERS = ['frameworks', 'modular', 'elements', 'features', 'core', 'paging', 'util'];

/** These also run in Node and in workers, or are pure arithmetic. */
const WITHOUT_DOM = ['util', 'paging', 'core/content', 'core/layout', 'features/grid', 'features/masonry'];

/** What a page has and a worker has not. */
const DOM_GLOBALS = Object.keys(globals.browser).filter((name) => !(name in globals.worker));

const FEATURES = readdirSync(new URL('../../src/features', import.meta.url)).join('|');

function fenceFor(folder) {
  const [layer] = folder.split('/');
  const above = LAYERS.slice(0, LAYERS.indexOf(layer)).map((name) => `${name}/`);
  const hasDom = !WITHOUT_DOM.includes(folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...above, 'index\\.js', 'global\\.js'].join('|')})`,
      message: `src/${layer} may import only from the layers below it. See docs/architecture.md.`,
    },
    {
      regex: `^${layer === 'features' ? '(\\.\\./|.*/features/)' : '.*/features/'}(${FEATURES})/(?!index\\.js$)`,
      message: 'A feature is imported through its index.js only.',
    },
    ...(hasDom ? [] : [{ regex: '^@?lit', message: `src/${folder} is free of the DOM, and so of Lit.` }]),
  ];
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(hasDom ? [] : DOM_GLOBALS)],
    },
  };
}

/** ESLint configurations that keep imports pointing down. A later one wins, so the subfolders come last. */
export const layerFences = [...new Set([...LAYERS, ...WITHOUT_DOM])].map(fenceFor);
