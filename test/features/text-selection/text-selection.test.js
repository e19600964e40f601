import { expect } from '@open-wc/testing';
import { html } from '../../../src/index.ts';
import { named, range } from '../../support/data.js';
import { dragTo, mouseUp } from '../../support/input.js';
import { byText, cellsOf, frames, recycler, scroll, settle } from '../../support/page.js';

const selected = () => String(getSelection()).match(/line\d+/g);

/** Lines of 20 pixels, 32 pixels apart. */
async function lines(count = 2000) {
  const itemView = (line) => html`<div class="line" style="height:20px">${line}</div>`;
  const list = recycler({ items: named('line', count), itemView }, 'style="--jubako-gap:12px"');
  await frames();
  return list;
}

async function select(list, first, last) {
  const end = byText(list, '.line', last);
  getSelection().setBaseAndExtent(byText(list, '.line', first), 0, end, end.childNodes.length);
  await frames();
}

describe('selected text', () => {
  afterEach(() => getSelection().removeAllRanges());

  it('stays the same while it is scrolled away and back', async () => {
    const list = await lines();
    await select(list, 'line2', 'line8');
    for (const top of [300, 3000, 20_000, 0]) {
      await scroll(list, { top });
      expect(selected()).to.eql(named('line', 7, 2));
    }
  });

  it('frees its cells when it is gone', async () => {
    const list = await lines();
    await select(list, 'line2', 'line8');
    await scroll(list, { top: 3000 });
    getSelection().removeAllRanges();
    await settle();
    expect(byText(list, '.line', 'line2')).to.equal(undefined);
  });

  it('grows in order as the reader scrolls on, and keeps at most 200 cells', async () => {
    const list = await lines();
    await select(list, 'line0', 'line5');
    for (const step of range(24, 1)) {
      list.scrollTop = step * 384;
      await frames();
      await select(list, 'line0', `line${step * 12 + 5}`);
      if (step === 10) expect(selected()).to.eql(named('line', 126));
    }
    expect(selected().slice(0, 200)).to.eql(named('line', 200));
    expect(cellsOf(list).length).to.be.within(200, 240);
  });

  it('reaches to the nearest line when a drag ends in a gap', async () => {
    await lines();
    await dragTo([1, 32 * 5 + 10], [200, 32 * 7 + 22], 6);
    await mouseUp();
    expect(selected()).to.eql(['line5', 'line6', 'line7']);
  });
});
