/** A target, or a parameter whose quoted value may hold commas, semicolons and angle brackets. */
const TOKEN = /<([^<>]*)>|;\s*([\w*-]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,\s]*)))?/g;

/** The target of the `rel="next"` link in an RFC 8288 `Link` header. */
export function nextInLinkHeader(header: string): string | undefined {
  let target: string | undefined;
  for (const [, url, name, quoted, bare] of header.matchAll(TOKEN)) {
    if (url !== undefined) target = url;
    else if (target !== undefined && name?.toLowerCase() === 'rel') {
      if ((quoted ?? bare ?? '').toLowerCase().split(/\s+/).includes('next')) return target;
      target = undefined; // only a link's first `rel` counts
    }
  }
  return undefined;
}
