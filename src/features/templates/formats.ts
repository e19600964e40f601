import { findUpward } from '../../core/cells/ancestors.js';
import { isArray } from '../../util/guards.js';

/** Writes a value for a language. It returns nothing, or throws, for a value or an argument that it cannot take. */
type Format = (value: unknown, argument: string | undefined, language: string | undefined) => unknown;

/** Each unit of `relative`, with how many of it make the next. A date with no time starts at days. */
const DATE_UNITS = { day: 7, week: 4.35, month: 12, year: Infinity };
const TIME_UNITS = { second: 60, minute: 60, hour: 24, ...DATE_UNITS };
const MS_PER_DAY = 86_400_000;

/** Making a formatter takes far longer than using one. */
const formatters = new Map<string, unknown>();

function formatter<F, O>(
  Type: new (language: string | undefined, options: O) => F,
  language: string | undefined,
  options: O,
): F {
  const key = JSON.stringify([Type.name, language, options]);
  if (!formatters.has(key)) formatters.set(key, new Type(language, options));
  return formatters.get(key) as F;
}

function numberFormat(optionsFor: (argument: string | undefined) => Intl.NumberFormatOptions): Format {
  return (value, argument, language) =>
    /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(typeof value === 'object' ? '' : `${value as string}`)
      ? formatter(Intl.NumberFormat, language, optionsFor(argument)).format(value as number)
      : undefined;
}

const digits = (count: string | undefined): Intl.NumberFormatOptions =>
  count ? { minimumFractionDigits: Number(count), maximumFractionDigits: Number(count) } : {};

/** A browser makes a date of nearly any text, such as "Season 1". A number below 1e11 counts seconds, as APIs' do. */
function toTime(value: unknown): number {
  if (typeof value === 'number') return Math.abs(value) < 1e11 ? value * 1000 : value;
  if (value instanceof Date) return value.getTime();
  if (typeof value !== 'string') return NaN;
  // Some browsers read February 30 as a day in March.
  const day = value.slice(0, 10);
  return new Date(day).toJSON()?.slice(0, 10) === day || value.endsWith(' GMT') ? Date.parse(value) : NaN;
}

const isDay = (value: unknown): value is string => typeof value === 'string' && value.length === 10;

function dateFormat(style: string, fallback: string): Format {
  return (value, argument, language) => {
    if (isDay(value) && style === 'timeStyle') return undefined;
    // A date with no time is read as midnight in UTC, which west of there is the day before.
    const timeZone = isDay(value) ? 'UTC' : undefined;
    return formatter(Intl.DateTimeFormat, language, { [style]: argument ?? fallback, timeZone }).format(
      toTime(value),
    );
  };
}

export const FORMATS: Record<string, Format> = {
  number: numberFormat(digits),
  percent: numberFormat((count) => ({ style: 'percent', ...digits(count) })),
  currency: numberFormat((currency) => ({ style: 'currency', currency })),
  date: dateFormat('dateStyle', 'medium'),
  time: dateFormat('timeStyle', 'short'),
  relative(value, _, language) {
    const hasTime = !isDay(value);
    let amount = hasTime
      ? (toTime(value) - Date.now()) / 1000
      : (toTime(`${value}T00:00`) - new Date().setHours(0, 0, 0, 0)) / MS_PER_DAY;
    for (const [unit, size] of Object.entries(hasTime ? TIME_UNITS : DATE_UNITS)) {
      if (Math.abs(Math.round(amount)) < Math.floor(size))
        return formatter(Intl.RelativeTimeFormat, language, { numeric: 'auto' as const }).format(
          Math.round(amount),
          unit as Intl.RelativeTimeFormatUnit,
        );
      amount /= size;
    }
    return undefined;
  },
  default: (value, fallback) => (isBlank(value) || value === '' ? fallback : value),
  /** It changes only how the value is put into a URL. */
  path: (value) => value,
};

/** What may follow the colon, for the formats that do not take just anything. */
export const ARGUMENTS: Record<string, RegExp> = {
  number: /^\d*$/,
  percent: /^\d*$/,
  currency: /./,
  date: /^(short|medium|long|full)?$/,
  time: /^(short|medium|long|full)?$/,
};

export function isBlank(value: unknown): boolean {
  return value == null || (isArray(value) && value.length === 0);
}

/** The nearest `lang`, through shadow roots, if that is a valid language. */
export function languageAt(start: Node): string | undefined {
  const language = findUpward(start, (node) => (node as Partial<HTMLElement>).lang)?.replace('_', '-');
  return language && /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(language) ? language : undefined;
}
