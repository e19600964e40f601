import { isArray, isObject } from '../../util/guards.js';
import type { Key } from '../../util/keys.js';

/** Stored in every record. A release that changes a record's shape raises it, and reads the older shapes too. */
export const FORMAT = 1;

export interface StoredPage {
  readonly items: readonly unknown[];
  readonly nextKey?: unknown;
  readonly prevKey?: unknown;
  readonly itemsBefore?: number | undefined;
  readonly itemsAfter?: number | undefined;
  /** True for a page from before the last refresh. It is kept for use when there is no network. */
  readonly isStale?: boolean;
}

/** The first pages of a list, as the network gave them. */
export interface ListRecord {
  readonly format: number;
  readonly name: string;
  readonly pages: readonly StoredPage[];
}

/** Stored apart from the pages, so that eviction does not have to read them. */
export interface UsageRecord {
  readonly format: number;
  readonly name: string;
  /** The length of the pages as JSON. */
  readonly size: number;
  readonly savedAt: number;
}

/** A local write: the fields that it changed, or `null` where it removed the item. */
export type Patch = Readonly<Record<string, unknown>> | null;

export interface EditRecord {
  readonly format: number;
  readonly name: string;
  readonly key: Key;
  readonly patch: Patch;
}

/** A record in a later format is neither read nor replaced: the release that wrote it may be running in another tab. */
export function isFromLaterRelease(record: unknown): boolean {
  return isObject(record) && typeof record['format'] === 'number' && record['format'] > FORMAT;
}

export function isListRecord(record: unknown): record is ListRecord {
  const isCount = (count: unknown): boolean =>
    count === undefined || (Number.isSafeInteger(count) && (count as number) >= 0);
  const isPage = (page: unknown): boolean =>
    isObject(page) && isArray(page['items']) && isCount(page['itemsBefore']) && isCount(page['itemsAfter']);
  return (
    isObject(record) &&
    record['format'] === FORMAT &&
    isArray(record['pages']) &&
    Array.from(record['pages']).every(isPage)
  );
}

export function isEditRecord(record: unknown): record is EditRecord {
  return isObject(record) && record['format'] === FORMAT && typeof record['patch'] === 'object';
}
