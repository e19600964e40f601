import { shopsOf } from '../../../data/shops';

export function GET(request: Request) {
  const query = new URL(request.url).searchParams;
  return Response.json(shopsOf(query.get('shelf') ?? '', Number(query.get('page')) || 0));
}
