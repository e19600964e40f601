import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

/** Each pattern is tried on the paths in `dist/`. A module comes with the first that matches, after what it imports. */
const TOPICS = [
  /^util/,
  /^paging\/http/,
  /^paging/,
  /styles/,
  /^core\/views/,
  /^core\/content/,
  /^core\/layout/,
  /^features\/(grid|masonry|custom)/,
  /^core\/cells/,
  /^core\/viewport/,
  /^core\/scroll/,
  /^core\/input/,
  /^features\/(snap|slides|loop|drag|keyboard|selection)/,
  /^core\/list/,
  /^features\/(rows|paging|http|load-more)/,
  /^features/,
];

/**
 * A Rollup plugin that puts the classic script's modules in order of topic. Gzip looks back only 32 KB for a repeat, so
 * this saves over 1 KB. The modules that the script does not use are still left out.
 */
export const moduleOrder = {
  name: 'module-order',
  transform(code, file) {
    if (file !== resolve('dist/global.js')) return null;
    const paths = readdirSync('dist', { recursive: true })
      .map((path) => path.replaceAll(sep, '/'))
      .filter((path) => path.endsWith('.js') && !/offline|frameworks/.test(path))
      .sort();
    const ordered = TOPICS.flatMap((topic) => paths.filter((path) => topic.test(path)));
    // They go on the first line, which has only an import, so the source map still holds.
    const imports = ordered.map((path) => `import ${JSON.stringify(join(file, '..', path))};`);
    return { code: imports.join('') + code, map: null };
  },
};
