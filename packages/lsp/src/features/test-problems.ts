// What can be told of a program's YAML tests without running them.

import { closest, type Source } from '@tame/compiler';
import type { TestError } from '@tame/progtest';
import type { WrittenName } from '@tame/progtest/names';
import { getOrCreate, memoize } from '@tame/util';
import { type Location, locationIn } from '../workspace/location.ts';
import type { Entry } from '../workspace/snapshot.ts';
import type { Problem } from './problems.ts';
import { fitsInTest, isLinked, meaningInTest, namesInTest, readCases } from './test-names.ts';

interface Written extends WrittenName {
  readonly source: Source;
}

export function problemsOfTests(entry: Entry): Problem[] {
  if (entry.tests.length === 0) return [];
  const { errors, warnings } = readCases(entry);
  const names = entry.tests.flatMap((source) => namesInTest(source).map((name) => ({ ...name, source })));
  const all = [
    ...errors.flatMap((error) => fromReader('error', error, names, entry)),
    ...warnings.flatMap((warning) => fromReader('warning', warning, [], entry)),
    ...names.flatMap((written) => (written.entry === undefined ? ofKey(written, entry) : [])),
  ];
  // A package that cannot be read has its own error, and may define any name.
  const { packages } = entry.build.model();
  const isWhole = packages.every((view) => view.isReadable && view.imports().every((each) => each.package));
  return isWhole ? all : all.filter(({ message }) => message.startsWith('invalid YAML'));
}

function problem(severity: Problem['severity'], message: string, location: Location): Problem {
  return { severity, code: 'bad-test', message, location, notes: [{ location }] };
}

function locationOf({ source, start, name }: Written): Location {
  return locationIn(source, start, start + name.length);
}

/** The reader knows only lines, and blames a merged value on each case that takes it. */
function fromReader(
  severity: Problem['severity'],
  { file, line, message }: TestError,
  names: Written[],
  entry: Entry,
): Problem[] {
  const blamed = names.filter(
    (each) => each.entry !== undefined && message.endsWith(`: ${each.name}`) && !isWord(each, entry),
  );
  if (blamed.length > 0) return blamed.map((written) => unknownName(message, written, entry));
  const source = entry.tests.find((each) => each.path === file);
  if (!source) return [];
  const { start, end } = source.lineSpan(line);
  const indent = Math.max(0, source.text.slice(start, end).search(/\S/));
  return [problem(severity, message, locationIn(source, start + indent, end))];
}

/** It is right for its own param, whatever the same text is for another. */
function isWord(written: Written, entry: Entry): boolean {
  return meaningInTest(written, entry).some(({ name }) => name !== written.name);
}

function ofKey(written: Written, entry: Entry): Problem[] {
  const { name, section } = written;
  if (section !== 'data' && (section !== 'expect' || name === 'premium')) return [];
  const found = meaningInTest(written, entry).filter(({ kind }) => section !== 'data' || kind === 'param');
  if (found.length === 0)
    return [unknownName(`the program has no ${section === 'data' ? 'param' : 'value'} \`${name}\``, written, entry)];
  if (found.some((each) => isLinked(each, entry))) return [];
  return [problem('warning', `nothing uses \`${name}\`, so the rater lacks it`, locationOf(written))];
}

const guesses = memoize((_: Entry['build']) => new Map<string, string>());

function unknownName(message: string, written: Written, entry: Entry): Problem {
  const meant = getOrCreate(guesses(entry.build), message, () => {
    if (meaningInTest(written, entry).length > 0) return '';
    const section = written.entry === undefined ? written.section : undefined;
    const all = entry.build.model().packages.flatMap((view) => view.definitions());
    return (
      closest(
        written.name,
        all.flatMap((each) => (fitsInTest(each, section) ? each.name : [])),
      ) ?? ''
    );
  });
  const help = meant && { help: `did you mean \`${meant}\`?`, fix: { name: meant, replaces: written.name } };
  return { ...problem('error', message, locationOf(written)), ...help };
}
