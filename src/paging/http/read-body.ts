import { toError } from '../../util/messages.js';

/**
 * Reads a response's bytes, and throws as soon as there are more than `maxSize`. If the stream breaks off, the error is
 * returned instead of thrown, because a network failure is worth retrying.
 */
export async function readBytes(response: Response, maxSize: number): Promise<Uint8Array | Error> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  // `Content-Length` may be the compressed size, so it can reject a body early but cannot prove that one fits.
  let isTooLarge = Number(response.headers.get('content-length')) > maxSize;
  const take = (chunk: Uint8Array): void => {
    chunks.push(chunk);
    size += chunk.length;
    isTooLarge = size > maxSize;
  };
  try {
    // Some replacements for `fetch` give a response without a body stream.
    if (!reader && !isTooLarge) take(new Uint8Array(await response.arrayBuffer()));
    while (reader && !isTooLarge) {
      const { done, value } = await reader.read();
      if (done) break;
      take(value);
    }
  } catch (error) {
    return new Error(`the answer was cut off after ${size} bytes (${toError(error).message}).`, {
      cause: error,
    });
  }
  if (isTooLarge) {
    reader?.cancel().catch(() => undefined);
    const limit = maxSize >= 2 ** 20 ? `${Number((maxSize / 2 ** 20).toFixed(1))} MB` : `${maxSize} bytes`;
    throw new RangeError(
      `the answer is larger than the limit of ${limit}. Ask for smaller pages, or raise max-response-size.`,
    );
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}
