import { lookups } from '../diagnostics/catalogue/lookups.ts';
import { hints } from '../diagnostics/catalogue/names.ts';
import { didYouMean } from '../diagnostics/message.ts';
import type { Problem } from '../diagnostics/sink.ts';
import { closest } from '../diagnostics/suggest.ts';
import type { Place } from '../source/source.ts';
import { matrixNameIn, matrixNameOf, tableName } from './tables.ts';
import type { Visible } from './unknown.ts';

/** The report of a table that a lookup or a column's type names, and that is not visible. */
export function unknownTable(name: string, place: Place, visible: Visible): Problem {
  const known = [...visible.all()].filter((symbol) => matrixNameIn(symbol.name) === symbol.name).map(tableName);
  const help = /[./]/.test(name) ? hints.tableName() : didYouMean(name, closest(name, known));
  return { message: lookups.unknownTable(name, help), place, notes: [], wanted: matrixNameOf(name) };
}
