import { expect } from '@open-wc/testing';
import { carouselRow, html, paged } from '../../../src/index.ts';
import { named, range, Requests } from '../../support/data.js';
import {
  alerts,
  byText,
  carousel,
  mount,
  recycler,
  rowView,
  scroll,
  settle,
  slotOf,
  takeMessages,
  texts,
  tileView,
  until,
} from '../../support/page.js';

const cellOf = (list, selector, text) => byText(list, selector, text).closest('.jubako-cell');
const describeCell = ({ role, ariaPosInSet, ariaSetSize }) => `${role} ${ariaPosInSet} of ${ariaSetSize}`;
const groupOf = (cell) => slotOf(cell).parentElement;

describe('a screen reader', () => {
  it('gets the true position and size on item 500 of 1,000', async () => {
    const list = recycler({ items: range(1000), itemView: rowView });
    await list.scrollToIndex(499);
    const cell = cellOf(list, '.row', '499');
    expect([groupOf(cell).role, describeCell(cell)]).to.eql(['list', 'listitem 500 of 1000']);
    list.items = range(600);
    await settle();
    expect(describeCell(cellOf(list, '.row', '499'))).to.equal('listitem 500 of 600');
    await expect(list).to.be.accessible();
  });

  it('gets -1 for a size that is unknown, and hears that a page is loading', async () => {
    const requests = new Requests();
    const list = recycler({
      items: paged({ nextPage: ({ length }) => requests.make(length) }),
      itemView: rowView,
    });
    (await until(() => requests.last(0))).resolve(named('r', 2));
    await until(() => requests.last(2));
    await settle();
    const cell = cellOf(list, '.row', 'r1');
    expect([groupOf(cell).role, groupOf(cell).ariaBusy, describeCell(cell)]).to.eql([
      'feed',
      'true',
      'article 2 of -1',
    ]);
    requests.last(2).resolve([]);
    await settle();
    expect([groupOf(cell).ariaBusy, describeCell(cell)]).to.eql([null, 'article 2 of 2']);
  });

  it('finds rows and carousels by name, also after recycling', async () => {
    const shelf = (n) => carouselRow({ title: `Shelf ${n}`, items: named(`${n}.`, 9), itemView: tileView });
    const wall = recycler({ assembler: range(100).map(shelf), labels: { carousel: 'Karussell' } });
    await settle();
    await scroll(wall, { top: 5000 });
    const row = cellOf(wall, 'h2', 'Shelf 51');
    const { role, ariaLabel, ariaRoleDescription } = row.querySelector('jubako-carousel');
    expect([row.ariaLabel, describeCell(row)]).to.eql(['Shelf 51', 'article 52 of 100']);
    expect([role, ariaLabel, ariaRoleDescription]).to.eql(['group', 'Shelf 51', 'Karussell']);
    await expect(wall).to.be.accessible();
  });

  it('finds the slides of a loop at their true positions', async () => {
    const list = carousel({ items: range(9), itemView: tileView }, 'loop controls label="Picks"');
    await settle();
    const cell = cellOf(list, '.tile', '8');
    expect([describeCell(cell), cell.ariaRoleDescription]).to.eql(['listitem 9 of 9', 'slide']);
    await expect(list).to.be.accessible();
  });

  it('gets the author’s own roles and labels', async () => {
    const itemView = (n) => html`<button role="tab" class="tile">${n}</button>`;
    const list = carousel({ items: range(3), itemView }, 'role="tablist" aria-label="Mine" label="Ours"');
    await settle();
    const cell = cellOf(list, '.tile', '1');
    expect([list.role, list.ariaLabel, groupOf(cell).role, cell.role, cell.ariaPosInSet]).to.eql([
      'tablist',
      'Mine',
      null,
      null,
      null,
    ]);
  });

  it('finds declared rows in the feed', async () => {
    const wall = mount(
      '<jubako-recycler><jubako-row><h2>Hello</h2><button>Go</button></jubako-row></jubako-recycler>',
    );
    await settle();
    const frame = wall.querySelector('h2').assignedSlot.parentElement;
    expect([describeCell(frame), frame.ariaLabel]).to.eql(['article 1 of 1', 'Hello']);
    await expect(wall).to.be.accessible();
  });

  it('is alerted to an error once, not each time that it is scrolled back to', async () => {
    const failing = carouselRow({ items: () => Promise.reject(new Error('no')), itemView: tileView });
    const wall = recycler({ assembler: [failing, ...range(99).map((n) => ({ data: n, view: rowView }))] });
    await until(() => alerts(wall).length === 1);
    await scroll(wall, { top: 5000 });
    await scroll(wall, { top: 0 });
    expect([texts(wall, '.jubako-error').length, wall.querySelector('[role=alert]')]).to.eql([1, null]);
    wall.querySelector('.jubako-retry').click();
    await until(() => wall.querySelector('[role=alert]'));
    expect(takeMessages()).to.have.length(2);
  });
});
