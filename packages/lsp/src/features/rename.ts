import { cursorAt, type Definition, type Position, type Source } from '@tame/compiler';
import { distinctBy, groupBy } from '@tame/util';
import { keyOfLocation, type Location, locationIn, offsetsOf } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { differenceOf, newErrorOf } from './difference.ts';
import { applyEdits, type Edit, retag } from './edits.ts';
import { isMapEntry } from './mentions.ts';
import { Refusal } from './refusal.ts';
import { asWritten, placeInWords, planRename } from './rename-plan.ts';

const NAME = /^[\p{L}_][\p{L}\p{N}_-]*$/u;

/** The edits are first tried out, and refused unless the project then means just what it did. */
export async function rename(
  workspace: Workspace,
  snapshot: Snapshot,
  file: string,
  position: Position,
  typed: string,
): Promise<Edit[]> {
  const { name, targets, mentions } = planRename(snapshot, file, position);
  const newName = asWritten(typed.trim(), targets[0] as Definition);
  if (!NAME.test(newName))
    throw new Refusal(
      `\`${typed}\` is not a valid name: use letters, digits, \`_\` and \`-\`, and start with a letter.`,
    );
  if (newName === name) return [];

  const whole = mentions.filter(({ isComposed }) => !isComposed).map(({ location }) => location);
  const locations = distinctBy(whole, keyOfLocation);
  const edits: Edit[] = [];
  const texts = new Map<string, string>();
  for (const [each, own] of groupBy(locations, (location) => location.file)) {
    const source = snapshot.sourceOf(each) as Source;
    const isMap = snapshot.packageIn(each)?.definitions().some(isMapEntry);
    const made = own.flatMap((location) => (isMap && inPass(source, location, newName)) || { location, text: newName });
    edits.push(...made);
    texts.set(each, applyEdits(source, made));
  }

  const after = await workspace.suppose(snapshot, texts);
  const error = newErrorOf(snapshot, after);
  const changed = error ? undefined : differenceOf(snapshot, after, targets);
  if (!error && !changed) return edits;
  const composed = mentions.find(({ isComposed }) => isComposed);
  let reason = `that would change what ${changed} means, as a name there would be hidden, or found by a prefix or a word`;
  if (error) reason = `then ${error.message} (${placeInWords(error.location, after)})`;
  if (composed && error?.code !== 'duplicate-name')
    reason = `a template composes the name, or finds it by a prefix, at ${placeInWords(composed.location, snapshot)}`;
  throw new Refusal(`\`${name}\` cannot be renamed to \`${newName}\`: ${reason}.`);
}

/** A `pass` also names a field of the form or a key of the result, which must stay. So it becomes a `map`. */
function inPass(source: Source, location: Location, newName: string): Edit[] | undefined {
  const [start, end] = offsetsOf(location, source);
  const cursor = cursorAt(source.text, start);
  if (cursor?.tag?.name !== 'pass') return undefined;
  const old = source.text.slice(start, cursor.end);
  const renamed = newName + source.text.slice(end, cursor.end);
  const [to, from] = cursor.sketch.tags[0]?.name === 'return-map' ? [old, renamed] : [renamed, old];
  const attribute = locationIn(source, source.text.lastIndexOf('name', start - '="'.length), cursor.end + 1);
  return [...retag(source, start, 'pass', 'map'), { location: attribute, text: `to="${to}" from="${from}"` }];
}
