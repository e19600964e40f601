export interface AnimationTiming {
  /** In milliseconds, from the CSS variable for this kind of change. */
  readonly duration: number;
  readonly easing: string;
}

/**
 * Animates entries as they are added, removed, moved or changed: each method gets the element at its final position and
 * returns the animation that it started. Animate `translate` and `scale`, not `transform`, which positions the element.
 */
export interface ItemAnimator {
  add?(element: HTMLElement, timing: AnimationTiming): Animation | undefined;
  /** The element stays until the animation has ended. */
  remove?(element: HTMLElement, timing: AnimationTiming): Animation | undefined;
  /** `from` is the element's old position, in pixels relative to its new position. */
  move?(element: HTMLElement, timing: AnimationTiming, from: { x: number; y: number }): Animation | undefined;
  change?(element: HTMLElement, timing: AnimationTiming): Animation | undefined;
}

export const DEFAULT_ANIMATOR: ItemAnimator = {
  add: (element, timing) => element.animate({ opacity: [0, 1] }, timing),
  remove: (element, timing) => element.animate({ opacity: [1, 0] }, { ...timing, fill: 'forwards' }),
  move: (element, timing, { x, y }) => element.animate({ translate: [`${x}px ${y}px`, '0 0'] }, timing),
  change: (element, timing) => element.animate({ opacity: [0.4, 1] }, timing),
};

const DEFAULT_DURATIONS = { add: 200, remove: 120, move: 250, change: 250 };

export function timingOf(kind: keyof ItemAnimator, style: CSSStyleDeclaration): AnimationTiming {
  const text = style.getPropertyValue(`--jubako-${kind}-duration`).trim();
  const duration = parseFloat(text) * (/\ds$/.test(text) ? 1000 : 1);
  return {
    duration: duration >= 0 ? duration : DEFAULT_DURATIONS[kind],
    easing: style.getPropertyValue('--jubako-easing').trim() || 'ease',
  };
}
