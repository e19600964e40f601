import { createElement } from '../../core/views/create-element.js';
import { fill, isWhole, type Interpolation } from './interpolation.js';

/**
 * Builds an attribute's value from the texts of its `{{ }}` holes. Returns nothing if the attribute must be removed.
 */
export type Composer = (texts: readonly string[]) => string | undefined;

const URL_ATTRIBUTES = /^(src|href|xlink:href|action|formaction|poster|cite|ping|background)$/;
const MEDIA = /^(img|image|source|video|audio|track)$/;
/** Stands for a value that would take a URL elsewhere. It drops the attribute. */
const UNSAFE = '\0';
/** In these elements, any attribute or text can inject code, or change what a link or the document does. */
const ACTIVE_ELEMENTS = /^(script|style|base|meta|animate|set)$/;

/**
 * Throws where a bound value would become code or markup. Without `attribute`, it checks the element's text content.
 */
export function refuseUnsafeTarget(element: Element | null, attribute?: string): void {
  const tag = element?.localName ?? '';
  let problem: string | undefined;
  if (ACTIVE_ELEMENTS.test(tag))
    problem = `<${tag}>: data could become code there. Bind it into text or a data- attribute`;
  else if (attribute === 'srcdoc') problem = 'srcdoc: data would become HTML. Bind a URL into src';
  else if (attribute?.startsWith('on')) {
    problem = `${attribute}: data would become code. Use data-action and listen for jubako-click`;
  }
  if (problem) throw new TypeError(`A template cannot bind {{ }} into ${problem}.`);
}

/** Chooses how bound values are escaped for an attribute, so that they cannot inject anything. */
export function composerFor(element: Element, attribute: string, source: Interpolation): Composer {
  const tag = element.localName;
  if (URL_ATTRIBUTES.test(attribute) || (tag === 'object' && attribute === 'data')) {
    return (texts) => composeUrl(source, texts, MEDIA.test(tag) && attribute !== 'ping');
  }
  if (attribute === 'style')
    return (texts) =>
      ifSafe(fill(source, texts, (text, before, hole) => escapeCss(source, text, before, hole)));
  if (attribute === 'srcset' && !isWholeUrl(source)) {
    return (texts) =>
      ifSafe(
        fill(source, texts, (text, before, hole) => {
          const isWhole =
            /(^|,)\s*$/.test(before) && /^\s/.test(source.literals[hole + 1] || ' ') && !isPath(source, hole);
          return isWhole
            ? text.replace(/\s|^,|,$/g, encodeURIComponent)
            : encodeHole(source, text, before, hole);
        }),
      );
  }
  // A list reads these as JSON, in which a value has to stay inside its string.
  if (/^(body|headers)$/.test(attribute) && /^\s*[{[]/.test(source.literals[0] as string))
    return (texts) => fill(source, texts, (text) => JSON.stringify(text).slice(1, -1));
  return (texts) => fill(source, texts);
}

const ifSafe = (value: string): string | undefined => (value.includes(UNSAFE) ? undefined : value);

function isPath({ holes }: Interpolation, hole: number): boolean {
  return holes[hole]?.formats.some(([name]) => name === 'path') ?? false;
}

function isWholeUrl(source: Interpolation): boolean {
  return isWhole(source) && !isPath(source, 0);
}

function composeUrl(source: Interpolation, texts: readonly string[], isMedia: boolean): string | undefined {
  const whole = isWholeUrl(source);
  const url = whole
    ? (texts[0] as string)
    : fill(source, texts, (text, before, hole) => encodeHole(source, text, before, hole));
  // An empty value between two slashes would make what follows it a host.
  const gainsHost = url.startsWith('//') && !source.literals[0]?.startsWith('//');
  if (!whole && (gainsHost || url.includes(UNSAFE))) return undefined;
  // Percent-encoding cannot neutralise `..`: the URL parser decodes it and still goes up a directory.
  const climbs = (candidate: string): boolean => /^[^?#]*(^|\/)\.\.(\/|\?|#|$)/.test(candidate);
  if (!whole && climbs(url) && !climbs(source.literals.join('x'))) return undefined;
  // The URL parser skips some control characters and spaces, so they are removed before the scheme is checked.
  const scheme = /^(javascript|vbscript|data):/i.exec(url.replace(/[\p{Cc} ]/gu, ''))?.[1]?.toLowerCase();
  return url === '' || (scheme && !(scheme === 'data' && isMedia)) ? undefined : url;
}

/** Encodes a value as a part of a URL. With `path` it keeps its slashes, but still cannot climb or change the origin. */
function encodeHole(source: Interpolation, text: string, before: string, hole: number): string {
  if (!isPath(source, hole)) return encodePart(text);
  const segments = text.split('/');
  const encoded = segments.map(encodePart).join('/');
  const start = before.split(/[\s,("']/).pop() as string;
  const originOf = (rest: string): string => createElement('a', { href: start + rest }).origin;
  return segments.includes('..') || originOf(encoded) !== originOf(start.endsWith('/') ? 'x' : '/x')
    ? UNSAFE
    : encoded;
}

function encodePart(text: string): string {
  // `encodeURIComponent` throws for a lone surrogate, which a truncated title may end in.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

/**
 * Escapes a value for a `style` attribute. The value must not end its declaration, or add a URL of its own to fetch.
 */
function escapeCss(source: Interpolation, text: string, before: string, hole: number): string {
  if (/url\([^)]*$/i.test(before)) {
    const isWhole = /url\(\s*["']?$/i.test(before) && !isPath(source, hole);
    const percent = (character: string): string =>
      `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return (isWhole ? text : encodeHole(source, text, before, hole)).replace(/[\t\n\f\r "'()\\]/g, percent);
  }
  // A function name such as `url(` may be split between the previous hole and this one, so check them joined.
  const begun = /[a-z/-]*$/i.exec(before.slice(-'image-set'.length))?.[0] ?? '';
  return /[;{}\\"']|\/\*|(url|src|image|image-set)\(/i.test(begun + text) ? '' : text;
}
