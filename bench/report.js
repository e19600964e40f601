// Everything is printed as Markdown.

/** The smallest of the numbers that more than `fraction` of them do not exceed. */
export const percentile = (numbers, fraction) =>
  numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length * fraction)];

export const median = (numbers) => percentile(numbers, 0.5);

/** The median of each property. */
export const medians = (results) =>
  Object.fromEntries(Object.keys(results[0]).map((name) => [name, median(results.map((r) => r[name]))]));

export const format = (number, digits = 2) =>
  number.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export function printTable(header, rows) {
  const widths = header.map((_, i) => Math.max(3, ...[header, ...rows].map((row) => row[i].length)));
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  console.log(`${[header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')}\n`);
}

export const atMost = (limit) => ({ text: `at most ${limit}`, allows: (value) => value <= limit });
export const below = (limit) => ({ text: `below ${limit}`, allows: (value) => value < limit });

/** Prints figures beside their limits. A miss makes the command fail. */
export function check(targets) {
  if (targets.length === 0) return;
  const rows = targets.map(([what, value, limit]) => {
    if (!limit.allows(value)) process.exitCode = 1;
    const figure = format(value, Number.isInteger(value) ? 0 : 3);
    return [what, figure, limit.text, limit.allows(value) ? 'met' : '**missed**'];
  });
  printTable(['Target', 'Figure', 'Limit', 'Result'], rows);
}
