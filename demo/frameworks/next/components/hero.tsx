import { Carousel } from 'jubako/react';
import Link from 'next/link';

const OFFERS = [
  { shop: 'Pizza-0-0', dish: 'pizza-24', title: 'Two pizzas for the price of one', colour: 'bg-orange-700' },
  { shop: 'Sushi-0-0', dish: 'sushi-170', title: 'Sushi, delivered free all week', colour: 'bg-teal-800' },
  {
    shop: 'Desserts-0-0',
    dish: 'shortcake-330',
    title: 'A dessert with every first order',
    colour: 'bg-pink-800',
  },
];

export function Hero() {
  return (
    <div className="px-4 sm:px-8">
      <Carousel label="Offers" snap="page" loop controls className="rounded-3xl">
        {OFFERS.map(({ shop, dish, title, colour }) => (
          <Link
            key={shop}
            href={`/shops/${shop}`}
            className={`flex h-40 items-center justify-between gap-4 rounded-3xl px-6 text-white -outline-offset-4 sm:h-56 sm:px-20 ${colour}`}
          >
            <span className="max-w-md text-2xl font-extrabold sm:text-4xl">{title}</span>
            <img
              className="size-24 flex-none rounded-full object-cover sm:size-44"
              src={`/pictures/${dish}`}
              alt=""
            />
          </Link>
        ))}
      </Carousel>
    </div>
  );
}
