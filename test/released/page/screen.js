export const range = (length, start = 0) => Array.from({ length }, (_, i) => start + i);

const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Waits for a condition, but not for ever. It does not throw, because the caller goes on to report what is missing. */
export async function until(condition) {
  for (let count = 0; count < 300 && !condition(); count++) await frame();
}

/** Adds markup to the page, and sets `properties` on its first element. */
export function mount(markup, properties) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = markup;
  return Object.assign(holder.firstElementChild, properties);
}

export const rowView = (text) => window.jubako.html`<div class="row">${text}</div>`;
export const tileView = (text) => window.jubako.html`<div class="tile">${text}</div>`;

/** A line for each row and tile that can be seen in a list: its text, its place, and whether it is selected or focused. */
export function screenOf(list) {
  const view = list.getBoundingClientRect();
  const focused = document.activeElement;
  return [...list.querySelectorAll('.row, .tile')]
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .map((element) => ({ element, box: element.getBoundingClientRect() }))
    .filter(({ box }) => box.bottom > view.top && box.top < view.bottom)
    .filter(({ box }) => box.right > view.left && box.left < view.right)
    .sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left)
    .map(({ element, box }) => {
      const cell = element.closest('.jubako-cell');
      return [
        `${element.textContent.trim()} at ${Math.round(box.left - view.left)} ${Math.round(box.top - view.top)}`,
        cell?.getAttribute('aria-selected') === 'true' && 'selected',
        cell === focused && 'focused',
        element.contains(focused) && `focus on ${focused.title}`,
      ]
        .filter(Boolean)
        .join(', ');
    });
}

/** The screen once it has content, and has been the same for ten frames with nothing loading. */
export async function screenAtRest(list) {
  let [last, sameFrames] = ['', 0];
  await until(() => {
    const screen = screenOf(list).join();
    const isLoading = Object.values(list.loadStates).some(({ status }) => status === 'loading');
    sameFrames = screen === last && !isLoading ? sameFrames + 1 : 0;
    last = screen;
    return screen !== '' && sameFrames >= 10;
  });
  return screenOf(list);
}
