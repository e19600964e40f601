import type { PropertyValues } from 'lit';
import { describe, warn } from '../../util/messages.js';

/** How one property is validated. */
export interface Setting {
  readonly attribute: string;
  readonly fallback: number | string | undefined;
  /** What a good value is, for the warning. */
  readonly expected: string;
  /** The values that are accepted without conversion. */
  readonly choices?: readonly unknown[];
  /** Tests a numeric value. A string, such as an attribute's value, is converted to a number first. */
  readonly accepts?: (value: number) => boolean;
}

/** By the name of the property. */
export type Settings = Record<string, Setting>;

/** A setting whose value is one of a few keywords. The first keyword is the default. */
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

/** Validates the changed settings. A bad value is replaced by the default with a warning, and a removed one silently. */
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
