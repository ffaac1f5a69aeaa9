import { printable } from '@tame/compiler';
import { counted, inFigures, shortened } from '../words.ts';
import { type Counted, isCovered } from './coverage.ts';

const MOST_LISTED = 50;

const KINDS = [
  { kind: 'class', key: 'classes', covered: 'classes seen both ways', missed: 'Classes never seen both ways' },
  { kind: 'rate', key: 'rates', covered: 'rates above 0', missed: 'Rates never above 0' },
  { kind: 'case', key: 'cases', covered: 'cases taken', missed: 'Cases never taken' },
  { kind: 'row', key: 'rows', covered: 'table rows used', missed: 'Table rows never used' },
] as const;

function never({ kind, holds, fails }: Counted): string | undefined {
  return kind !== 'class' ? undefined : holds > 0 ? 'fails' : fails > 0 ? 'holds' : 'evaluated';
}

/** For `--json`. */
export function coverageAsData(items: readonly Counted[]): object {
  const entries = KINDS.map(({ kind, key }) => {
    const own = items.filter((item) => item.kind === kind);
    const missed = own.filter((item) => !isCovered(item));
    const listed = missed.map((item) => ({
      name: item.name,
      file: item.file,
      sheet: item.sheet,
      line: item.line,
      never: never(item),
    }));
    return [key, { total: own.length, covered: own.length - missed.length, missed: listed }];
  });
  return Object.fromEntries(entries);
}

export function writeCoverage(items: readonly Counted[]): string {
  const groups = KINDS.map((each) => ({ ...each, own: items.filter(({ kind }) => kind === each.kind) }));
  const lists = groups.flatMap(({ own, missed }) => {
    const runs = runsOf(own);
    const more = runs.slice(MOST_LISTED).flat().length;
    const lines = [
      ...runs.slice(0, MOST_LISTED).map(writeRun),
      ...(more > 0 ? [`and ${inFigures(more)} more, which --lcov has`] : []),
    ];
    return lines.length > 0 ? [missed, ...lines.map((line) => `  ${line}`), ''] : [];
  });
  const totals = groups.flatMap(({ own, covered }) =>
    own.length > 0 ? `  ${inFigures(own.filter(isCovered).length)} of ${inFigures(own.length)} ${covered}` : [],
  );
  return [...lists, 'Coverage', ...totals].join('\n');
}

/** What was missed. More than three rows of a table in a row are one entry. */
function runsOf(items: readonly Counted[]): Counted[][] {
  const runs: Counted[][] = [];
  for (const [i, item] of items.entries()) {
    if (isCovered(item)) continue;
    const run = runs.at(-1);
    const last = run?.at(-1);
    const goesOn =
      item.kind === 'row' && last === items[i - 1] && last?.file === item.file && last.sheet === item.sheet;
    if (goesOn) run?.push(item);
    else runs.push([item]);
  }
  return runs.flatMap((run) => (run.length > 3 ? [run] : run.map((item) => [item])));
}

function writeRun(run: readonly Counted[]): string {
  const [first, last] = [run[0] as Counted, run.at(-1) as Counted];
  const place = `${first.file}${first.sheet ? ` (${first.sheet})` : ''}:${first.line}`;
  if (run.length > 1) return printable(`${place}-${last.line}  ${counted(run.length, 'row')}`);
  const way = never(first);
  const note = way && (way === 'evaluated' ? ' is never evaluated' : ` never ${way}`);
  return printable(`${place}  ${first.kind === 'case' ? 'in ' : ''}${shortened(first.name, 100)}${note ?? ''}`);
}
