import { fill, isWhole, type Interpolation } from './interpolation.js';

/** Makes an attribute's value from the texts of its holes, or nothing if it must be dropped. */
export type Composer = (texts: readonly string[]) => string | undefined;

const URL_ATTRIBUTES = /^(src|href|xlink:href|action|formaction|poster|cite|ping|background)$/;
const MEDIA = /^(img|image|source|video|audio|track)$/;
/** In these, any attribute or text can bring in code, or change what a link or the page does. */
const ACTIVE_ELEMENTS = /^(script|style|base|meta|animate|set)$/;

/** Throws where a bound value would be code or markup, not text. Without `attribute`, it is about content. */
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

/** Chooses how values are written into an attribute so that they stay data. */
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
  // No encoding protects `..`: the URL parser decodes it and climbs the path.
  const climbs = (candidate: string): boolean => /^[^?#]*(^|\/)\.\.(\/|\?|#|$)/.test(candidate);
  if (!whole && climbs(url) && !climbs(source.literals.join('x'))) return undefined;
  // The URL parser ignores these characters, so they must not hide a scheme.
  const scheme = /^(javascript|vbscript|data):/i.exec(url.replace(/[\p{Cc} ]/gu, ''))?.[1]?.toLowerCase();
  return url === '' || (scheme && !(scheme === 'data' && isMedia)) ? undefined : url;
}

function encodePart(text: string): string {
  // Half a surrogate pair, as a title cut short may end in, cannot be encoded.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

/** A value may fill in a declaration, but neither end it nor fetch something of its own accord. */
function escapeCss(text: string, before: string): string {
  if (/url\([^)]*$/i.test(before)) {
    const isWholeUrl = /url\(\s*["']?$/i.test(before);
    const percent = (character: string): string =>
      `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return (isWholeUrl ? text : encodePart(text)).replace(/[\t\n\f\r "'()\\]/g, percent);
  }
  // The hole before this one may have begun the word.
  const begun = /[a-z/-]*$/i.exec(before.slice(-'image-set'.length))?.[0] ?? '';
  return /[;{}\\"']|\/\*|(url|src|image|image-set)\(/i.test(begun + text) ? '' : text;
}
