import { notFound } from 'next/navigation';
import { shopOf } from '../../../data/shops';

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  const shop = shopOf((await params).id) ?? notFound();
  return (
    <article className="px-4 sm:px-8">
      <img className="aspect-video w-full max-w-2xl rounded-3xl" src={shop.picture} alt="" />
      <h2 className="mt-4 text-3xl font-extrabold">{shop.name}</h2>
      <p className="mt-2">
        ★ {shop.rating} · {shop.minutes} minutes. Press Back to return to the very pixel that you left.
      </p>
    </article>
  );
}
