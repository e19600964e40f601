import type { ListMemory } from '../../core/content/list-memory.js';
import type { List } from '../../core/list/list.js';

/** How many skeletons stand for the first page, which has to fill the screen, and for a further one. */
const FIRST_SKELETONS = 24;
const FURTHER_SKELETONS = 4;

/** Has the next draw show the placeholder view in place of the spinner, unless the author has also given a loading view. */
export function showSkeletons({ content, presenter }: List, { items, geometry }: ListMemory): void {
  const [placeholder, loading] = (['placeholder', 'loading'] as const).map((status) =>
    presenter.viewOf({ identity: 0, key: 0, status, data: undefined, version: 0 }),
  );
  if (placeholder === loading && !content.rowSource)
    content.skeletons = items?.length ? Math.max(FURTHER_SKELETONS, geometry.lanes) : FIRST_SKELETONS;
}
