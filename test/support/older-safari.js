// Takes away what Safari lacks or was late with. Import it before anything else.
for (const owner of [
  window,
  Window.prototype,
  Document.prototype,
  HTMLElement.prototype,
  Element.prototype,
]) {
  for (const name of ['onscrollend', 'requestIdleCallback', 'cancelIdleCallback', 'moveBefore'])
    delete owner[name];
}
// Lists know WebKit by this, and then keep their cells on a shelf.
window.webkitConvertPointFromNodeToPage ??= () => undefined;
addEventListener('scrollend', (event) => event.stopImmediatePropagation(), { capture: true });
document.head.appendChild(document.createElement('style')).textContent =
  '* { overflow-anchor: none !important }';

/**
 * Flings a scroller as a finger does: it drags for the first steps and lets go, and momentum takes the others, one a
 * frame. Returns how many steps were taken. As in Safari, the momentum ends when the offset is written, and
 * when the scroller, which is a shadow host, gains or loses a child.
 */
export async function fling(scroller, offset, steps, afterStep) {
  const own = Object.getOwnPropertyDescriptor(Element.prototype, offset);
  const methods = ['scroll', 'scrollTo', 'scrollBy', 'scrollIntoView'];
  let isStopped = false;
  const stopping = (write) =>
    function (...values) {
      isStopped = true;
      return write.apply(this, values);
    };
  Object.defineProperty(scroller, offset, { ...own, set: stopping(own.set) });
  for (const name of methods) scroller[name] = stopping(Element.prototype[name]);
  const children = new MutationObserver(() => (isStopped = true));
  children.observe(scroller, { childList: true });

  // Desktop browsers have no constructor for touch events.
  const touch = (type) => scroller.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  let taken = 0;
  try {
    touch('touchstart');
    for (; taken < steps.length && !isStopped; taken++) {
      if (taken < 3) touch('touchmove');
      if (taken === 3) touch('touchend');
      own.set.call(scroller, own.get.call(scroller) + steps[taken]);
      await afterStep(steps[taken]);
    }
    return isStopped ? taken - 1 : taken;
  } finally {
    children.disconnect();
    for (const name of [offset, ...methods]) delete scroller[name];
  }
}
