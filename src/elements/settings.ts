import type { PropertyValues } from 'lit';
import { describe, warn } from '../core/messages.js';

export interface NumberSetting {
  readonly attribute: string;
  readonly fallback: number | undefined;
  /** What a good value is, for the warning. */
  readonly expected: string;
  readonly accepts: (value: number) => boolean;
}

/** Names a list in a message. */
export function nameOf(element: Element): string {
  return `<${element.localName}${element.id ? ` id="${element.id}"` : ''}>`;
}

/** Turns changed settings into numbers. Nonsense gets a warning and the default; a removed one, the default. */
export function settleNumbers(
  element: HTMLElement,
  changed: PropertyValues,
  settings: Record<string, NumberSetting>,
): void {
  const properties = element as unknown as Record<string, unknown>;
  for (const name of changed.keys() as Iterable<string>) {
    const setting = settings[name];
    if (!setting) continue;
    const given = properties[name];
    const value = typeof given === 'string' && given.trim() !== '' ? Number(given.replace(/px$/, '')) : given;
    const isGood = typeof value === 'number' && setting.accepts(value);
    if (!isGood && given != null) {
      const instead =
        setting.fallback === undefined ? 'It is ignored' : `${setting.fallback} is used instead`;
      warn(
        `${nameOf(element)}: ${setting.attribute} is ${describe(given)}, but must be ${setting.expected}. ${instead}.`,
      );
    }
    properties[name] = isGood ? value : setting.fallback;
  }
}
