// A flat list of rows 200 px tall. The address's fragment says how many.
import { html } from 'jubako';
import { stage } from './wall.js';

const items = Array.from({ length: Number(location.hash.slice(1)) }, (_, id) => ({ id }));
const itemView = ({ id }) => html`<div class="tile" style="width:100%;height:200px"><b>Row ${id}</b></div>`;
const list = stage.appendChild(Object.assign(document.createElement('jubako-recycler'), { items, itemView }));
list.scrollToIndex(items.length / 4);

/** Milliseconds from handing over an array in which one visible item has moved far, until that is drawn. */
window.timeMove = async () => {
  const from = list.visibleRange.first + 1;
  const moved = list.items.toSpliced(from, 1).toSpliced(items.length - 10, 0, list.items[from]);
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  list.items = moved;
  await list.updateComplete;
  return performance.now() - start;
};
