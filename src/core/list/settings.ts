import type { PropertyValues } from 'lit';
import { describe, warn } from '../../util/messages.js';

/** How one property is validated. */
export interface Setting {
  readonly attribute: string;
  readonly fallback: number | string | undefined;
  /** What a good value is, for the warning. */
  readonly expected: string;
  /** The values that it takes as they are. */
  readonly choices?: readonly unknown[];
  /** The numbers that it takes. Text, as an attribute gives, is converted first. */
  readonly accepts?: (value: number) => boolean;
}

/** By the name of the property. */
export type Settings = Record<string, Setting>;

/** A setting that is one of some words, the first by default. */
export function choice<Word extends string>(
  attribute: string,
  ...choices: [Word, ...Word[]]
): Setting & { fallback: Word } {
  return { attribute, choices, fallback: choices[0], expected: `one of ${choices.join(', ')}` };
}

/** Names a list in a message. */
export function nameOf(element: Element): string {
  return `<${element.localName}${element.id ? ` id="${element.id}"` : ''}>`;
}

/** Validates the settings that have changed. A bad value gets a warning and the default; a removed one, the default. */
export function validateSettings(element: HTMLElement, changed: PropertyValues, settings: Settings): void {
  const properties = element as unknown as Record<string, unknown>;
  for (const name of changed.keys() as Iterable<string>) {
    const setting = settings[name];
    const given = properties[name];
    if (!setting || setting.choices?.includes(given)) continue;
    const { attribute, fallback, expected, accepts } = setting;
    const value = typeof given === 'string' && given.trim() !== '' ? Number(given.replace(/px$/, '')) : given;
    const isGood = typeof value === 'number' && accepts?.(value);
    if (!isGood && given != null) {
      const instead = fallback === undefined ? 'It is ignored' : `${fallback} is used instead`;
      warn(`${nameOf(element)}: ${attribute} is ${describe(given)}, but must be ${expected}. ${instead}.`);
    }
    properties[name] = isGood ? value : fallback;
  }
}
