import type { Program } from '../link/program.ts';
import { CMATCH, type PackageId, type Sym, type SymbolType } from '../symbols/symbol.ts';
import { NAMESPACE } from '../xir/element.ts';
import { writeCheckPolicy } from './js/checks.ts';
import type { Fragment } from './js/fragment.ts';
import { classOf, temporariesOf } from './js/line.ts';
import { declareLookups } from './js/lookups/declarations.ts';
import { holds } from './js/lower/names.ts';
import { classNameOf, describeParam, fieldsReadBy, handedOut, writeConstantValue } from './js/metadata.ts';
import { declareTable, helperCode, helpersOf, Parts } from './js/parts.ts';
import type { Needs } from './js/print/needs.ts';
import { declareTemporaries, Printer } from './js/print/printer.ts';
import { dataLiteral, MATCH_VECTOR, propertyAccess, variableOf } from './js/syntax.ts';
import { worksheetEntries } from './js/worksheet.ts';
import { escapeText, writeAttributes } from './xml.ts';

export const PREPROC_NAMESPACE = `${NAMESPACE.rater}/preproc`;

const HAS_DIM: readonly SymbolType[] = ['class', 'cgen', 'const', 'func', 'gen', 'lparam', 'param'];
const HAS_DTYPE: readonly SymbolType[] = ['const', 'func', 'gen', 'lparam', 'param', 'rate', 'type'];
const DTYPES = ['boolean', 'integer', 'float', 'empty'];

/** `../` once for each folder in a package's name. */
export function rootPathOf({ name }: PackageId): string {
  return '../'.repeat(name.split('/').length - 1);
}

/** The linked executable, whose fragments run inside the wrapper of the reference's `standalone` step. */
export function emitXmle(program: Program): string {
  const parts = new Parts(program);
  declareLookups(program, parts.needs);
  const exec = writeExec(program, parts);
  const name = `/${program.entry.name}`;
  const root = {
    xmlns: NAMESPACE.rater,
    'xmlns:preproc': PREPROC_NAMESPACE,
    'xmlns:l': `${NAMESPACE.rater}/linker`,
    title: name,
    program: 'true',
    name,
    __rootpath: rootPathOf(program.entry),
  };
  const sections = {
    dep: program.units.map(({ symbol }) => writeSymbol(symbol, program)).join(''),
    'map-from': fieldsReadBy(parts.inputMap)
      .map((field) => `<l:from${writeAttributes([['name', field]])}/>`)
      .join(''),
    'map-exec': escapeText(writeMap(parts.inputMap)),
    'retmap-exec': escapeText(writeMap(parts.returnMap, 'var constants=rater.consts;')),
    static: escapeText(writeStatic(program, parts)),
    exec: escapeText(exec),
  };
  const children = Object.entries(sections).map(([tag, content]) => `<l:${tag}>${content}</l:${tag}>`);
  return `<package${writeAttributes(Object.entries(root))}>${children.join('')}</package>`;
}

function writeSymbol(symbol: Sym, program: Program): string {
  const { type, owner } = symbol;
  const definition = program.find(
    type === 'cgen' ? (program.find(symbol.key)?.dependencies[0] ?? '') : symbol.key,
  )?.definition;
  const related = definition?.kind === 'class' ? definition : undefined;
  const dtype = DTYPES.find((known) => known === symbol.dtype) ?? program.find(symbol.dtype ?? '')?.symbol.dtype;
  const attributes = {
    type,
    dim: HAS_DIM.includes(type) ? String(symbol.dim) : undefined,
    dtype: HAS_DTYPE.includes(type) ? (dtype ?? symbol.dtype) : undefined,
    name: program.nameOf(symbol),
    'preproc:generated': symbol.isGenerated ? 'true' : undefined,
    src: owner.file === program.entry.file ? undefined : `${rootPathOf(program.entry)}/${owner.name}`,
    parent: type === 'cgen' && related ? program.nameOf(related.symbol) : symbol.parent,
    yields: type === 'class' && related ? program.nameOf(related.value) : undefined,
    desc: symbol.desc,
  };
  return `<preproc:sym${writeAttributes(Object.entries(attributes))}/>`;
}

/** A map runs outside the closure, so it brings its own helpers. */
function writeMap(entries: readonly Fragment[], start = ''): string {
  const code = entries.map(({ declaration }) => declaration).join('');
  return code && helperCode(helpersOf(entries)) + start + code;
}

function writeStatic(program: Program, parts: Parts): string {
  const { needs } = parts;
  const variables = [...parts.schedule.variables(), MATCH_VECTOR];
  const fragments = parts.all.map((part) => {
    if (part.definition.kind === 'map-entry') return '';
    const declaration = part.table
      ? declareTable(part.definition.symbol, part.table.literal)
      : (part.declaration ?? '');
    return declaration + publishDeclaration(part, program, needs);
  });
  return `${helperCode(needs.helpers)}var ${variables};${fragments.join('')}${[...needs.shared.values()].map(({ code }) => code).join('')}`;
}

/** Makes a declaration known under the names that the wrapper has for it. */
function publishDeclaration({ definition }: Fragment, { worksheet }: Program, needs: Needs): string {
  const { symbol } = definition;
  const store = (object: string, value: string): string =>
    `${needs.call('setOwn', object, dataLiteral(symbol.name), value)};`;
  switch (definition.kind) {
    case 'param':
      return store('P', describeParam(definition));
    case 'const':
      return store(
        'C',
        symbol.name === CMATCH
          ? '[0]'
          : typeof definition.value === 'object'
            ? needs.call('copied', writeConstantValue(definition, needs))
            : writeConstantValue(definition, needs),
      );
    case 'type': {
      const values = Object.fromEntries((definition.values ?? []).map((value) => [value, 1]));
      return store('types', dataLiteral({ type: symbol.dtype, values }));
    }
    case 'func': {
      const params = definition.params.map((_, i) => `p${i}`);
      return `function func_${variableOf(symbol).slice(1)}(${['args', ...params]}){return ${variableOf(symbol)}(${params})}`;
    }
    case 'worksheet':
      return worksheet
        ? `rater.worksheet=${needs.call('blankWorksheet', dataLiteral(worksheetEntries(worksheet)))};`
        : '';
    default:
      return '';
  }
}

function writeExec(program: Program, parts: Parts): string {
  const { needs } = parts;
  const store = (object: string, name: string, value: string): string =>
    name === '__proto__'
      ? `${needs.call('setOwn', object, dataLiteral(name), value)};`
      : `${object}${propertyAccess(name)}=${value};`;
  const fragments = parts.schedule.lines.map((line) => {
    const values = line.sets.map((value) => store('A', program.nameOf(value), handedOut(value, needs))).join('');
    const symbol = classOf(line);
    const decision = symbol ? store('c', classNameOf(symbol, program), new Printer(needs).print(holds(symbol))) : '';
    return line.code + values + decision;
  });
  const code = `var input=arglist,canTerminate=_canterm;${declareTemporaries(temporariesOf(parts.schedule.lines))}${MATCH_VECTOR}=[0];${fragments.join('')}`;
  if (!parts.reports) return code;
  // A lookup may miss. The wrapper makes the result, so the misses of a declined quote are listed nowhere.
  const policy = needs.shareValue(writeCheckPolicy(program, parts, {}));
  return `${needs.call('startChecks', policy)};${code}${needs.call('concludeChecks', '{classes:c}', policy, 'canTerminate')};`;
}
