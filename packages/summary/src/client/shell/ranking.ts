/** In lower case. */
export interface Searchable {
  readonly title: string;
  readonly text: string;
  /** It is found only by a query that starts its name. */
  readonly isHelper?: boolean | undefined;
}

/** The entries that hold every word of the query, those whose title fits best first. */
export function rank<T extends Searchable>(entries: readonly T[], query: string): T[] {
  const whole = query.trim().toLowerCase();
  const words = whole.split(/\s+/);
  const tiers: [T[], T[], T[], T[], T[]] = [[], [], [], [], []];
  for (const entry of entries) {
    const { title, text, isHelper } = entry;
    if (title === whole) tiers[0].push(entry);
    else if (title.startsWith(whole)) tiers[isHelper ? 4 : 1].push(entry);
    else if (isHelper) continue;
    else if (words.every((word) => title.includes(word))) tiers[2].push(entry);
    else if (words.every((word) => title.includes(word) || text.includes(word))) tiers[3].push(entry);
  }
  return tiers.flat();
}
