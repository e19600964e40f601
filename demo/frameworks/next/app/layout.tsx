import Link from 'next/link';
import type { ReactNode } from 'react';
import { Queries } from '../components/queries';
import './globals.css';

export const metadata = { title: 'Jubako Eats', icons: '/pictures/bento-box-20' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="bg-stone-50 text-stone-900 dark:bg-stone-950 dark:text-stone-100">
        <header className="mx-auto flex h-16 max-w-7xl items-center justify-between px-4 sm:px-8">
          <h1 className="text-xl font-extrabold text-orange-700 dark:text-orange-400">
            <Link href="/">Jubako Eats</Link>
          </h1>
          <p className="text-sm text-stone-600 dark:text-stone-400">Delivering now</p>
        </header>
        <main className="mx-auto max-w-7xl">
          <Queries>{children}</Queries>
        </main>
        <footer className="mx-auto max-w-7xl p-4 text-sm text-stone-600 sm:p-8 dark:text-stone-400">
          The restaurants are made up. The dishes are Microsoft’s Fluent Emoji.
        </footer>
      </body>
    </html>
  );
}
