import { createRequire } from 'node:module';

const { icons } = createRequire(import.meta.url)('@iconify-json/fluent-emoji-flat/icons.json');

const BY_GENRE = {
  Action: 'fire bomb racing-car helicopter collision high-voltage motorcycle crossed-swords',
  Adventure: 'compass world-map sailboat volcano rocket dragon desert-island ringed-planet',
  'Black Comedy': 'skull coffin smiling-face-with-horns black-cat',
  Comedy: 'banana party-popper clown-face balloon doughnut duck pizza disguised-face',
  Documentary: 'movie-camera globe-showing-americas newspaper telescope',
  Drama:
    'performing-arts wilted-flower candle hourglass-done balance-scale fallen-leaf umbrella-with-rain-drops dove',
  Horror: 'ghost jack-o-lantern spider bat man-vampire drop-of-blood',
  Musical: 'musical-notes saxophone violin microphone',
  'Romantic Comedy': 'love-letter rose bouquet ring heart-with-arrow clinking-glasses',
  'Thriller/Suspense': 'eye old-key detective magnifying-glass-tilted-left alarm-clock chess-pawn',
  Western: 'cactus horse cowboy-hat-face desert',
};
const OTHERWISE = 'clapper-board popcorn film-projector admission-tickets glowing-star';
const DULL_WORDS = new Set(['man', 'woman', 'boy', 'girl', 'child', 'person', 'eyes']);

/** A picture that the title names, else one that suits the genre. */
function artworkOf({ id, title, genre }) {
  const words = title
    .toLowerCase()
    .split(/[^a-z]+/)
    .flatMap((word) => [word, word.replace(/s$/, '')]);
  const choices = (BY_GENRE[genre] ?? OTHERWISE).split(' ');
  const name =
    words.find((word) => Object.hasOwn(icons, word) && !DULL_WORDS.has(word)) ?? choices[id % choices.length];
  return icons[name].body;
}

const repeat = (count, draw) => Array.from({ length: count }, (_, i) => draw(i)).join('');
const PATTERNS = [
  repeat(4, (i) => `<circle cx="100" cy="108" r="${52 + 26 * i}"/>`),
  repeat(12, (i) => `<path d="M100 108l-34 -260h68z" transform="rotate(${30 * i} 100 108)"/>`),
  repeat(4, (i) => `<path d="M0 ${110 + 36 * i}q50 ${i % 2 ? 34 : -34} 100 0t100 0V300H0z"/>`),
  repeat(
    4,
    (i) =>
      `<path d="M100 ${38 - 34 * i}l${70 + 34 * i} ${70 + 34 * i}l${-70 - 34 * i} ${70 + 34 * i}l${-70 - 34 * i} ${-70 - 34 * i}z"/>`,
  ),
];

const MAX_LINES = 3;

function linesOf(title) {
  const width = Math.max(11, Math.ceil(title.length / 2.3));
  const lines = title.toUpperCase().match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g'));
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES - 1), `${lines[MAX_LINES - 1]}…`] : lines;
}

const escapeXml = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A poster made up from a film's title and genre. */
export function posterOf(film) {
  const { hue } = film.poster;
  const lines = linesOf(film.title);
  const size = Math.min(22, Math.round(235 / Math.max(...lines.map(({ length }) => length))));
  const top = 250 - (lines.length - 1) * size * 0.57;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 300" width="200" height="300">
<linearGradient id="sky" x2="0.3" y2="1"><stop stop-color="hsl(${hue} 66% 52%)"/><stop offset="1" stop-color="hsl(${hue + 42} 62% 17%)"/></linearGradient>
<linearGradient id="shade" x2="0" y2="1"><stop offset="0.5" stop-opacity="0"/><stop offset="1" stop-opacity="0.6"/></linearGradient>
<path d="M0 0h200v300H0z" fill="url(#sky)"/>
<g fill="#fff" fill-opacity="0.09">${PATTERNS[(film.id + film.year) % PATTERNS.length]}</g>
<path d="M0 0h200v300H0z" fill="url(#shade)"/>
<svg x="44" y="52" width="112" height="112" viewBox="0 0 32 32">${artworkOf(film)}</svg>
<g fill="#fff" font-family="Inter, system-ui, sans-serif" font-weight="800" font-size="${size}" text-anchor="middle">
${lines.map((line, i) => `<text x="100" y="${top + i * size * 1.14}">${escapeXml(line)}</text>`).join('')}
</g></svg>`;
}
