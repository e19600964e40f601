import { inspectWall, timeFirstScreen, timeWall } from './measure.js';
import { check, median } from './report.js';
import { serveContenders } from './site.js';

const PEERS = ['virtua', 'tanstack', 'virtuoso', 'lit-virtualizer'];
const MAX_RATIO = 0.85;

export async function wallSuite(browser, { runs, frames, contenders }) {
  const names = [...new Set(['jubako', ...(contenders.length > 0 ? contenders : [...PEERS, 'floor'])])];
  const site = await serveContenders([...names, 'jubako-async']);
  const samples = new Map(names.map((name) => [name, []]));
  const roundTrips = [];
  const table = {};
  try {
    // In turns, so that a slow minute of the machine is everyone's.
    for (let run = 0; run < runs; run++) {
      for (const name of names) samples.get(name).push(await timeWall(browser, site.urlOf(name), frames));
      roundTrips.push(await timeFirstScreen(browser, site.urlOf('jubako-async')));
    }
    for (const [name, results] of samples) {
      const medians = Object.keys(results[0]).map((column) => [
        column,
        median(results.map((result) => result[column])),
      ]);
      table[name] = { ...Object.fromEntries(medians), ...(await inspectWall(browser, site.urlOf(name))) };
    }
  } finally {
    site.close();
  }
  console.table(table);

  const peers = names.filter((name) => PEERS.includes(name));
  for (const motion of peers.length > 0 ? ['down', 'sideways'] : []) {
    const [fastest] = peers.toSorted((a, b) => table[a][motion] - table[b][motion]);
    check(`${motion}, against ${fastest}`, table.jubako[motion] / table[fastest][motion], MAX_RATIO);
  }
  check('blank frames', table.jubako.blankFrames, 0);
  check('elements created once warm', table.jubako.createdWhenWarm, 0);
  check('round trips to the first full screen', median(roundTrips), 2.5);
}
