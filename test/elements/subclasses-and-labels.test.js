import { expect } from '@open-wc/testing';
import { html, JubakoCarousel, JubakoRecycler } from '../../src/index.ts';
import { mount, recycler, rowView, settle, texts, until } from '../support/page.js';

describe('a subclass', () => {
  for (const [tag, Base] of [
    ['field-recycler', JubakoRecycler],
    ['field-carousel', JubakoCarousel],
  ]) {
    it(`can attach internals once, as a ${tag} in a form`, () => {
      class Field extends Base {
        static formAssociated = true;
        internals = this.attachInternals();
      }
      Field.define(tag);
      const form = mount(`<form><${tag} name="film"></${tag}></form>`).firstElementChild;
      const field = form.firstElementChild;
      field.internals.setFormValue('Ran');
      expect(new FormData(form).get('film')).to.equal('Ran');
      expect(() => field.attachInternals()).to.throw();
    });
  }

  it("has its own custom states beside the assembler's", async () => {
    class Marked extends JubakoRecycler {
      internals = this.attachInternals();
    }
    Marked.define('marked-recycler');
    const list = mount('<marked-recycler style="height:100px"></marked-recycler>').firstElementChild;
    list.internals.states.add('marked');
    expect(list.matches(':state(idle):state(marked)')).to.equal(true);
    list.assembler = [];
    await until(() => list.matches(':state(assembled):state(marked):not(:state(idle))'));
  });

  it('can disable internals', async () => {
    class Plain extends JubakoRecycler {
      static disabledFeatures = ['internals'];
    }
    Plain.define('plain-recycler');
    const list = mount('<plain-recycler style="height:100px"></plain-recycler>').firstElementChild;
    Object.assign(list, { items: ['a'], itemView: rowView });
    await until(() => texts(list).join() === 'a');
  });
});

describe('a label that is undefined', () => {
  it('keeps the default, while an empty one is taken as given', async () => {
    const list = recycler({ items: [], labels: { empty: undefined } });
    await settle();
    expect(list.textContent.trim()).to.equal('Nothing here yet.');
    list.labels = { empty: '' };
    await settle();
    expect(list.textContent.trim()).to.equal('');
  });

  it('keeps that of the list around', async () => {
    const itemView = () =>
      html`<jubako-carousel .items=${[]} .labels=${{ empty: undefined }}></jubako-carousel>`;
    const list = recycler({ items: [1], itemView, labels: { empty: 'Leer' } });
    await settle();
    expect(texts(list, '.jubako-empty')).to.eql(['Leer']);
  });
});
