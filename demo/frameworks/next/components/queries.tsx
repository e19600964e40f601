'use client';

import { QueryClient, QueryClientProvider, useInfiniteQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import type { Page } from '../data/shops';

export function Queries({ children }: { children: ReactNode }) {
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, retry: false } } }),
  );
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

/** The props that connect a list to the pages at `url`. `first` is the first page, if the server has sent it along. */
export function usePages<T>(url: string, first: Page<T> | undefined) {
  const query = useInfiniteQuery({
    queryKey: [url],
    async queryFn({ pageParam, signal }): Promise<Page<T>> {
      const response = await fetch(`${url}&page=${pageParam}`, { signal });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return response.json();
    },
    initialPageParam: 0,
    getNextPageParam: (page) => page.next,
    initialData: first && { pages: [first], pageParams: [0] },
  });
  const items = useMemo(() => query.data?.pages.flatMap((page) => page.items), [query.data]);
  return {
    items,
    hasMore: query.hasNextPage,
    loading: query.isFetching,
    error: query.error,
    onJubakoLoadMore: () => query.fetchNextPage(),
  };
}
