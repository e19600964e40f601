import { choose, TITLES } from './field.js';
import { FINGER, WHEEL } from './gestures.js';
import { inTurns, timeGestures } from './measure.js';
import { format, medians, printTable } from './report.js';
import { SHOP_PEERS } from './shop-suite.js';
import { withSite } from './site.js';
import { DESKTOP, PHONE } from './tab.js';

const INPUTS = [
  { title: 'Wheel', folder: 'shop', gestures: WHEEL, device: DESKTOP },
  { title: 'Finger', folder: 'phone', gestures: FINGER, device: PHONE },
];

/** The shop under real input: a wheel on the desktop, and a finger on the phone. */
export async function inputSuite(browser, { runs, contenders }) {
  const names = choose(SHOP_PEERS, contenders);
  const header = [''];
  const rows = names.map((name) => [TITLES[name]]);
  for (const { title, folder, gestures, device } of INPUTS) {
    const results = await withSite(
      names.map((name) => `${folder}/${name}`),
      (urlOf) =>
        inTurns(names, runs, (name) => timeGestures(browser, urlOf(`${folder}/${name}`), gestures, device)),
    );
    for (const motion of Object.keys(gestures)) {
      header.push(`${title}, ${motion} (ms)`);
      names.forEach((name, row) => rows[row].push(format(medians(results.get(name))[motion], 1)));
    }
  }
  printTable(header, rows);
}
