/** The browser rounds scroll offsets to whole pixels. */
export const SLACK = 1.01;

export const isClose = (a, b) => Math.abs(a - b) <= SLACK;

/** Which way a list has been told to run: `sign` is 1 to the right or down, and so is `crossSign` for its lanes. */
export function directionOf(list) {
  const isCarousel = list.localName === 'jubako-carousel';
  const reading = list.closest('[dir=rtl]') ? -1 : 1;
  const sign = (list.reverse ? -1 : 1) * (isCarousel ? reading : 1);
  return { isCarousel, side: isCarousel ? 'left' : 'top', sign, crossSign: isCarousel ? 1 : reading };
}

/**
 * Reads a list's cells from the page. `start` and `end` run along the list, `near` and `far` across it, all from the
 * corner of its viewport where the first entry belongs.
 */
export function read(list) {
  const { isCarousel, sign, crossSign } = directionOf(list);
  const turned = ([from, to], way, length) => (way > 0 ? [from, to] : [length - to, length - from]);
  const view = list.getBoundingClientRect();
  const [size, crossSize] = isCarousel ? [view.width, view.height] : [view.height, view.width];
  const drawn = [...list.children].map((element) => {
    const box = element.getBoundingClientRect();
    const x = [box.left - view.left, box.right - view.left];
    const y = [box.top - view.top, box.bottom - view.top];
    const [start, end] = turned(isCarousel ? x : y, sign, size);
    const [near, far] = turned(isCarousel ? y : x, crossSign, crossSize);
    const content = element.firstElementChild;
    const id = content?.dataset.id;
    return { element, content, id, name: id ?? content?.className, start, end, near, far };
  });
  return withCells({ list, size, crossSize }, drawn);
}

export function withCells({ list, size, crossSize }, drawn) {
  drawn.sort((a, b) => a.start - b.start || a.near - b.near);
  const visible = drawn.filter(({ start, end }) => end > SLACK && start < size - SLACK);
  return { list, size, crossSize, drawn, visible };
}

export const carouselIn = (cell) => cell?.element.querySelector('jubako-carousel');

const describe = ({ visible }) =>
  visible
    .map(({ name, start, end, near }) => `${name} ${+start.toFixed(1)}..${+end.toFixed(1)} at ${near | 0}`)
    .join(', ');

export function demand(holds, screen, problem) {
  if (!holds) throw new Error(`${problem}\n  On screen: ${describe(screen)}`);
}
