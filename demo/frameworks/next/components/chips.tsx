import { Carousel } from 'jubako/react';
import type { MouseEvent } from 'react';
import { CUISINES } from '../data/shops';

/** Without a script a chip is a link. With one, Next.js follows the address and no page is loaded. */
function choose(event: MouseEvent<HTMLAnchorElement>) {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.replaceState(null, '', event.currentTarget.href);
}

export function Chips({ chosen }: { chosen: string }) {
  return (
    <Carousel label="Cuisines" className="scroll-px-4 px-4 py-1 [--jubako-gap:8px] sm:scroll-px-8 sm:px-8">
      {['All', ...Object.keys(CUISINES)].map((cuisine) => (
        <a
          key={cuisine}
          href={cuisine === 'All' ? '/' : `/?cuisine=${cuisine}`}
          aria-current={cuisine === chosen}
          onClick={choose}
          className="rounded-full bg-stone-200 px-4 py-2 font-semibold aria-[current=true]:bg-orange-700 aria-[current=true]:text-white dark:bg-stone-800"
        >
          {cuisine}
        </a>
      ))}
    </Carousel>
  );
}
