import { expect } from '@open-wc/testing';
import { named } from '../../support/data.js';
import { click, press } from '../../support/input.js';
import { frames, mount, onScreen, scroll, settle, texts, topIn, until } from '../../support/page.js';

const plain = (name) => `<div class="row">${name}</div>`;
/** A row that is taller than the viewport, with what can be reached at its far end. */
const tall = (name) =>
  `${plain(name)}<div style="height:700px"></div><h2 id="in-${name}">word-${name}-</h2><input id="field-${name}">`;

function make(content, { before = '', attributes = '' } = {}) {
  const rows = named('r', 60).map((name) => `<jubako-row id="${name}">${content(name)}</jubako-row>`);
  return mount(`${before}<form><jubako-recycler ${attributes}>${rows.join('')}</jubako-recycler></form>`);
}
const byId = (id) => document.getElementById(id);
const isShown = (list, id) => onScreen(list, `#${id}`).length > 0;
const isAtTop = (list, id) => Math.abs(topIn(list, byId(id))) < 1 && isShown(list, id);

describe('A far <jubako-row>', () => {
  afterEach(() => {
    history.replaceState(null, '', location.href.split('#')[0]);
    getSelection().empty();
    scrollTo(0, 0);
  });

  for (const [what, content, id] of [
    ['itself', plain, 'r40'],
    ['an element in it', tall, 'in-r40'],
  ]) {
    it(`follows a link to ${what}, also a second time`, async () => {
      const list = make(content, { before: `<a href="#${id}">Go</a>` });
      for (let time = 0; time < 2; time++) {
        await scroll(list, { top: 0 });
        await click(document.querySelector('a'));
        await until(() => isAtTop(list, id));
      }
    });

    it(`follows a new address to ${what}`, async () => {
      const list = make(content);
      await settle();
      location.hash = id;
      await until(() => isAtTop(list, id));
    });

    it(`opens at ${what} if the address names it`, async () => {
      history.replaceState(null, '', `#${id}`);
      const list = make(content);
      await until(() => isAtTop(list, id));
    });

    for (const behavior of ['instant', 'smooth']) {
      it(`answers ${behavior} scrollIntoView() on ${what}`, async () => {
        const list = make(content);
        await settle();
        byId(id).scrollIntoView({ behavior });
        await until(() => isAtTop(list, id));
        await scroll(list, { top: 0 });
        byId(id).scrollIntoView({ behavior, block: 'end' });
        await until(() => Math.abs(topIn(list, byId(id)) + byId(id).offsetHeight - 400) < 1);
      });
    }
  }

  it('is reached in a list that the page scrolls', async () => {
    make(tall, { attributes: 'scroller="page" style="height:auto"' });
    await settle();
    byId('in-r40').scrollIntoView();
    await until(() => Math.abs(byId('in-r40').getBoundingClientRect().top) < 1);
  });

  it('shows an element that gets the focus, unless asked not to scroll', async () => {
    const list = make(tall);
    await settle();
    // In WebKit a text field is scrolled to all the same, as `docs/browsers.md` says.
    if ('webkitConvertPointFromNodeToPage' in window) byId('field-r20').type = 'checkbox';
    byId('field-r20').focus({ preventScroll: true });
    await settle();
    expect(texts(list)).to.eql(['r0']);
    byId('field-r40').focus();
    await until(() => isShown(list, 'field-r40'));
    expect(document.activeElement.id).to.equal('field-r40');
  });

  it('shows the first invalid field of a form, but not for a silent check', async () => {
    const list = make(tall);
    await settle();
    byId('field-r30').required = byId('field-r50').required = true;
    list.parentNode.checkValidity();
    await settle();
    expect(texts(list)).to.eql(['r0']);
    list.parentNode.reportValidity();
    await until(() => isShown(list, 'field-r30'));
  });

  it('shows text that is found in it', async () => {
    const list = make(tall);
    await settle();
    expect(window.find('word-r40-')).to.equal(true);
    await until(() => isShown(list, 'in-r40'));
  });

  it('with nothing but text can be searched once the window has lost the focus', async () => {
    const list = make(plain);
    await settle();
    dispatchEvent(new Event('blur'));
    await frames();
    expect(window.find('r40')).to.equal(true);
    await until(() => texts(list).includes('r40'));
  });

  it('is no Tab stop', async () => {
    const list = make((name) => `<button class="row" style="display:block">${name}</button>`, {
      before: '<input id="before">',
    });
    await settle();
    await scroll(list, { top: 3000 });
    byId('before').focus();
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('r30');
  });
});
