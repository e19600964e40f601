import type { Rotation } from '../../core/content/entries.js';
import type { ListContent } from '../../core/content/list-content.js';
import { wrap } from '../../util/range.js';

/** Whether the list consists only of tiles and items, and all of them are loaded. */
export function isComplete({ length, items, rows }: ListContent): boolean {
  return length === (rows?.length ?? 0) + (items?.length ?? 0) && items?.isAllLoaded !== false;
}

/** Moves `steps` more entries from the front to the back, or the reverse if negative. The list must be complete. */
export function rotateBy(content: ListContent, steps: number): void {
  content.rotation = rotationOf(content, content.toPublic(0) + steps);
  content.update();
}

function rotationOf(content: ListContent, steps: number): Rotation | undefined {
  const { length } = content;
  const first = wrap(steps, length || 1);
  if (first === 0) return undefined;
  const rotation: Rotation = {
    revised() {
      if (!isComplete(content)) return undefined;
      return content.length === length ? rotation : rotationOf(content, first);
    },
    undo: (index) => wrap(index + first, length),
    apply: (index) => wrap(index - first, length),
  };
  return rotation;
}
