import { type Contents, curveOf, type Evaluation, type ProgramView, type TermOf } from '@tame/compiler';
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
  if (rows.length === 0)
    rows.push({ kind: 'row', label: `no row of ${name} matches`, note: afterMiss(term), file, sheet });
  return { rows, curve: curveOf(evaluation, contents, rater.consts) };
}

function afterMiss(term: TermOf<'query' | 'lookup'>): string | undefined {
  return term.kind === 'lookup' && term.operands ? 'so the default applies' : undefined;
}
