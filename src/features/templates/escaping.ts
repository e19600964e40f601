import { fill, isWhole, type Interpolation } from './interpolation.js';

/**
 * Builds an attribute's value from the texts of its `{{ }}` holes. Returns nothing if the attribute must be removed.
 */
export type Composer = (texts: readonly string[]) => string | undefined;

const URL_ATTRIBUTES = /^(src|href|xlink:href|action|formaction|poster|cite|ping|background)$/;
const MEDIA = /^(img|image|source|video|audio|track)$/;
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
  if (attribute === 'style') return (texts) => fill(source, texts, escapeCss);
  if (attribute === 'srcset' && !isWhole(source)) {
    return (texts) =>
      fill(source, texts, (text, before, hole) => {
        const isWholeUrl = /(^|,)\s*$/.test(before) && /^\s/.test(source.literals[hole + 1] || ' ');
        return isWholeUrl ? text.replace(/\s|^,|,$/g, encodeURIComponent) : encodePart(text);
      });
  }
  return (texts) => fill(source, texts);
}

function composeUrl(source: Interpolation, texts: readonly string[], isMedia: boolean): string | undefined {
  const whole = isWhole(source);
  const url = whole ? (texts[0] as string) : fill(source, texts, encodePart);
  // Percent-encoding cannot neutralise `..`: the URL parser decodes it and still goes up a directory.
  const climbs = (candidate: string): boolean => /^[^?#]*(^|\/)\.\.(\/|\?|#|$)/.test(candidate);
  if (!whole && climbs(url) && !climbs(source.literals.join('x'))) return undefined;
  // The URL parser skips some control characters and spaces, so they are removed before the scheme is checked.
  const scheme = /^(javascript|vbscript|data):/i.exec(url.replace(/[\p{Cc} ]/gu, ''))?.[1]?.toLowerCase();
  return url === '' || (scheme && !(scheme === 'data' && isMedia)) ? undefined : url;
}

function encodePart(text: string): string {
  // `encodeURIComponent` throws for a lone surrogate, which a truncated title may end in.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

/**
 * Escapes a value for a `style` attribute. The value must not end its declaration, or add a URL of its own to fetch.
 */
function escapeCss(text: string, before: string): string {
  if (/url\([^)]*$/i.test(before)) {
    const isWholeUrl = /url\(\s*["']?$/i.test(before);
    const percent = (character: string): string =>
      `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return (isWholeUrl ? text : encodePart(text)).replace(/[\t\n\f\r "'()\\]/g, percent);
  }
  // A function name such as `url(` may be split between the previous hole and this one, so check them joined.
  const begun = /[a-z/-]*$/i.exec(before.slice(-'image-set'.length))?.[0] ?? '';
  return /[;{}\\"']|\/\*|(url|src|image|image-set)\(/i.test(begun + text) ? '' : text;
}
