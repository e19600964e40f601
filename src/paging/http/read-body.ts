import { toError } from '../../util/messages.js';

/**
 * Reads a response's bytes, and stops as soon as there are more than `maxSize`. Where the stream breaks off, it
 * resolves to the error, since that is a failure of the network and may pass.
 */
export async function readBytes(response: Response, maxSize: number): Promise<Uint8Array | Error> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  // A declared length may be that of a compressed body, so it can only refuse early, never let through.
  let isTooLarge = Number(response.headers.get('content-length')) > maxSize;
  const take = (chunk: Uint8Array): void => {
    chunks.push(chunk);
    size += chunk.length;
    isTooLarge = size > maxSize;
  };
  try {
    // Some stand-ins for `fetch` have no stream.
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
