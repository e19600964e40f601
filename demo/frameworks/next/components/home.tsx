'use client';

import { Recycler, Row } from 'jubako/react';
import { useSearchParams } from 'next/navigation';
import type { Page, Shelf } from '../data/shops';
import { Chips } from './chips';
import { Hero } from './hero';
import { usePages } from './queries';
import { ShelfRow, ShelfSkeleton } from './shelf';

export function Home({ served }: { served: { cuisine: string; page: Page<Shelf> } }) {
  const cuisine = useSearchParams().get('cuisine') ?? 'All';
  const first = cuisine === served.cuisine ? served.page : undefined;
  const shelves = usePages(`/api/shelves?cuisine=${encodeURIComponent(cuisine)}`, first);
  return (
    <Recycler
      {...shelves}
      serverCount={4}
      scroller="page"
      stateKey="home"
      itemView={(shelf) => <ShelfRow shelf={shelf} />}
      placeholderView={() => <ShelfSkeleton />}
    >
      <Row id="hero">
        <Hero />
      </Row>
      <Row id="chips">
        <Chips chosen={cuisine} />
      </Row>
    </Recycler>
  );
}
