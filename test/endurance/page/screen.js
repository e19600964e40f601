/** The browser rounds scroll offsets to whole pixels. */
export const SLACK = 1.01;

/**
 * Reads a list's cells from the page. `start` and `end` run along the list, `near` and `far` across it, all from the
 * corner of its viewport.
 */
export function read(list) {
  const isCarousel = list.localName === 'jubako-carousel';
  const view = list.getBoundingClientRect();
  const [size, crossSize] = isCarousel ? [view.width, view.height] : [view.height, view.width];
  const drawn = [...list.children].map((element) => {
    const box = element.getBoundingClientRect();
    const x = [box.left - view.left, box.right - view.left];
    const y = [box.top - view.top, box.bottom - view.top];
    const [[start, end], [near, far]] = isCarousel ? [x, y] : [y, x];
    const content = element.firstElementChild;
    const id = content?.dataset.id;
    return { element, content, id, name: id ?? content?.className, start, end, near, far };
  });
  drawn.sort((a, b) => a.start - b.start || a.near - b.near);
  const visible = drawn.filter(({ start, end }) => end > SLACK && start < size - SLACK);
  return { list, size, crossSize, drawn, visible };
}

export const carouselIn = (cell) => cell?.element.querySelector('jubako-carousel');

export const describe = ({ visible }) =>
  visible
    .map(({ name, start, end, near }) => `${name} ${+start.toFixed(1)}..${+end.toFixed(1)} at ${near | 0}`)
    .join(', ');
