import { firstPassing } from '../../util/search.js';

type MovingParent = HTMLElement & { moveBefore?(node: Node, before: Node | null): void };

/**
 * Puts the `wanted` elements in that order at the end of `parent`, because Tab and screen readers follow document
 * order. It makes as few moves as possible, with `moveBefore` where available, which preserves iframes and animations.
 * `fixed` is never moved: a move would blur it, end its text selection or, with `moveBefore`, scroll it into view.
 */
export function arrange(
  parent: MovingParent,
  wanted: readonly HTMLElement[],
  fixed: HTMLElement | undefined,
): void {
  const rank = new Map<Element, number>(wanted.map((element, index) => [element, index]));
  const tail: number[] = [];
  for (
    let child = parent.lastElementChild;
    child && (rank.has(child) || (child as HTMLElement).inert);
    child = child.previousElementSibling
  ) {
    // An inert cell is fading out, so its position in the document no longer matters.
    if (rank.has(child)) tail.push(rank.get(child) as number);
  }
  tail.reverse();

  const pivot = fixed ? tail.indexOf(rank.get(fixed) ?? -1) : -1;
  const pivotRank = tail[pivot] ?? 0;
  const staying = longestRising(
    pivot < 0 ? tail : tail.filter((r, i) => Math.sign(r - pivotRank) === Math.sign(i - pivot)),
  );
  let next: Node | null = null;
  for (let index = wanted.length - 1; index >= 0; index--) {
    const element = wanted[index] as HTMLElement;
    if (!staying.has(index)) {
      if (parent.moveBefore && element.parentNode === parent && parent.isConnected)
        parent.moveBefore(element, next);
      else parent.insertBefore(element, next);
    }
    next = element;
  }
}

/** The values of a longest increasing subsequence. Those elements are already in order and need not move. */
function longestRising(values: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const value of values) {
    const length = firstPassing(ends.length, (i) => (ends[i] as number) > value);
    previous.set(value, ends[length - 1]);
    ends[length] = value;
  }
  const rising = new Set<number>();
  for (let value = ends.at(-1); value !== undefined; value = previous.get(value)) rising.add(value);
  return rising;
}
