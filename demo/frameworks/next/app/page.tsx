import { Home } from '../components/home';
import { shelvesOf } from '../data/shops';

export default async function Page({ searchParams }: { searchParams: Promise<{ cuisine?: string }> }) {
  const { cuisine = 'All' } = await searchParams;
  return <Home served={{ cuisine, page: shelvesOf(cuisine, 0) }} />;
}
