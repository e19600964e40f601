import { toError } from '../../util/messages.js';

/** Reads JSON or JSON Lines, in whatever encoding the bytes or the content type name. */
export function parseBody(bytes: Uint8Array, contentType: string, url: string): unknown {
  const text = decode(bytes, contentType).trim();
  if (/ndjson|jsonl|json-?lines/i.test(contentType) || /\.(ndjson|jsonl)(\?|#|$)/i.test(url))
    return parseLines(text);
  if (text === '') throw new Error('the answer is empty, not JSON. For an empty list, answer 204 or [].');
  if (text.startsWith('<')) {
    const isXml =
      /^<\?xml|\bxml/i.test(`${text.slice(0, 5)} ${contentType}`) && !/html/i.test(text.slice(0, 200));
    throw new Error(
      isXml
        ? 'the answer is XML, not JSON. Ask the API for JSON, in the URL or in headers.'
        : 'the answer is an HTML page, not JSON. Check the URL, and whether it needs a login.',
    );
  }
  try {
    return parseJson(text);
  } catch (error) {
    // JSON Lines is often served as plain JSON or text. Its first line is a whole value.
    if (/[\r\n]/.test(text) && isJson(text.split(/[\r\n]/, 1)[0] as string)) return parseLines(text);
    throw new Error(`the answer is cut off or is not valid JSON (${toError(error).message}).`, {
      cause: error,
    });
  }
}

/** An integer that a number cannot hold becomes a string of its digits. Rounded, two ids could become the same. */
function parseJson(text: string): unknown {
  const parsed: unknown = JSON.parse(text);
  if (!/(^|[\s,:[-])\d{16}/.test(text)) return parsed;
  const quote = (token: string): string =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  return JSON.parse(text.replace(/"[^"\\]*(\\.[^"\\]*)*"|[-\d][\d.eE+-]*/g, quote));
}

function parseLines(text: string): unknown[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : [parseJson(line)];
    } catch (error) {
      throw new Error(
        `line ${index + 1} of the answer is cut off or is not valid JSON (${toError(error).message}).`,
        { cause: error },
      );
    }
  });
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function decode(bytes: Uint8Array, contentType: string): string {
  const declared = /charset\s*=\s*"?([\w:.-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  const sniffed = sniff(bytes);
  // Servers often mislabel UTF-8, and other text is hardly ever valid as UTF-8. ISO-2022 is, having only seven bits.
  const encodings = sniffed ? [sniffed] : declared.includes('2022') ? [declared] : ['utf-8', declared];
  let cause: unknown;
  for (const encoding of encodings) {
    try {
      // Refusing bad bytes is better than showing every accent wrong.
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(
    `the answer cannot be read as ${sniffed ?? declared}. Name its true charset in the Content-Type header.`,
    { cause },
  );
}

/** Detects the encoding from a byte-order mark. JSON starts with an ASCII character, so a zero byte means UTF-16. */
function sniff([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}
