import { type Contents, curveOf, type Evaluation, type ProgramView } from '@tame/compiler';
import type { Rater } from '../raters.ts';
import { counted } from '../words.ts';
import { type Draft, omitted } from './reason.ts';

const MOST_ROWS = 4;

/** The rows that a query or a lookup used, as they are written, and the curve that they are on. */
export function tablePartsOf(
  evaluation: Evaluation,
  contents: Contents,
  { view, rater }: { view: ProgramView; rater: Rater },
  isComplete: boolean,
): { rows: Draft[]; curve?: Draft['curve'] } {
  const { term } = evaluation;
  const table = 'conditions' in term ? view.writtenTables().get(term.rows) : undefined;
  if (!('conditions' in term) || !table) return { rows: [] };
  const { file, sheet, columns } = table;
  const definition = view.find(term.table);
  const name = term.kind === 'lookup' && definition?.kind === 'table' ? definition.title : term.table;
  const numbers = term.kind === 'query' ? (rater.consts[term.table] as number[][]) : undefined;

  const shown = isComplete ? contents.rows : contents.rows.slice(0, MOST_ROWS);
  const rows = shown.map((position): Draft => {
    const { line, cells } = table.rowAt(position);
    const note = cells.flatMap((cell, i) => (cell === '' ? [] : `${columns[i] || `[${i}]`} ${cell}`)).join(', ');
    return {
      kind: 'row',
      label: `row ${position + 1} of ${name}`,
      value: numbers?.[position] ?? cells,
      note,
      file,
      sheet,
      line,
    };
  });
  if (shown.length < contents.rows.length) rows.push(omitted(counted(contents.rows.length - shown.length, 'more row')));
  const isDefault = term.kind === 'lookup' && contents.parts.some((part) => part.term === term.operands?.[0]);
  const lack = rows.length === 0 ? `no row of ${name} matches` : isDefault && 'no cell of it has a value for the quote';
  if (lack)
    rows.push({ kind: 'row', label: lack, note: isDefault ? 'so the default applies' : undefined, file, sheet });
  return { rows, curve: curveOf(evaluation, contents, rater.consts) };
}
