import { icons } from '@iconify-json/fluent-emoji-flat';

/** A dish from Microsoft's Fluent Emoji, on a plate. The name is that of the emoji, followed by a hue. */
export async function GET(_request: Request, { params }: { params: Promise<{ name: string }> }) {
  const [, dish = '', hue] = /^([a-z-]+)-(\d{1,3})$/.exec((await params).name) ?? [];
  if (!Object.hasOwn(icons.icons, dish)) return new Response('There is no such picture.', { status: 404 });
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180">
    <path d="M0 0h320v180H0z" fill="hsl(${hue} 62% 74%)"/>
    <circle cx="160" cy="90" r="104" fill="#fff" opacity=".25"/><circle cx="160" cy="90" r="74" fill="#fff" opacity=".85"/>
    <svg x="108" y="38" width="104" height="104" viewBox="0 0 32 32">${icons.icons[dish].body}</svg></svg>`;
  return new Response(picture, {
    headers: { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=86400' },
  });
}
