import { Carousel } from 'jubako/react';
import Link from 'next/link';
import type { Shelf, Shop } from '../data/shops';
import { usePages } from './queries';

export function ShelfRow({ shelf }: { shelf: Shelf }) {
  const shops = usePages(`/api/shops?shelf=${shelf.id}`, shelf.shops);
  return (
    <section>
      <h2 className="mb-2 h-8 truncate px-4 text-xl/8 font-bold sm:px-8">{shelf.title}</h2>
      <Carousel
        {...shops}
        serverCount={6}
        label={shelf.title}
        snap="start"
        controls
        className="scroll-px-4 px-4 py-1 sm:scroll-px-8 sm:px-8"
        itemView={(shop) => <Card shop={shop} />}
        placeholderView={() => <CardSkeleton />}
      />
    </section>
  );
}

function Card({ shop }: { shop: Shop }) {
  return (
    <Link href={`/shops/${shop.id}`} prefetch={false} className="group relative block h-48 w-60 rounded-2xl">
      <img
        className="h-34 w-full rounded-2xl object-cover transition group-hover:brightness-110"
        src={shop.picture}
        alt=""
      />
      {shop.offer && (
        <span className="absolute top-2 left-2 rounded-full bg-orange-700 px-2 py-0.5 text-xs font-bold text-white">
          {shop.offer}
        </span>
      )}
      <h3 className="mt-2 truncate font-semibold">{shop.name}</h3>
      <p className="text-sm text-stone-600 dark:text-stone-400">
        ★ {shop.rating} · {shop.minutes} min
      </p>
    </Link>
  );
}

const BONE = 'animate-pulse bg-stone-200 dark:bg-stone-800';

function CardSkeleton() {
  return (
    <div className="h-48 w-60 flex-none" data-skeleton>
      <div className={`h-34 rounded-2xl ${BONE}`} />
      <div className={`mt-3 h-4 w-40 rounded ${BONE}`} />
    </div>
  );
}

export function ShelfSkeleton() {
  return (
    <div className="px-4 sm:px-8">
      <div className={`mb-2 h-8 w-56 rounded ${BONE}`} />
      <div className="flex gap-4 overflow-hidden py-1">
        {[0, 1, 2, 3, 4].map((n) => (
          <CardSkeleton key={n} />
        ))}
      </div>
    </div>
  );
}
