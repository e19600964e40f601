/** Matches a `<target>`, or a parameter, whose quoted value may hold commas, semicolons and angle brackets. */
const TOKEN = /<([^<>]*)>|;\s*([\w*-]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,\s]*)))?/g;

/** The target of the `rel="next"` link in an RFC 8288 `Link` header. */
export function nextInLinkHeader(header: string): string | undefined {
  const links: { target: string; params: Map<string, string> }[] = [];
  for (const [, target, name = '', quoted, bare] of header.matchAll(TOKEN)) {
    const params = links.at(-1)?.params;
    if (target !== undefined) links.push({ target, params: new Map() });
    // If a parameter is repeated, only its first occurrence counts.
    else if (params?.has(name.toLowerCase()) === false) params.set(name.toLowerCase(), quoted ?? bare ?? '');
  }
  // A link with an `anchor` parameter describes another resource, not this response. Some APIs always send the link,
  // and add `results="false"` at the end.
  const isNext = (params: Map<string, string>): boolean =>
    !params.get('anchor') &&
    params.get('results') !== 'false' &&
    /(^|\s)next(\s|$)/i.test(params.get('rel') ?? '');
  return links.find(({ params }) => isNext(params))?.target;
}
