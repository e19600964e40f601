import { isField } from '../../core/input/focusables.js';
import type { Behavior } from '../../core/list/behavior.js';
import type { List } from '../../core/list/list.js';
import { setManagedAttribute } from '../../core/list/managed-attributes.js';
import { scrollStateOf } from '../../core/scroll/scroll-reports.js';
import { isAtEdge, step } from '../../core/scroll/stepping.js';
import { prefersReducedMotion, REDUCED_MOTION } from '../../core/viewport/frames.js';
import { delay } from '../../util/timers.js';
import { addControls, createButton } from './controls.js';

const DEFAULT_INTERVAL = 5000;

/** Advances to the next slide on a timer, while the carousel is visible and nobody is using it. */
export class Autoplay implements Behavior {
  readonly #list: List;
  readonly #button = createButton('pause', () => this.#toggle());
  readonly #box: HTMLElement;
  readonly #listening = new AbortController();
  readonly #observer: IntersectionObserver | undefined;
  /** Whether the next `focusin` comes from a pointer press. Unlike keyboard focus, that does not pause autoplay. */
  #isPointing = false;
  #isHovered = false;
  #isFocused: boolean;
  #isOnScreen = false;
  #timer: { interval: number; cancel(): void } | undefined;

  constructor(list: List) {
    const { element } = list;
    this.#list = list;
    this.#box = addControls(list, this.#button);
    this.#isFocused = element.matches(':focus-within');
    const on = <E>(target: EventTarget | undefined, type: string, listener: (event: E) => unknown): void =>
      target?.addEventListener?.(type, (event) => (listener(event as E), this.settled()), {
        signal: this.#listening.signal,
      });
    on(
      element,
      'pointerenter',
      ({ pointerType }: PointerEvent) => (this.#isHovered = pointerType !== 'touch'),
    );
    on(element, 'pointerleave', () => (this.#isHovered = false));
    on(element, 'pointerdown', () => (this.#isPointing = true));
    on(
      element,
      'keydown',
      ({ key }: KeyboardEvent) => (
        (this.#isFocused ||= !/^(Enter| )$/.test(key)),
        (this.#isPointing = false)
      ),
    );
    on(
      element,
      'focusin',
      (event: Event) => (this.#isFocused = !this.#isPointing || isField(event.composedPath()[0] as Element)),
    );
    on(element, 'focusout', ({ relatedTarget }: FocusEvent) => {
      this.#isFocused = false;
      this.#isPointing &&= element.contains(relatedTarget as Node | null);
    });
    on(element.ownerDocument, 'visibilitychange', () => undefined);
    on(
      globalThis.matchMedia?.(REDUCED_MOTION),
      'change',
      () => prefersReducedMotion() && this.#setPaused(true),
    );
    if (typeof IntersectionObserver !== 'function') return;
    this.#observer = new IntersectionObserver((entries) => {
      this.#isOnScreen = entries.at(-1)?.isIntersecting ?? false;
      this.settled();
    });
    this.#observer.observe(element);
  }

  entered(): void {
    this.#stopTimer();
  }

  settled(): void {
    const list = this.#list;
    const { element, labels, viewport } = list;
    const canMove = !(isAtEdge(list, -1) && isAtEdge(list, 1));
    setManagedAttribute(this.#button, 'aria-label', this.#isPaused ? labels.play : labels.pause);
    setManagedAttribute(this.#button, 'data-paused', this.#isPaused ? '' : undefined);
    setManagedAttribute(this.#button, 'hidden', canMove ? undefined : '');
    const isInUse = this.#isHovered || this.#isFocused || viewport.scroller.gesture.isTouching;
    const isSeen = this.#isOnScreen && !element.ownerDocument.hidden;
    const runs = canMove && !this.#isPaused && !isInUse && isSeen && scrollStateOf(viewport) === 'idle';
    const interval = typeof element.autoplay === 'number' ? element.autoplay : DEFAULT_INTERVAL;
    if (!runs || this.#timer?.interval !== interval) this.#stopTimer();
    if (runs) this.#timer ??= { interval, cancel: delay(interval, () => this.#advance()) };
  }

  stop(): void {
    this.#stopTimer();
    this.#listening.abort();
    this.#observer?.disconnect();
    this.#box.remove();
  }

  get #isPaused(): boolean {
    const memory = this.#list.scope?.memory;
    return !memory || (memory.isPaused ??= prefersReducedMotion());
  }

  #setPaused(isPaused: boolean): void {
    if (this.#list.scope) this.#list.scope.memory.isPaused = isPaused;
  }

  /** Pressing Play means hovering or focusing the carousel, so both states are cleared to let autoplay start. */
  #toggle(): void {
    this.#setPaused(!this.#isPaused);
    this.#isHovered = this.#isFocused = false;
    this.settled();
  }

  #advance(): void {
    const list = this.#list;
    this.#timer = undefined;
    if (isAtEdge(list, 1))
      void list.viewport.scrollTo({ index: 0, align: 'start', offset: 0, isSmooth: !prefersReducedMotion() });
    else void step(list, 1);
  }

  #stopTimer(): void {
    this.#timer?.cancel();
    this.#timer = undefined;
  }
}
