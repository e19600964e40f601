import { carouselRow, html } from 'jubako';
import { SIZES, STAR } from './shop.js';

// prettier-ignore
const viewFor = (kind) => ({ id, name, picture, rating, minutes, deal }) =>
  html`<div class="tile ${kind}"><a href="/shops/${id}"><div class="photo"><img alt="" src=${picture}>${deal && html`<span class="deal">${deal}</span>`}</div><h3>${name}</h3></a><p><svg viewBox="0 0 16 16"><path d=${STAR} /></svg><b>${rating}</b><span>${minutes} min</span></p><button aria-label="Save">+</button></div>`;

const VIEWS = Object.fromEntries(Object.keys(SIZES).map((kind) => [kind, viewFor(kind)]));

export const shopRow = ({ id, title, kind }, items) =>
  carouselRow({ id, title, items, itemView: VIEWS[kind], snap: 'start', controls: true });
