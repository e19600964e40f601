import fc from 'fast-check';

/** Seeded, so that a failure comes back on every run. */
export const check = (property, numRuns = 200, seed = 20_260_101) =>
  fc.assert(property, { seed, numRuns, includeErrorInReport: true });
export { fc };
