// Writes an explanation in pieces and without recursion, as `--depth` can make it thousands of levels deep.
import { printable } from '@tame/compiler';
import { jsonText, type Paint } from '../io/terminal.ts';
import { shortened, showValue } from '../words.ts';
import { plot } from './plot.ts';
import { allReasons, type Reason } from './reason.ts';

const FOLDS = { elsewhere: '(explained elsewhere)', beyond: '…' };

/** An indented tree, a node to a line. */
export function* treeLines(root: Reason, paint: Paint): Generator<string> {
  const stack = [{ node: root, lead: '', indent: '', parentFile: '' }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, lead, indent, parentFile } = next;
    const reason = joinedWithCalculation(node);
    const { kind, file, sheet, line, curve, children = [] } = reason;
    const place = file === undefined ? '' : `${file}${line ? `:${line}` : ''}${sheet ? ` (sheet ${sheet})` : ''}`;
    // The parts of a calculation are mostly in the file of their rate, which has just been named.
    const isNearby = kind === 'calculation' && file === parentFile;
    yield `${paint('dim', lead)}${writeLine(reason, isNearby ? `:${line}` : place, paint)}\n`;
    for (const drawn of curve ? plot(curve, paint) : []) yield `${paint('dim', `${indent}│  `)}${drawn}\n`;
    for (const [i, child] of children.toReversed().entries()) {
      const [branch, trunk] = i === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
      stack.push({ node: child, lead: indent + branch, indent: indent + trunk, parentFile: file ?? parentFile });
    }
  }
}

/** One line of JSON: `outcome`, with the first tree as its `explanation`, and any more as `others`. */
export function* jsonPieces(outcome: object, [root, ...others]: readonly [Reason, ...Reason[]]): Generator<string> {
  const unclosed = (value: object): string => jsonText(value).slice(0, -1);
  const stack: (Reason | string)[] = [
    '}\n',
    ...(others.length > 0 ? [...closedList(others), ',"others":['] : []),
    root,
    `${unclosed(outcome)},"explanation":`,
  ];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === 'string' || !next.children?.length) yield typeof next === 'string' ? next : jsonText(next);
    else {
      const { children, ...rest } = next;
      yield `${unclosed(rest)},"children":[`;
      for (const piece of ['}', ...closedList(children)]) stack.push(piece);
    }
  }
}

/** The elements of a list and its end, last first. */
function closedList(reasons: readonly Reason[]): (Reason | string)[] {
  return reasons.toReversed().flatMap((reason, i) => [i === 0 ? ']' : ',', reason]);
}

/** A rate that is nothing but its calculation takes one line, not two with the same value. */
function joinedWithCalculation(reason: Reason): Reason {
  const [only, more] = reason.children ?? [];
  const isWhole = reason.kind === 'rate' && only?.kind === 'calculation' && !more && only.value === reason.value;
  if (!isWhole || !only.children || only.description || reason.note) return reason;
  const warnings = [...(reason.warnings ?? []), ...(only.warnings ?? [])];
  const note = [only.label, only.note].filter(Boolean).join(', ');
  return { ...reason, note, warnings, curve: only.curve, children: only.children };
}

function writeLine(
  { kind, label, value, words, note, description, warnings = [], folded }: Reason,
  place: string,
  paint: Paint,
): string {
  const name = printable(kind === 'class' ? `class ${label}` : label);
  const isDefinition = kind === 'rate' || kind === 'class' || kind === 'param';
  const shown = value === undefined || kind === 'row' ? label : showValue(value);
  const parts = [
    `${isDefinition ? paint('bold', name) : name}${shown === label ? '' : ` = ${paint('cyan', printable(shown))}`}`,
    words && paint('cyan', printable(`“${shortened(words, 40)}”`)),
    ...new Set(warnings.map(({ code }) => paint('red', `⚠ ${code}`))),
    folded && paint('dim', FOLDS[folded]),
    note && paint('yellow', printable(`(${note})`)),
    description && printable(shortened(description, 60)),
    paint('dim', printable(place)),
  ];
  return parts.filter(Boolean).join('  ');
}

export function isCutShort(root: Reason): boolean {
  return allReasons(root).some(({ kind, folded }) => kind === 'omitted' || folded === 'beyond');
}
