import { shelvesOf } from '../../../data/shops';

export function GET(request: Request) {
  const query = new URL(request.url).searchParams;
  return Response.json(shelvesOf(query.get('cuisine') ?? '', Number(query.get('page')) || 0));
}
