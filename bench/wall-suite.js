import { against, choose, compareScrolling, PEERS, REACT_PEERS } from './field.js';
import { atMost, below, check } from './report.js';

const VARIANTS = ['jubako-templates', 'jubako-paged', 'jubako-react', 'jubako-react-component'];
const TIMES = ['down', 'sideways', 'start'];

export async function wallSuite(browser, { runs, frames, contenders }) {
  const names = choose([...VARIANTS, ...PEERS, 'floor'], contenders);
  const figures = await compareScrolling(browser, { names, motions: ['sideways', 'down'], runs, frames });
  check([
    ...against(figures, 'jubako', PEERS, ['down'], atMost(0.7)),
    ...against(figures, 'jubako', PEERS, ['sideways'], atMost(0.8)),
    ...against(figures, 'jubako-templates', ['jubako'], TIMES, atMost(1.15)),
    ...against(figures, 'jubako-paged', ['jubako'], TIMES, atMost(1.15)),
    ...against(figures, 'jubako-react', REACT_PEERS, ['down', 'sideways'], below(1)),
    ...against(figures, 'jubako-react-component', REACT_PEERS, ['down', 'sideways'], atMost(1)),
    ['Blank frames', figures.get('jubako').blank, atMost(0)],
    ['New elements once warm', figures.get('jubako').created, atMost(0)],
  ]);
}
