// Who takes part in a comparison, and how their figures are set side by side.
import { readFileSync } from 'node:fs';
import { inspectScrolling, inTurns, timeScrolling } from './measure.js';
import { format, medians, printTable } from './report.js';
import { withSite } from './site.js';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const versionOf = (name) => dependencies[name].replace(/\.\d+$/, '');

export const TITLES = {
  jubako: '**Jubako**',
  'jubako-templates': 'Jubako, HTML templates',
  'jubako-paged': 'Jubako, `carouselRow` and `paged`',
  'jubako-react': '`jubako/react`',
  'jubako-react-component': '`jubako/react`, a component for each row',
  virtua: `virtua ${versionOf('virtua')}`,
  tanstack: `TanStack Virtual ${versionOf('@tanstack/react-virtual')}`,
  virtuoso: `react-virtuoso ${versionOf('react-virtuoso')}`,
  'virtuoso-masonry': `Virtuoso Masonry ${versionOf('@virtuoso.dev/masonry')}`,
  'lit-virtualizer': `\`@lit-labs/virtualizer\` ${versionOf('@lit-labs/virtualizer')}`,
  floor: 'The floor',
};

export const REACT_PEERS = ['virtua', 'tanstack', 'virtuoso'];
export const PEERS = [...REACT_PEERS, 'lit-virtualizer'];

const COLUMNS = {
  start: ['Start (ms)', 0],
  startCpu: ['Start, CPU (ms)', 0],
  steps: ['Sideways (ms a frame)', 2],
  sideways: ['Sideways (ms a frame)', 2],
  wide: ['Tiles of 480 px (ms a frame)', 2],
  hero: ['Tiles of 1,280 px (ms a frame)', 2],
  chips: ['Chips (ms a frame)', 2],
  down: ['Down (ms a frame)', 2],
  heap: ['Heap (MB)', 2],
  middle: ['Median frame (ms)', 1],
  slow: ['99th percentile (ms)', 1],
  blank: ['Blank frames', 0],
  pictures: ['Pictures requested', 0],
  created: ['New elements once warm', 0],
};

/** Jubako, and those of `others` that were asked for; all of them if none was. */
export const choose = (others, asked) => [
  'jubako',
  ...others.filter((name) => asked.length === 0 || asked.includes(name)),
];

/** `figures` maps each contender to its columns. */
export function printFigures(figures) {
  const columns = Object.keys(figures.get('jubako'));
  printTable(
    ['', ...columns.map((column) => COLUMNS[column][0])],
    [...figures].map(([name, own]) => [TITLES[name], ...columns.map((c) => format(own[c], COLUMNS[c][1]))]),
  );
}

/** Scrolls the contenders that lie in `folder` of bench/contenders, and prints and returns their figures. */
export function compareScrolling(browser, { folder = '', names, motions, runs, frames, device }) {
  return withSite(
    names.map((name) => folder + name),
    async (urlOf) => {
      const inspect = (name) =>
        inspectScrolling(browser, urlOf(folder + name), motions, Math.min(frames, 60), device);
      const time = (name) => timeScrolling(browser, urlOf(folder + name), motions, frames, device);
      // This comes first, so that no contender's start is also the browser's.
      const seen = await inTurns(names, 1, inspect);
      const timed = await inTurns(names, runs, time);
      const figures = new Map(
        names.map((name) => [name, { ...medians(timed.get(name)), ...seen.get(name)[0] }]),
      );
      printFigures(figures);
      return figures;
    },
  );
}

/** A target for each of `columns`: the ratio of `name` to the best of `rivals`. None where either did not run. */
export function against(figures, name, rivals, columns, limit) {
  const present = rivals.filter((rival) => figures.has(rival));
  if (!figures.has(name) || present.length === 0) return [];
  return columns.map((column) => {
    const [best] = present.toSorted((a, b) => figures.get(a)[column] - figures.get(b)[column]);
    const what = `${COLUMNS[column][0].replace(/ \(.*/, '')}: ${TITLES[name]} against ${TITLES[best]}`;
    return [what.replaceAll('**', ''), figures.get(name)[column] / figures.get(best)[column], limit];
  });
}
