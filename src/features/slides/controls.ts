import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { setManagedAttribute } from '../../core/list/managed-attributes.js';
import { destinationOf, isAtEdge, step } from '../../core/scroll/stepping.js';
import { createDiv } from '../../core/viewport/track.js';
import { createElement } from '../../core/views/create-element.js';
import type { Direction } from '../../util/range.js';
import { currentOf } from './slide-tracker.js';

/** Adds controls to the list's shadow root. They are painted over the entries, and precede them in Tab order. */
export function addControls({ viewport }: List, ...children: Element[]): HTMLElement {
  const box = createDiv('controls');
  box.append(...children);
  viewport.track.element.prepend(box);
  return box;
}

export function createButton(part: string, onClick: () => void): HTMLButtonElement {
  const button = createElement('button', { type: 'button', className: part });
  button.setAttribute('part', `control ${part}`);
  button.addEventListener('click', onClick);
  return button;
}

/** The previous and next buttons. */
export class Controls implements Behavior {
  readonly #list: List;
  readonly #previous = createButton('previous', () => this.#step(-1));
  readonly #next = createButton('next', () => this.#step(1));
  /** A live region that announces the current slide after a button is pressed. */
  readonly #announcer = createDiv('announcer');
  readonly #box: HTMLElement;
  #boxStyle = '';

  constructor(list: List) {
    this.#list = list;
    this.#announcer.ariaLive = 'polite';
    this.#box = addControls(list, this.#previous, this.#next, this.#announcer);
    // Insert just before the entries, so that the autoplay button stays first in Tab order.
    list.viewport.track.group.before(this.#box);
  }

  drawn(): void {
    const { axis, metrics, dormancy } = this.#list.viewport;
    const style = dormancy.isDormant
      ? `${axis.size}:${metrics.size - metrics.paddingStart - metrics.paddingEnd}px`
      : '';
    if (style !== this.#boxStyle) {
      this.#box.style.cssText = this.#boxStyle = style;
      this.#box.classList.toggle('dormant', dormancy.isDormant);
    }
    setManagedAttribute(this.#previous, 'data-side', axis.start);
    setManagedAttribute(this.#next, 'data-side', axis.end);
  }

  settled(): void {
    const list = this.#list;
    const { labels, content } = list;
    const position = destinationOf(list);
    const previous = this.#previous;
    const next = this.#next;
    const focused = list.element.shadowRoot?.activeElement;
    for (const [button, direction, label] of [
      [previous, -1, labels.previous],
      [next, 1, labels.next],
    ] as const) {
      setManagedAttribute(
        button,
        'disabled',
        content.dataLength === 0 || isAtEdge(list, direction, position) ? '' : undefined,
      );
      setManagedAttribute(button, 'aria-label', label);
    }
    // A disabled button would lose the focus, so move the focus to the other button.
    if ((focused === previous || focused === next) && (focused as HTMLButtonElement).disabled)
      (focused === next ? previous : next).focus({ preventScroll: true });
  }

  stop(): void {
    this.#box.remove();
  }

  #step(direction: Direction): void {
    const { content } = this.#list;
    void step(this.#list, direction);
    this.#announcer.textContent = `${currentOf(this.#list) + 1}${content.isOpenEnded ? '' : ` / ${content.dataLength}`}`;
  }
}
