import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/**
 * Folders of `dist/`, with similar code side by side; `styles` stands for the style sheets of all. The order is the best
 * that a search found. A module comes after what it imports, and one whose folder is not here comes where it is imported.
 */
const ORDER =
  `util features/templates paging/http paging features/paging styles core/content features/load-more
  features/sticky core/views features/declared-tiles features/custom-layout features/grid
  core/layout features/loop features/masonry core/viewport features/server-markup
  features/click-anchor features/saved-state core/scroll features/text-selection features/animations
  features/snap core/cells features/drag features/slides core/input features/selection
  features/page-scroller features/rows core/list features/keyboard features/http features/roles
  elements`.split(/\s+/);

/**
 * A Rollup plugin that puts the classic script's modules in that order. Gzip looks back only 32 KB for a repeat, so
 * this saves about 2 KB. The modules that the script does not use are still left out.
 */
export const moduleOrder = {
  name: 'module-order',
  transform(code, file) {
    if (file !== resolve('dist/global.js')) return null;
    const paths = readdirSync('dist', { recursive: true })
      .filter((path) => path.endsWith('.js'))
      .sort();
    const isIn = (folder) => (path) =>
      folder === 'styles' ? path.endsWith('styles.js') : dirname(path) === join(folder);
    const ordered = ORDER.flatMap((folder) => paths.filter(isIn(folder)));
    // They go on the first line, which has only an import, so the source map still holds.
    const imports = ordered.map((path) => `import ${JSON.stringify(join(file, '..', path))};`);
    return { code: imports.join('') + code, map: null };
  },
};
