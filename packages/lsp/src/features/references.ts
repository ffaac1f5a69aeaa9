import type { Definition, Position, Range } from '@tame/compiler';
import { distinctBy } from '@tame/util';
import { keyOfLocation, type Location } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { isMapEntry, type Mention, mentionAt, mentionInTest, mentionOf, sitesOf } from './mentions.ts';
import { namesInTest } from './test-names.ts';

const keyOfRange = ({ file, line, column, sheet }: Range): string => `${file}:${sheet}:${line}:${column}`;

/** A template defines the same name in each package that applies it. Queries and lookups have other ids for one column. */
function identityOf({ range, id, kind }: Definition): string {
  return `${keyOfRange(range)} ${kind === 'column' ? '' : id}`;
}

/**
 * The mentions of some definitions, and of those that share a mention with them, as two programs' definitions of an
 * extern do. With `sharesText`, also those of whatever else is named by the same text.
 */
export function mentionsOf(definitions: readonly Definition[], snapshot: Snapshot, sharesText = false): Mention[] {
  const wanted = new Map(definitions.map((definition) => [identityOf(definition), definition]));
  const texts = new Set<string>();
  const isWanted = ({ targets }: Mention): boolean => targets.some((target) => wanted.has(identityOf(target)));
  let found: Mention[] = [];

  for (let known = 0; known < wanted.size + texts.size; ) {
    known = wanted.size + texts.size;
    const all = [...wanted.values()];
    const ids = new Set(all.map(({ id }) => id));
    const tables = new Set(all.flatMap((each) => (each.kind === 'column' ? each.package : [])));
    found = [];
    for (const view of snapshot.model.packages) {
      for (const site of sitesOf(view)) {
        const hasText = texts.size > 0 && !site.isComposed && texts.has(keyOfRange(site.range));
        if (!hasText && !ids.has(site.id) && !tables.has(site.package ?? '')) continue;
        const mention = mentionOf(site, view, snapshot);
        if (!hasText && !isWanted(mention)) continue;
        found.push(mention);
        if (sharesText && !site.isComposed) texts.add(keyOfRange(site.range));
      }
    }
    const names = new Set(['premium', ...all.map(({ name }) => name)]);
    for (const entry of snapshot.entries) {
      for (const source of entry.tests) {
        const written = namesInTest(source).filter(({ name }) => names.has(name));
        found.push(...written.map((each) => mentionInTest(each, source, entry)).filter(isWanted));
      }
    }
    for (const target of found.flatMap(({ targets }) => targets))
      if (!isMapEntry(target)) wanted.set(identityOf(target), target);
  }
  return found;
}

export function referencesAt(
  snapshot: Snapshot,
  file: string,
  position: Position,
  withDefinition: boolean,
): Location[] {
  const mentions = mentionsOf(mentionAt(snapshot, file, position)?.targets ?? [], snapshot);
  const locations = mentions.flatMap(({ isDefinition, location }) => (withDefinition || !isDefinition ? location : []));
  return distinctBy(locations, keyOfLocation);
}

/** The mentions in the same file. It looks no further, as editors ask whenever the cursor rests. */
export function highlightsAt(snapshot: Snapshot, file: string, position: Position): Mention[] {
  const view = snapshot.packageIn(file);
  if (!view) return [];
  const ids = new Set(mentionAt(snapshot, file, position)?.targets.map(({ id }) => id));
  const sites = sitesOf(view).filter(({ id, range }) => ids.has(id) && range.file === view.path);
  const mentions = sites.map((site) => mentionOf(site, view, snapshot));
  return distinctBy(mentions, ({ location }) => keyOfLocation(location));
}
