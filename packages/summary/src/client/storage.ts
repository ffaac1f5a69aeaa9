// What outlives a reload. Storage may be refused or full, and the page then only forgets.
import { packageAt } from './catalogue.ts';

const PREFIX = `tame-summary:${packageAt(0).name}:`;

/** What this visit has set, which it keeps even without storage. */
const known = new Map<string, unknown>();

export function recall<T>(key: string, fallback: T): T {
  if (known.has(key)) return known.get(key) as T;
  try {
    return JSON.parse(sessionStorage.getItem(PREFIX + key) ?? 'null') ?? fallback;
  } catch {
    return fallback;
  }
}

export function remember(key: string, value: unknown): void {
  known.set(key, value);
  try {
    // Removed first, so that a value too large to store leaves no older one to come back.
    sessionStorage.removeItem(PREFIX + key);
    sessionStorage.setItem(PREFIX + key, JSON.stringify(value ?? null));
  } catch {}
}
