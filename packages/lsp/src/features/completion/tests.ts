// Names in YAML tests.

import type { Source } from '@tame/compiler';
import { KEYS_OF_A_CASE } from '@tame/progtest';
import type { Entry, Snapshot } from '../../workspace/snapshot.ts';
import { itemsOf } from '../describe.ts';
import { isListed } from '../symbols.ts';
import { fitsInTest } from '../test-names.ts';
import { type Candidate, GROUP, plain } from './suggestion.ts';

const SECTIONS = ['data', 'expect', 'tolerance'];

/** The keys that lead to an offset, from the outermost. They are told by indentation and braces, as the line is half typed. */
function keysAt({ text }: Source, offset: number): string[] {
  const lines = text.slice(0, offset).split('\n');
  const line = lines.pop() ?? '';
  const indentOf = (each: string): number => /^[ -]*/.exec(each)?.[0].length ?? 0;
  const keys = line
    .replace(/\[[^\]]*\]|(\[).*/g, '$1')
    .split('{')
    .flatMap((part) => /([\w-]+)\s*:[^,]*$/.exec(part)?.[1] ?? []);
  let indent = indentOf(line);
  for (const above of lines.reverse()) {
    const key = /^[ -]*([\w-]+)\s*:/.exec(above)?.[1];
    if (key === undefined || indentOf(above) >= indent) continue;
    keys.unshift(key);
    indent = indentOf(above);
  }
  return keys;
}

/** An anchor that is being typed counts too. After a whole one, a value may follow. */
function isInCommentOrAlias({ text }: Source, offset: number): boolean {
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return /(^|\s)[#*&]/.test(line.replace(/&\S+\s/, ''));
}

export function inTest(snapshot: Snapshot, entry: Entry, source: Source, offset: number): Candidate[] {
  if (isInCommentOrAlias(source, offset)) return [];
  const [section, key] = keysAt(source, offset);
  if (section === undefined) return plain(KEYS_OF_A_CASE, 'word');
  if (!SECTIONS.includes(section)) return [];
  const model = entry.build.model();
  const items =
    key === undefined ? [] : model.named(key).flatMap((each) => (each.kind === 'param' ? itemsOf(each, snapshot) : []));
  const fitting = (): typeof items =>
    model.packages.flatMap((view) =>
      view.definitions().filter((each) => isListed(each) && fitsInTest(each, key === undefined ? section : undefined)),
    );
  const names = (items.length > 0 ? items : fitting()).map((definition) => ({
    label: definition.name,
    group: model.packageAt(definition.package)?.isLibrary ? GROUP.library : GROUP.own,
    complete: () => ({ kind: definition.kind, definition }),
  }));
  return [...plain(key === undefined && section !== 'data' ? ['premium'] : [], 'rate', GROUP.expected), ...names];
}
