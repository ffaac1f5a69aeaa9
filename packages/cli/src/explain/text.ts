import { printable } from '@tame/compiler';
import type { Paint } from '../io/terminal.ts';
import { shortened, showValue } from '../words.ts';
import type { Reason } from './reason.ts';

const FOLDS = { elsewhere: '(explained elsewhere)', beyond: '…' };

/** An explanation as an indented tree, a node to a line. */
export function writeTree(root: Reason, paint: Paint): string {
  const lines: string[] = [];
  const write = (node: Reason, lead: string, indent: string, parentPlace: string): void => {
    const reason = joinedWithCalculation(node);
    const place = reason.file === undefined ? '' : `${reason.file}${reason.line ? `:${reason.line}` : ''}`;
    // The parts of a calculation are mostly in the file of their rate, which has just been named.
    const isNearby = reason.kind === 'calculation' && reason.file === parentPlace;
    lines.push(paint('dim', lead) + writeLine(reason, isNearby ? `:${reason.line}` : place, paint));
    const { children = [] } = reason;
    for (const [i, child] of children.entries()) {
      const isLast = i === children.length - 1;
      write(
        child,
        `${indent}${isLast ? '└─ ' : '├─ '}`,
        `${indent}${isLast ? '   ' : '│  '}`,
        reason.file ?? parentPlace,
      );
    }
  };
  write(root, '', '', '');
  return `${lines.join('\n')}\n`;
}

/** A rate that is nothing but its calculation takes one line, not two with the same value. */
function joinedWithCalculation(reason: Reason): Reason {
  const [only, more] = reason.children ?? [];
  const isWhole = reason.kind === 'rate' && only?.kind === 'calculation' && !more && only.value === reason.value;
  if (!isWhole || !only.children || only.description || reason.note) return reason;
  return { ...reason, note: [only.label, only.note].filter(Boolean).join(', '), children: only.children };
}

function writeLine({ kind, label, value, note, description, folded }: Reason, place: string, paint: Paint): string {
  const name = printable(kind === 'class' ? `class ${label}` : label);
  const isDefinition = kind === 'rate' || kind === 'class' || kind === 'param';
  const shown = value === undefined || kind === 'row' ? label : showValue(value);
  const parts = [
    `${isDefinition ? paint('bold', name) : name}${shown === label ? '' : ` = ${paint('cyan', printable(shown))}`}`,
    folded && paint('dim', FOLDS[folded]),
    note && paint('yellow', printable(`(${note})`)),
    description && printable(shortened(description, 60)),
    paint('dim', printable(place)),
  ];
  return parts.filter(Boolean).join('  ');
}

export function isCutShort({ kind, folded, children = [] }: Reason): boolean {
  return kind === 'omitted' || folded === 'beyond' || children.some(isCutShort);
}
