import { availableParallelism } from 'node:os';
import { stop } from '../shell.js';

/** Each job is a whole browser, and the longest file sets the time well before there are more than this. */
const MOST = 8;

/** How many test files run at once. A file mostly waits for frames, so there are more of them than cores. */
export function jobCount(perCore) {
  const chosen = process.env.JUBAKO_JOBS;
  if (!chosen) return Math.min(MOST, Math.ceil(availableParallelism() * perCore));
  if (!/^[1-9]\d*$/.test(chosen))
    stop(`JUBAKO_JOBS is "${chosen}". Make it a whole number from 1, or unset it.`);
  return Number(chosen);
}
