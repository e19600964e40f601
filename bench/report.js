export const median = (numbers) => Number(numbers.toSorted((a, b) => a - b)[numbers.length >> 1].toFixed(3));

/** Prints a figure beside its limit. A miss makes the command fail. */
export function check(what, value, limit) {
  console.log(`${value <= limit ? 'ok  ' : 'MISS'} ${what}: ${Number(value.toFixed(2))} (at most ${limit})`);
  if (!(value <= limit)) process.exitCode = 1;
}
