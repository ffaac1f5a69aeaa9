// What is wrong in a project, by file.

import type { Diagnostic, Fix, Label } from '@tame/compiler';
import { distinctBy, groupBy, memoize } from '@tame/util';
import { keyOfLocation, type Location } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { problemsOfTests } from './test-problems.ts';
import { argumentOf } from './words.ts';

export interface Note {
  readonly location: Location;
  readonly message?: string;
}

export interface Problem extends Pick<Diagnostic, 'severity' | 'code' | 'message' | 'help'> {
  readonly location: Location;
  /** All its places, this one included: the chain of applications, and whatever else bears on it. */
  readonly notes: readonly Note[];
  readonly fix?: Fix;
}

export const problemsOf = memoize((snapshot: Snapshot): ReadonlyMap<string, Problem[]> => {
  const compiled = snapshot.entries.flatMap(({ build, isProgram }) =>
    // A package that no program imports may well be meant for one that defines its externs.
    build.diagnostics
      .filter(({ code }) => isProgram || code !== 'unresolved-extern')
      .flatMap((each) => place(each, snapshot)),
  );
  // What was found in the last good text of a file may no longer hold.
  const isCurrent = ({ location }: Problem): boolean => !snapshot.drafts.get(location.file)?.syntaxErrors.length;
  const all = [
    ...compiled.filter(isCurrent),
    ...syntaxErrorsIn(snapshot),
    ...snapshot.entries.flatMap((entry) => problemsOfTests(entry)),
  ];
  return groupBy(distinctBy(all, keyOf), ({ location }) => location.file);
});

function keyOf({ location, message, notes }: Problem): string {
  return [message, keyOfLocation(location), ...notes.map((note) => keyOfLocation(note.location))].join('\n');
}

/**
 * A diagnostic shows at its first label. An error also shows in each other file of the project that it involves, since
 * that is often the one being edited, and so does whatever is in a workbook, which an editor cannot show.
 */
function place({ labels, ...diagnostic }: Diagnostic, snapshot: Snapshot): Problem[] {
  const unknown = diagnostic.code.startsWith('unknown-') || diagnostic.code === 'wrong-kind';
  const word = diagnostic.fix?.replaces ?? (unknown ? /`([^`]+)`/.exec(diagnostic.message)?.[1] : undefined);
  const notes = labels.map((label) => {
    const location = snapshot.locate(label);
    const source = word === undefined ? undefined : snapshot.sourceOf(location.file);
    const argument = word && source && argumentOf(location, word, source);
    return { location: argument || location, message: label.message ?? inWorkbook(label) };
  });
  const [first, ...others] = notes;
  const spreads = diagnostic.severity === 'error' || labels[0]?.sheet !== undefined;
  const elsewhere = others.filter(
    ({ location: { file } }) => spreads && file !== first?.location.file && !snapshot.packageIn(file)?.isLibrary,
  );
  const outermost = distinctBy(elsewhere, ({ location }) => location.file);
  return [...notes.slice(0, 1), ...outermost].map(({ location }) => ({ ...diagnostic, location, notes }));
}

function inWorkbook({ sheet, line }: Label): string | undefined {
  return sheet === undefined ? undefined : `sheet ${sheet}, row ${line}`;
}

function syntaxErrorsIn({ drafts, entries }: Snapshot): Problem[] {
  return [...drafts].flatMap(([file, { syntaxErrors }]) => {
    if (syntaxErrors.length === 0 || !entries.some(({ build }) => build.files.includes(file))) return [];
    return syntaxErrors.flatMap(({ labels, ...diagnostic }) => {
      const notes = labels.map(({ line, column, endLine, endColumn, message }) => ({
        location: { file, start: { line, column }, end: { line: endLine, column: endColumn } },
        message,
      }));
      return notes[0] ? { ...diagnostic, location: notes[0].location, notes } : [];
    });
  });
}
