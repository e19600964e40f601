import { expect } from '@open-wc/testing';
import { html, paged } from '../../../src/index.ts';
import { Requests } from '../../support/data.js';
import { mount, rowView, settle, spinners, texts, until } from '../../support/page.js';

const CHIPS = '<jubako-row><div class="row">chips</div></jubako-row>';
const emptyView = () => html`<div class="row">none</div>`;
const listWith = (children, properties, attributes = '') =>
  mount(`<jubako-recycler ${attributes}>${children}</jubako-recycler>`, { itemView: rowView, ...properties });
const shown = async (list) => (await settle(), texts(list, '.row, .jubako-empty'));

describe('an empty source under declared rows', () => {
  it("shows the author's template, for as long as there are no items", async () => {
    const list = listWith(`${CHIPS}<template data-view="empty"><div class="row">none</div></template>`);
    expect(await shown(list)).to.eql(['chips']);
    for (const [items, expected] of [
      [[], 'none'],
      [['a'], 'a'],
      [[], 'none'],
    ]) {
      list.items = items;
      expect(await shown(list)).to.eql(['chips', expected]);
    }
  });

  it('shows no built-in view, and follows emptyView as it comes and goes', async () => {
    const list = listWith(CHIPS, { items: [] });
    expect(await shown(list)).to.eql(['chips']);
    list.emptyView = emptyView;
    expect(await shown(list)).to.eql(['chips', 'none']);
    list.emptyView = undefined;
    expect(await shown(list)).to.eql(['chips']);
  });

  it('shows it for an assembler and a paged list, once they have given nothing', async () => {
    for (const source of [
      { assembler: [] },
      { assembler: async () => [] },
      { items: paged({ nextPage: async () => [] }) },
    ]) {
      const list = listWith(CHIPS, { emptyView, ...source });
      await until(() => texts(list).join() === 'chips,none');
      list.remove();
    }
  });

  it('waits for a declared row that is still loading', async () => {
    const requests = new Requests();
    const list = listWith('<jubako-row></jubako-row>', { items: [], emptyView });
    Object.assign(list.firstElementChild, { data: () => requests.make('row'), view: rowView });
    expect([await shown(list), spinners(list).length]).to.eql([[], 1]);
    requests.last('row').resolve('late');
    expect(await shown(list)).to.eql(['late', 'none']);
  });

  it('does not search behind it for a saved place', async () => {
    const full = listWith(CHIPS, {
      items: [...'abcdefghij'].map((id) => ({ id })),
      itemView: ({ id }) => rowView(id),
    });
    await full.scrollToKey('e');
    const list = listWith(CHIPS, { items: [], emptyView });
    list.restoreState(full.saveState());
    expect(await shown(list)).to.eql(['chips', 'none']);
  });

  it('opens on it in a list that sticks to its end', async () => {
    const list = listWith(CHIPS.repeat(8), { items: [], emptyView }, 'stick-to-end');
    expect(await shown(list)).to.eql(['chips', 'chips', 'chips', 'none']);
  });
});
