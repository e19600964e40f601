import { unsafeCSS, type CSSResult } from 'lit';

/** Like Lit's `css`, for a style sheet with no expressions. The code that checks those then stays out of a bundle. */
export function css([text]: TemplateStringsArray): CSSResult {
  return unsafeCSS(text);
}
