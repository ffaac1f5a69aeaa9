import type { Lookup } from '../../asg/expression.ts';
import type { KeyShape } from '../../asg/lookups/shape.ts';
import { findColumns } from '../../data/columns.ts';
import { Reporter } from '../../data/reporter.ts';
import { lookups } from '../../diagnostics/catalogue/lookups.ts';
import { type Problem, Sink } from '../../diagnostics/sink.ts';
import type { Sheet } from '../../nir/sheet.ts';
import { placeInProject } from '../../source/source.ts';
import { getOrCreate, isDefined } from '../../util/collections.ts';
import type { BoundKey, BoundLookup } from './bound.ts';
import { ColumnReader } from './columns.ts';
import { type Find, type KeyType, keyTypeOf } from './key-type.ts';

/** Columns as they were read, by sheet and then by what was asked of them. */
export type ColumnCache = WeakMap<Sheet, Map<string, { readonly value: unknown; readonly problems: Problem[] }>>;

const DATE = /\d{4}-\d\d-\d\d/;

/** Binds a lookup to the cells of its table. There is no result after an error. */
export function bindLookup(lookup: Lookup, find: Find, cache: ColumnCache, sink: Sink): BoundLookup | undefined {
  const { shape, node, keyNodes } = lookup;
  const { field, resultType, none } = shape;
  const sources = [...shape.keys.map(({ source }) => source), typeof field === 'string' ? undefined : field.source];
  const types = [...sources, resultType === undefined ? undefined : { type: resultType }].map((source) =>
    keyTypeOf(source, find),
  );
  if (!types.every(isDefined)) return undefined;
  const [headingType, valueType] = types.slice(-2) as [KeyType, KeyType];

  const table = find(shape.table)?.definition;
  const keyNames = shape.keys.map(({ column, highColumn }) => [column, highColumn].filter(isDefined));
  const names = typeof field === 'string' ? [...keyNames.flat(), field] : keyNames.flat();
  const found = findColumns(table?.kind === 'const' ? table.table : undefined, shape.tableName, shape.sheet, names);
  if ('message' in found) {
    sink.report(found.message, keyNodes[keyNames.findIndex((own) => own.includes(found.column ?? ''))] ?? node);
    return undefined;
  }

  const { sheet, positions } = found;
  const errorsBefore = sink.errorCount;
  const hasFailed = (): boolean => sink.errorCount > errorsBefore;
  const tell = (problems: readonly Problem[]): void => {
    const note = { place: placeInProject(node), text: 'read by this lookup' };
    for (const problem of problems) sink.add({ ...problem, notes: [...problem.notes, note] });
  };
  const read = <T>(what: unknown[], type: KeyType, use: (reader: ColumnReader, id: string) => T): T => {
    const id = JSON.stringify([...what, type.id]);
    const { value, problems } = getOrCreate(
      getOrCreate(cache, sheet, () => new Map()),
      id,
      () => {
        const own = new Sink();
        const reporter = new Reporter(own);
        const made = use(new ColumnReader(sheet, type.enum, reporter), id);
        reporter.finish();
        return { value: made, problems: own.problems };
      },
    );
    tell(problems);
    return value as T;
  };

  const grid =
    typeof field === 'string'
      ? undefined
      : read(['headings', positions], headingType, (reader, id) =>
          headingsOf(sheet, positions, headingType, reader, id),
        );
  if (grid?.columns.length === 0 && !hasFailed()) sink.report(lookups.noHeadings(shape.tableName), node);
  const resultColumns = grid?.columns ?? positions.slice(-1);
  tell(sheet.problemsOf([...new Set([...positions, ...resultColumns])]));
  if (hasFailed()) return undefined;

  const keys = shape.keys.map((key, i) => {
    const columns = (keyNames[i] as string[]).map((name) => positions[names.indexOf(name)] as number);
    const type = types[i] as KeyType;
    return read([key.form, columns], type, (reader, id) => keyOf(key, sheet, columns, type, reader, id));
  });
  const results = resultColumns.map((column) =>
    read(['results', column, none], valueType, (reader) => ({ column, cells: reader.results(column, none) })),
  );
  return hasFailed() ? undefined : { shape, sheet, keys, headings: grid?.key, results };
}

function keyOf(
  { form }: KeyShape,
  sheet: Sheet,
  columns: readonly number[],
  type: KeyType,
  reader: ColumnReader,
  id: string,
): BoundKey {
  const [column = 0, highColumn] = columns;
  const isDate = !type.enum && sheet.rows.slice(0, 5).some(({ cells }) => DATE.test(cells[column]?.text ?? ''));
  const common = { id, form, columns, type, isDate };
  if (form !== 'match') return { ...common, ...reader.bounds(column) };
  return { ...common, ...(highColumn === undefined ? reader.keys(column) : reader.bands(column, highColumn)) };
}

function headingsOf(
  { header }: Sheet,
  taken: readonly number[],
  type: KeyType,
  reader: ColumnReader,
  id: string,
): { columns: number[]; key: BoundKey } {
  const { columns, cells } = reader.headings(taken);
  const isDate = !type.enum && columns.some((column) => DATE.test(header[column]?.text ?? ''));
  return { columns, key: { id, form: 'match', columns: [], type, isDate, ...cells } };
}
