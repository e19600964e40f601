import fc from 'fast-check';

export function demand(holds, problem) {
  if (!holds) throw new Error(problem);
}

/** At this length, a pattern that goes back over its input takes many minutes. */
const LONG = 1_000_000;

/** Text made of these pieces. Now and then it is one or two of them, repeated to a great length. */
export function soup(...pieces) {
  const piece = fc.constantFrom(...pieces);
  const long = fc
    .tuple(piece, fc.oneof(fc.constant(''), piece))
    .map(([a, b]) => ''.padEnd(LONG - (LONG % (a + b).length), a + b));
  return fc.oneof(
    { weight: 150, arbitrary: fc.array(piece, { maxLength: 8 }).map((parts) => parts.join('')) },
    { weight: 1, arbitrary: long },
  );
}
