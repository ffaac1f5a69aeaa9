import { ancestorsOf, cursorAt, type Package, type Position, type Source } from '@tame/compiler';
import { type Location, locationIn } from '../../workspace/location.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { escapeXml } from '../edits.ts';
import { matcherOf } from '../matching.ts';
import { attributes, elements, endTag } from './markup.ts';
import { type Candidate, type Context, GROUP, type Suggestion } from './suggestion.ts';
import { inTest } from './tests.ts';
import { slotOf, templateParams, values } from './values.ts';

export interface Completions {
  /** What a suggestion replaces. */
  readonly location: Location;
  /** The best first. More typing may bring up others. */
  readonly suggestions: readonly Suggestion[];
}

interface Found {
  readonly start: number;
  readonly end: number;
  readonly candidates: readonly Candidate[];
}

const MOST_SUGGESTIONS = 150;

/** `source` is the newest text, and the snapshot may be older. In prose only a user's own request is answered. */
export function complete(
  snapshot: Snapshot,
  source: Source,
  position: Position,
  isAsked: boolean,
): Completions | undefined {
  const offset = source.offset(position);
  const view = snapshot.packageIn(source.file);
  const entry = snapshot.entries.find(({ tests }) => tests.some(({ file }) => file === source.file));
  let found = view && source.file.endsWith('.xml') ? inPackage(snapshot, view, source, offset, isAsked) : undefined;
  if (entry) found = { ...wordAround(source, offset, /[\w-]/), candidates: inTest(snapshot, entry, source, offset) };
  if (!found) return undefined;

  const match = matcherOf(source.text.slice(found.start, offset));
  const ranked = found.candidates.flatMap((candidate) => {
    const rank = match(candidate.label);
    return rank === undefined ? [] : { candidate, rank: rank * (GROUP.unimported + 1) + candidate.group };
  });
  const suggestions = new Map<string, Suggestion>();
  for (const { candidate } of ranked.sort((a, b) => a.rank - b.rank).slice(0, MOST_SUGGESTIONS)) {
    const { label } = candidate;
    const suggestion = { label, insertion: [entry ? label : escapeXml(label)], ...candidate.complete() };
    const key = `${label} ${suggestion.imports}`;
    if (!suggestions.has(key)) suggestions.set(key, suggestion);
  }
  return { location: locationIn(source, found.start, found.end), suggestions: [...suggestions.values()] };
}

function wordAround({ text }: Source, offset: number, letter: RegExp): { start: number; end: number } {
  let [start, end] = [offset, offset];
  while (letter.test(text.charAt(start - 1))) start--;
  while (letter.test(text.charAt(end))) end++;
  return { start, end };
}

function inPackage(
  snapshot: Snapshot,
  view: Package,
  source: Source,
  offset: number,
  isAsked: boolean,
): Found | undefined {
  const cursor = cursorAt(source.text, offset);
  const tag = cursor?.tag;
  if (!cursor || !tag) return undefined;
  const from = ({ start, end }: { start: number; end: number }, find: (context: Context) => Candidate[]): Found => {
    const typed = source.text.slice(start, offset);
    const match = matcherOf(typed);
    return {
      start,
      end,
      candidates: find({ snapshot, view, source, cursor, typed, matches: (label) => match(label) !== undefined }),
    };
  };
  switch (cursor.at) {
    case 'text':
      return isAsked && cursor.start === offset
        ? from(cursor, (context) => elements([tag, ...ancestorsOf(tag)], context))
        : undefined;
    case 'tag':
      return from(cursor, (context) => elements(ancestorsOf(tag), context));
    case 'end-tag':
      return from(cursor, endTag);
    case 'attribute':
      return from(cursor, (context) => attributes(tag, context));
    default: {
      const attribute = cursor.attribute ?? '';
      const word = wordAround(source, offset, /[^\s"'{}<>]/);
      if (source.text[word.start] === '@') return from(word, () => templateParams(tag));
      const slot = slotOf(tag, attribute, view, snapshot);
      // Only classes come in lists, and only headings and paths may hold a space.
      const span = slot === 'class' ? word : cursor;
      const params = slot === undefined || slot === 'package' ? [] : templateParams(tag);
      return from(span, (context) => [...values(tag, attribute, slot, context), ...params]);
    }
  }
}
