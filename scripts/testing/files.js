import { readdirSync, statSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { root } from '../shell.js';

/** These install, compile or repeat their tests in many settings, so they take far longer than their size suggests. */
const SLOW =
  /\/(package|frameworks|endurance|docs|accessibility|stored-formats|demo-index|project|pager|geometry|older-safari|snapping)\.test\.js$/;

const weightOf = (file) => statSync(join(root, file)).size * (SLOW.test(file) ? 20 : 1);

/** The longest come first, so that none of them is left to run alone at the end. */
const all = readdirSync(join(root, 'test'), { recursive: true })
  .filter((file) => /\.test\.jsx?$/.test(file) && !file.includes('node_modules'))
  .map((file) => posix.join('test', file.replaceAll(sep, '/')))
  .sort((a, b) => weightOf(b) - weightOf(a));

export const pageFiles = all.filter((file) => file.startsWith('test/pages/'));
export const nextFiles = all.filter((file) => file.startsWith('test/next/'));
export const tvFiles = all.filter((file) => file.startsWith('test/tv/'));
export const browserFiles = all.filter((file) => !/^test\/(pages|next|tv)\//.test(file));

/** Whether `pattern` is a part of the file's path. In it, `*` stands for any text. */
export function matches(file, pattern) {
  const pieces = posix.normalize(pattern.replaceAll(sep, '/')).split(/\*\*\/|\*/);
  return new RegExp(pieces.map((piece) => piece.replace(/\W/g, '\\$&')).join('.*')).test(file);
}
