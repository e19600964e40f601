import { expect } from '@open-wc/testing';
import { row } from '../../../src/index.ts';
import { recycler, rowView, settle, texts } from '../../support/page.js';

describe('refresh()', () => {
  it('runs a generator again that gave no page the last time', async () => {
    const names = [];
    const list = recycler({
      async *assembler() {
        for (const data of names) yield [row({ data, view: rowView })];
      },
    });
    await settle();
    names.push('a', 'b');
    list.refresh();
    await settle();
    expect(texts(list)).to.eql(['a', 'b']);
  });
});
