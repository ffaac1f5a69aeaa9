// Carries out what the help of a diagnostic proposes.

import { Sketch, type Source } from '@tame/compiler';
import type { Location } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { declarationFor, type Edit, escapeXml, importOf, retag } from './edits.ts';
import type { Problem } from './problems.ts';
import { isTag, withoutMarks, wordIn } from './words.ts';

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export function fixesOf(problem: Problem, snapshot: Snapshot): QuickFix[] {
  const { fix, notes } = problem;
  // Of a chain of applications the last is in the package that needs the import.
  const places = notes.flatMap(({ location }) => {
    const source = snapshot.sourceOf(location.file);
    const isEditable = !snapshot.packageIn(location.file)?.isLibrary && !location.file.endsWith('.xlsx');
    return source && isEditable && !snapshot.drafts.get(location.file)?.syntaxErrors.length ? { source, location } : [];
  });
  const importer = places.findLast(({ source }) => source.file.endsWith('.xml'))?.source;
  const respellings = places.map(({ source, location }) => respell(problem, source, location));
  return [
    { title: `Import ${fix?.import}`, edits: fix?.import && importer ? importOf(fix.import, importer) : [] },
    { title: `Change to ${fix?.name}`, edits: respellings.find((edits) => edits.length > 0) ?? [] },
  ].filter(({ edits }) => edits.length > 0);
}

function respell({ code, fix }: Problem, source: Source, location: Location): Edit[] {
  const { name, replaces } = fix ?? {};
  if (name === undefined || replaces === undefined) return [];
  const start = source.offset(location.start);
  if (isTag(location, source) && code === 'unknown-element') {
    const sketch = new Sketch(source.text);
    return [...declarationFor(name, source, sketch), ...retag(source, start, replaces, sketch.spell(name).tag)];
  }
  if (isTag(location, source)) {
    const isApplied = code === 'unknown-template' && wordIn(location, withoutMarks(replaces), source);
    return isApplied ? retag(source, start, `:${withoutMarks(replaces)}`, `:${withoutMarks(name)}`) : [];
  }
  const isXml = source.file.endsWith('.xml');
  // A word with a delimiter or a quote would need the table's own way of quoting.
  if (!isXml && /[,;|\t"]/.test(name)) return [];
  for (const spell of [String, withoutMarks]) {
    const word = wordIn(location, spell(replaces), source);
    if (word) return [{ location: word, text: isXml ? escapeXml(spell(name)) : name }];
  }
  return [];
}
