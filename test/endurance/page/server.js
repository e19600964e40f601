const FAULTS = ['slow', 'slow', 'deaf', 'HTTP 500', 'HTTP 503', 'network', 'cut off'];

/** A back end in the page. Slow answers overtake each other, and a `deaf` one comes even if it was aborted. */
export class Server {
  /** How many answers have been failures. */
  failures = 0;
  inFlight = 0;
  #random;
  #faultRate;

  constructor(random, faultRate) {
    this.#random = random;
    this.#faultRate = faultRate;
  }

  /** Answers with `value`, as it is now, for a source that is a function. */
  async call(value, signal) {
    const copy = structuredClone(value);
    const fault = await this.#wait(signal);
    if (fault) throw new Error(`The server failed on purpose: ${fault}.`);
    return copy;
  }

  /** The same over HTTP. */
  async respond(value, signal) {
    const text = JSON.stringify(value);
    const fault = await this.#wait(signal);
    if (fault === 'network') throw new TypeError('on purpose');
    if (fault?.startsWith('HTTP'))
      return new Response('', { status: Number(fault.slice(5)), statusText: 'on purpose' });
    const bytes = new TextEncoder().encode(text);
    const chunks = [bytes.slice(0, bytes.length >> 1), bytes.slice(bytes.length >> 1)];
    const pull = (stream) => {
      if (fault && chunks.length === 1) stream.error(new TypeError('on purpose'));
      else if (chunks.length > 0) stream.enqueue(chunks.shift());
      else stream.close();
    };
    return new Response(new ReadableStream({ pull }));
  }

  /** Resolves, when the answer is due, to how it fails, if it does. */
  #wait(signal) {
    const random = this.#random;
    const fault = random() < this.#faultRate ? FAULTS[Math.floor(random() * FAULTS.length)] : undefined;
    const isSlow = fault === 'slow' || fault === 'deaf';
    this.inFlight++;
    return new Promise((resolve, reject) => {
      const abort = () => (clearTimeout(timer), this.inFlight--, reject(signal.reason));
      const timer = setTimeout(
        () => {
          signal.removeEventListener('abort', abort);
          this.inFlight--;
          if (fault && !isSlow) this.failures++;
          resolve(isSlow ? undefined : fault);
        },
        random() * (isSlow ? 2500 : 50),
      );
      if (fault !== 'deaf') signal.addEventListener('abort', abort);
    });
  }
}
