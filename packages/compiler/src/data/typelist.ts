import { sha256Word } from '@tame/runtime';
import { data } from '../diagnostics/catalogue/data.ts';
import { makeNode, type Node } from '../nir/node.ts';
import type { Source } from '../source/source.ts';
import { DATA_LIMITS } from './limits.ts';
import { Fatal, type Reporter } from './reporter.ts';
import { endOfLine, firstLine, linesOf, type Piece, upperAscii } from './text.ts';

/** An integer enum with an item for each label, whose value is the label's hash. */
export function typelistPackage(name: string, source: Source, reporter: Reporter): Node {
  const span = firstLine(source);
  const prefix = `${upperAscii(name)}_`;
  const items = [makeNode('item', span, { name: `${prefix}NONE`, value: '0', desc: 'NONE' })];
  const byName = new Map<string, Piece | undefined>([[`${prefix}NONE`, undefined]]);
  const byValue = new Map<number, Piece>();

  reporter.attempt(span, () => {
    for (const label of labelsOf(source)) {
      const item = prefix + itemName(label.text);
      if (byName.has(item)) {
        const place = byName.get(item);
        reporter.report(data.duplicateItem(label.text, item), label, ...(place ? [{ place, text: 'taken here' }] : []));
        continue;
      }
      const value = sha256Word(label.text);
      const place = byValue.get(value);
      if (place)
        reporter.report(data.duplicateValue(label.text, place.text, value), label, { place, text: 'the other' });
      byName.set(item, label);
      byValue.set(value, label);
      items.push(makeNode('item', label, { name: item, value: String(value), desc: label.text }));
    }
  });

  if (byValue.size === 0 && !reporter.failed) reporter.report(data.noEntries('labels'), span);
  return makeNode('package', span, { title: `${name} type` }, [
    makeNode('typedef', span, { name, desc: `${name} type` }, [makeNode('enum', span, { type: 'integer' }, items)]),
  ]);
}

export function itemName(label: string): string {
  return label
    .replace(/[^A-Za-z0-9 ]+/g, '')
    .replace(/ +/g, '_')
    .toUpperCase();
}

/** The reference reads labels with the shell's `read`, which is where the rules for backslashes come from. */
function* labelsOf(source: Source): Generator<Piece> {
  const lines = linesOf(source);
  let count = 0;
  for (const line of lines) {
    if (line.text === '' || line.text.startsWith('#')) continue;
    if (++count > DATA_LIMITS.labels) throw new Fatal(data.tooLarge(DATA_LIMITS.labels, 'labels'), line);

    let last = line;
    let written = line.text;
    while (joinsNext(last) && written.length <= DATA_LIMITS.nameText) {
      const next = lines.next();
      if (next.done) break;
      // The space at the start of a joined line is inside the label, and stays.
      const indented = source.text.slice(endOfLine(source.text, last.end) + 1, next.value.end);
      last = next.value;
      written += `\n${last.text && indented}`;
    }
    if (written.length > DATA_LIMITS.nameText) {
      throw new Fatal(data.tooLarge(DATA_LIMITS.nameText, 'characters to a label'), line);
    }
    const text = written.replace(/\\(?:\n|(.)|$)/gs, '$1');
    if (text !== '') yield { source, start: line.start, end: line.end, text };
  }
}

/** A backslash before trailing space escapes that space, not the end of the line. */
function joinsNext({ source, text, end }: Piece): boolean {
  if (end < endOfLine(source.text, end)) return false;
  let run = 0;
  while (text[text.length - 1 - run] === '\\') run++;
  return run % 2 === 1;
}
