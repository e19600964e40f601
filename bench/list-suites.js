import { against, choose, compareScrolling, PEERS } from './field.js';
import { atMost, below, check } from './report.js';

const listSuite =
  (folder, peers) =>
  async (browser, { runs, frames, contenders }) => {
    const names = choose(peers, contenders);
    const figures = await compareScrolling(browser, { folder, names, motions: ['down'], runs, frames });
    check([
      ...against(figures, 'jubako', peers, ['down'], below(1)),
      ['Blank frames', figures.get('jubako').blank, atMost(0)],
    ]);
  };

export const flatSuite = listSuite('flat/', PEERS);
export const masonrySuite = listSuite('masonry/', [
  'virtua',
  'tanstack',
  'virtuoso-masonry',
  'lit-virtualizer',
]);
