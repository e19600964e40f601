export const secondsSince = (start) => `${((performance.now() - start) / 1000).toFixed(1)} s`;

/** Returns a function that gives the line for each of a suite's `total` files as it finishes. */
export function progressLines(suite, total) {
  let done = 0;
  return (file, { passed, failed }, start) =>
    `${failed > 0 ? 'FAIL' : 'ok  '} ${suite} ${++done}/${total} ${file}: ` +
    `${passed} passed, ${failed} failed in ${secondsSince(start)}`;
}

export const sum = (counts) => ({
  passed: counts.reduce((total, { passed }) => total + passed, 0),
  failed: counts.reduce((total, { failed }) => total + failed, 0),
});

/** A run that has crashed, or has tested nothing, counts as a failure even though none of its tests has failed. */
export const withCrash = ({ passed, failed }, succeeded) => ({
  passed,
  failed: Math.max(failed, succeeded && passed > 0 ? 0 : 1),
});
