// Every place where a name is written, whether in a package or in a test, and what it means there.

import {
  cursorAt,
  type Definition,
  type Package,
  type Position,
  type Source,
  templateNamedBy,
  type Use,
} from '@tame/compiler';
import type { WrittenName } from '@tame/progtest/names';
import { distinctBy, memoize } from '@tame/util';
import { covers, type Location, locationIn } from '../workspace/location.ts';
import type { Entry, Snapshot } from '../workspace/snapshot.ts';
import { meaningInTest, namesInTest } from './test-names.ts';

export interface Mention {
  readonly location: Location;
  /** Several programs may each define an extern, and one argument of a template may name several things. */
  readonly targets: readonly Definition[];
  readonly isDefinition: boolean;
  readonly isComposed: boolean;
}

export function isMapEntry({ kind }: Definition): boolean {
  return kind === 'input-entry' || kind === 'return-entry';
}

export const sitesOf = memoize((view: Package): (Definition | Use)[] => [
  ...view.definitions(),
  ...view.locals(),
  ...view.uses(),
]);

export function mentionOf(site: Definition | Use, view: Package, snapshot: Snapshot): Mention {
  const isDefinition = 'kind' in site;
  const targets = isDefinition ? [site] : snapshot.definitionsOf(site, view);
  return { location: snapshot.locate(site.range), targets, isDefinition, isComposed: site.isComposed };
}

export function mentionInTest(written: WrittenName, source: Source, entry: Entry): Mention {
  const location = locationIn(source, written.start, written.start + written.name.length);
  return { location, targets: meaningInTest(written, entry), isDefinition: false, isComposed: false };
}

/** What stands at a position, as one mention. A name that is written whole hides those that are composed from it. */
export function mentionAt(snapshot: Snapshot, file: string, position: Position): Mention | undefined {
  const view = snapshot.packageIn(file);
  const all = view ? inPackage(snapshot, view, file, position) : inTests(snapshot, file, position);
  const known = all.filter(({ targets }) => targets.length > 0);
  const rankOf = ({ isComposed, targets: [target] }: Mention): number => {
    if (target && isMapEntry(target)) return 1;
    if (!isComposed) return 0;
    return target?.kind === 'column' ? 2 : 3 + Number(Boolean(target?.isHelper));
  };
  const rank = Math.min(...known.map(rankOf));
  const best = known.filter((mention) => rankOf(mention) === rank);
  const targets = best.flatMap((each) => each.targets);
  return best[0] && { ...best[0], targets: distinctBy(targets, (each) => `${each.package} ${each.id}`) };
}

function inTests(snapshot: Snapshot, file: string, position: Position): Mention[] {
  return snapshot.entries.flatMap((entry) => {
    const source = entry.tests.find((test) => test.file === file);
    const offset = source?.offset(position) ?? 0;
    const written =
      source && namesInTest(source).find(({ start, name }) => start <= offset && offset <= start + name.length);
    return written ? mentionInTest(written, source, entry) : [];
  });
}

function inPackage(snapshot: Snapshot, view: Package, file: string, position: Position): Mention[] {
  const analysed = snapshot.analysedPosition(file, position);
  if (!analysed) return inHalfTyped(snapshot, view, file, position);
  const found = (owner: Package, sites: readonly (Definition | Use)[]): Mention[] =>
    sites.flatMap((site) =>
      site.range.file === view.path && covers(site.range, analysed) ? mentionOf(site, owner, snapshot) : [],
    );
  const own = found(view, sitesOf(view));
  if (own.length > 0 || !view.definitions().some(({ kind }) => kind === 'template')) return own;
  // What a template's body defines belongs to the packages that apply it.
  return snapshot.model.packages.flatMap((other) => found(other, other.definitions()));
}

/** A name that has been typed since the file was last well-formed. */
function inHalfTyped(snapshot: Snapshot, view: Package, file: string, position: Position): Mention[] {
  const source = snapshot.sourceOf(file);
  const cursor = source && cursorAt(source.text, source.offset(position));
  if (!cursor?.tag || !source) return [];
  const { at, tag, attribute, start, end } = cursor;
  const slot = attribute === undefined ? undefined : view.slotOf(tag, attribute);
  const template = at === 'tag' ? templateNamedBy(tag) : undefined;
  const use = template ? view.resolve('template', template) : slot && view.resolve(slot, source.text.slice(start, end));
  const targets = use ? snapshot.definitionsOf(use, view) : [];
  return [{ location: locationIn(source, start, end), targets, isDefinition: false, isComposed: false }];
}
