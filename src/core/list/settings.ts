import type { PropertyDeclaration, PropertyValues } from 'lit';
import { describe, warn } from '../../util/messages.js';

export interface Setting {
  readonly attribute: string;
  readonly fallback: number | string | undefined;
  /** What a good value is, for the warning. */
  readonly expected: string;
  /** The words that it takes; without them it is a number. */
  readonly choices?: readonly unknown[];
  readonly accepts?: (value: number) => boolean;
}

/** A setting that is one of some words, the first by default. */
export function choice<Word extends string>(
  attribute: string,
  ...choices: [Word, ...Word[]]
): Setting & { fallback: Word } {
  return { attribute, choices, fallback: choices[0], expected: `one of ${choices.join(', ')}` };
}

/** For a word that styles depend on. Its default is left out of the markup. */
export function reflectedUnless(fallback: string): PropertyDeclaration {
  return {
    reflect: true,
    converter: {
      toAttribute: (value) => (value === fallback ? null : value),
      fromAttribute: (value) => value,
    },
  };
}

/** Names a list in a message. */
export function nameOf(element: Element): string {
  return `<${element.localName}${element.id ? ` id="${element.id}"` : ''}>`;
}

/** Checks changed settings. Nonsense gets a warning and the default; a removed one, the default. */
export function validateSettings(
  element: HTMLElement,
  changed: PropertyValues,
  settings: Record<string, Setting>,
): void {
  const properties = element as unknown as Record<string, unknown>;
  for (const name of changed.keys() as Iterable<string>) {
    const setting = settings[name];
    if (!setting) continue;
    const { attribute, fallback, expected, choices, accepts } = setting;
    const given = properties[name];
    const value =
      !choices && typeof given === 'string' && given.trim() !== '' ? Number(given.replace(/px$/, '')) : given;
    const isGood = choices ? choices.includes(value) : typeof value === 'number' && accepts?.(value);
    if (!isGood && given != null) {
      const instead = fallback === undefined ? 'It is ignored' : `${fallback} is used instead`;
      warn(`${nameOf(element)}: ${attribute} is ${describe(given)}, but must be ${expected}. ${instead}.`);
    }
    properties[name] = isGood ? value : fallback;
  }
}
