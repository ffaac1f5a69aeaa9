import { hints, names, type Sought } from '../diagnostics/catalogue/names.ts';
import { templates } from '../diagnostics/catalogue/templates.ts';
import { didYouMean, type Help } from '../diagnostics/message.ts';
import type { Problem } from '../diagnostics/sink.ts';
import { closest } from '../diagnostics/suggest.ts';
import { parseNumeral } from '../nir/numeral.ts';
import { type Place, placeInProject } from '../source/source.ts';
import { CLASS_PREFIX, isValue, type Sym } from './symbol.ts';
import { columnsAmong, matrixNameIn, tableName } from './tables.ts';

/** The symbols that a package can name. */
export interface Visible {
  find(name: string): Sym | undefined;
  all(): Iterable<Sym>;
}

const IS_CANDIDATE: Record<Sought, (symbol: Sym) => boolean> = {
  value: isValue,
  class: ({ type }) => type === 'class',
  type: ({ type }) => type === 'type',
  function: ({ type }) => type === 'func',
  template: ({ type }) => type === 'tpl',
};

export function holdsParam(text: string): boolean {
  return /@[^@]+@/.test(text);
}

export function symbolName(sought: Sought, name: string): string {
  return sought === 'class' ? CLASS_PREFIX + name : name;
}

/** The report of a name that is not visible, with a guess at what was meant. */
export function unknownName(
  sought: Sought,
  name: string,
  place: Place,
  visible: Visible,
  locals: readonly string[] = [],
): Problem {
  if (holdsParam(name)) return { message: templates.unsetParam(name, `the name of a ${sought}`), place, notes: [] };
  const confusion = confusionHint(sought, name, visible);
  const help = confusion ?? tableHint(name, place, visible) ?? spellingHint(sought, name, visible, locals, place);
  return {
    message: names.unknown(sought, name, help),
    place,
    notes: [],
    ...(!confusion && { wanted: symbolName(sought, name) }),
  };
}

/** The library's queries make the names of constants from a table and a column, which is all that the user wrote. */
function tableHint(name: string, place: Place, visible: Visible): Help | undefined {
  const table = place.source.isLibrary ? matrixNameIn(name) : undefined;
  if (table === undefined) return undefined;
  const matrix = visible.find(table);
  const columns = columnsAmong(visible.all());
  if (!matrix) {
    const written = tableName({ name: table });
    return /[./]/.test(table)
      ? hints.tableName()
      : didYouMean(written, closest(written, [...columns.keys()].map(tableName)));
  }
  const known = (columns.get(matrix) ?? []).map(({ name }) => name.toLowerCase());
  const replaces = name.slice(table.length + 1);
  const similar = closest(replaces, known);
  return similar ? { help: hints.columns(known), fix: { name: similar, replaces } } : hints.columns(known);
}

function confusionHint(sought: Sought, name: string, visible: Visible): string | undefined {
  if (sought === 'class') {
    const value = visible.find(name);
    return value?.type === 'cgen' && value.parent
      ? hints.className(value.parent.slice(CLASS_PREFIX.length))
      : undefined;
  }
  if (sought !== 'value') return undefined;
  const yields = visible.find(CLASS_PREFIX + name)?.yields;
  if (yields) return hints.classValue(yields);
  return parseNumeral(name) === undefined ? undefined : hints.literal(name);
}

function spellingHint(
  sought: Sought,
  name: string,
  visible: Visible,
  locals: readonly string[],
  place: Place,
): Help | undefined {
  const candidates = [...locals];
  for (const symbol of visible.all()) if (IS_CANDIDATE[sought](symbol)) candidates.push(symbol.bareName);
  const similar = closest(name, candidates);
  if (similar === undefined) return sought === 'type' ? hints.types() : undefined;
  const path = locals.includes(similar) ? undefined : visible.find(symbolName(sought, similar))?.owner.path;
  return didYouMean(name, similar, path === placeInProject(place).source.path ? undefined : path);
}
