/** The properties that a list writes to place and size a cell. */
const PLACEMENT = /^(transform|top|right|bottom|left|width|height|min-height|margin-)/;

/**
 * Whether an animation that is running in a cell has to be cancelled. A style sheet can give any element a transition,
 * as many resets do. A cell would then glide to its place, and its content from the last item's values to the new ones.
 */
export function isUnwanted(
  animation: Animation,
  box: Element,
  isNewEntry: boolean,
  ownsScripts: boolean,
): boolean {
  const { transitionProperty, animationName, effect, startTime } = animation as Partial<
    CSSTransition & CSSAnimation
  >;
  if (transitionProperty)
    return isNewEntry || ((effect as KeyframeEffect).target === box && PLACEMENT.test(transitionProperty));
  // An animation that a script has only just started has no start time yet, and is the new item's own.
  return isNewEntry && !ownsScripts && !animationName && startTime !== null;
}

/** A CSS animation belongs to the element, so the next item would find it half played, or held at its last frame. */
export function rewindIfCss(animation: Animation): void {
  // One that a scroll drives has a percentage for its time, and is right as it is.
  if ('animationName' in animation && typeof animation.currentTime === 'number') animation.currentTime = 0;
}
