// What a rename would change, or why there can be none whatever the new name is.

import type { Definition, Position } from '@tame/compiler';
import { pathFrom } from '@tame/node';
import type { Location } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { isMapEntry, type Mention, mentionAt } from './mentions.ts';
import { problemsOf } from './problems.ts';
import { mentionsOf } from './references.ts';
import { Refusal } from './refusal.ts';
import { readTest } from './test-names.ts';
import { withoutMarks } from './words.ts';

interface Plan {
  /** Without the marks of a template or its params. */
  readonly name: string;
  readonly location: Location;
  readonly targets: readonly Definition[];
  readonly mentions: readonly Mention[];
}

export function placeInWords({ file, start }: Location, snapshot: Snapshot): string {
  return `${snapshot.packageIn(file)?.path ?? pathFrom(snapshot.settings.root, file)}:${start.line}`;
}

export function asWritten(name: string, { kind }: Definition): string {
  return kind === 'template' || kind === 'template-param' ? withoutMarks(name) : name;
}

export function planRename(snapshot: Snapshot, file: string, position: Position): Plan {
  const mention = mentionAt(snapshot, file, position);
  const [target] = mention?.targets ?? [];
  if (!mention || !target) throw new Refusal('There is no name here that the project defines.');
  const name = asWritten(target.name, target);
  const refuse = (reason: string): never => {
    throw new Refusal(`\`${target.name}\` cannot be renamed: ${reason}.`);
  };
  const at = (location: Location): string => placeInWords(location, snapshot);

  if (isMapEntry(target)) refuse('it is a key of a map, which the application knows by that name');
  const mentions = mentionsOf(mention.targets, snapshot, true);
  const targets = [...new Set(mentions.flatMap((each) => each.targets))].filter((each) => !isMapEntry(each));
  for (const { range, isComposed, package: owner, ...definition } of targets) {
    if (snapshot.model.packageAt(owner)?.isLibrary) refuse('the standard library defines it');
    if (!range.file.endsWith('.xml')) refuse(`its name comes from ${range.file}`);
    if (definition.kind === 'rate' && definition.isPremium) refuse('it is the premium');
    if (isComposed) refuse(`its name is not written whole, but composed at ${at(snapshot.locate(range))}`);
  }
  if (mention.isComposed) refuse('a template composes it from what is written here');
  for (const { location } of mentions.filter(({ isComposed }) => !isComposed)) {
    if (snapshot.packageIn(location.file)?.isLibrary) refuse(`the standard library uses it, at ${at(location)}`);
    if (`/${pathFrom(snapshot.settings.root, location.file)}`.includes('/node_modules/'))
      refuse(`an installed package has it, at ${at(location)}`);
  }
  const unread = partlyRead(snapshot).find((each) => snapshot.sourceOf(each)?.text.includes(name));
  if (unread) refuse(`${pathFrom(snapshot.settings.root, unread)} may use it, but has an error that hides where`);
  return { name, location: mention.location, targets, mentions };
}

/** The files in which not every use of a name is known. */
function partlyRead(snapshot: Snapshot): string[] {
  const { drafts, model, entries } = snapshot;
  const problems = [...problemsOf(snapshot).values()].flat();
  return [
    ...[...drafts].flatMap(([file, { syntaxErrors }]) => (syntaxErrors.length > 0 && snapshot.has(file) ? file : [])),
    ...model.packages.flatMap((view) => (view.isReadable ? [] : snapshot.fileOf(view))),
    ...entries.flatMap(({ tests }) => tests.flatMap((source) => (readTest(source).isWhole ? [] : source.file))),
    ...problems.flatMap(({ code, location }) => (/^unknown-(template|element)$/.test(code) ? location.file : [])),
  ];
}
