import type { HelperName, PackedColumn } from '@tame/runtime';
import type { Class, Constant, Definition, Func, Param, Unit } from '../../asg/definition.ts';
import { Grid } from '../../nir/grid.ts';
import { CMATCH, type Sym } from '../../symbols/symbol.ts';
import { compact, getOrCreate, listOf, NONE, once } from '../../util/collections.ts';
import { digest } from '../../util/digest.ts';
import { collapseSpace } from '../../xir/element.ts';
import { ClassWriter, writeHolds } from './classes.ts';
import { ExpressionWriter } from './expressions.ts';
import { Frame, Needs, type Shared, type Style } from './frame.ts';
import { writeMapEntry } from './maps.ts';
import { writeRate } from './rates.ts';
import { derivedStatement, makeStatement, type Statement } from './statement.ts';
import { dataLiteral, MATCH_VECTOR, numbersLiteral, PURE, propertyAccess, variableOf } from './syntax.ts';
import { packTable } from './tables.ts';

/** The data of a large table, which a bundler can hold in a module of its own so that raters share it. */
export interface TableData {
  /** Follows from the content. It has only letters and digits. */
  readonly id: string;
  /** A JavaScript expression. */
  readonly literal: string;
}

/** The JavaScript of one definition. In one style it is the same in every program that links the definition. */
export interface Fragment {
  readonly definition: Definition;
  /** What stands at the top level. */
  readonly declaration: string | undefined;
  /** In place of a declaration. */
  readonly table: TableData | undefined;
  /** What runs on each call, or for a map entry when the map does. */
  readonly statements: readonly Statement[];
  /** What a rate with predicates makes `_CMATCH_`. */
  readonly matchVector: string | undefined;
  readonly readsStrayMatchVector: boolean;
  /** What it needs from the module around it: see `Needs`. */
  readonly helpers: readonly HelperName[];
  readonly shared: readonly Shared[];
  readonly pinned: readonly string[];
}

const caches: Record<Style, WeakMap<Unit, Fragment>> = {
  inline: new WeakMap(),
  compact: new WeakMap(),
  debug: new WeakMap(),
};

/** Fragments are written when first linked and then kept, so dead code costs nothing and relinking is a join. */
export function fragmentOf(unit: Unit, definition: Definition, style: Style): Fragment {
  return getOrCreate(caches[style], unit, () => {
    const frame = new Frame(new Needs(), style, definition.kind === 'func');
    const { declaration, table, statements = NONE, matchVector } = writeParts(definition, unit, frame);
    const { helpers, shared, pinned } = frame.needs;
    return {
      definition,
      declaration,
      table,
      statements,
      matchVector,
      readsStrayMatchVector: frame.reads.has(MATCH_VECTOR) || pinned.has(MATCH_VECTOR),
      helpers: listOf(helpers),
      shared: shared.size === 0 ? NONE : [...shared.values()],
      pinned: listOf(pinned),
    };
  });
}

function writeParts(definition: Definition, unit: Unit, frame: Frame): Partial<Fragment> {
  const { symbol } = definition;
  const setting = (sets: readonly Sym[], code: string): Partial<Fragment> => ({
    statements: [makeStatement(definition, code, sets, frame)],
  });
  switch (definition.kind) {
    case 'param':
      return setting([symbol], writeParam(definition, frame));
    case 'const':
      return writeConstant(definition, frame);
    case 'type':
      return {
        declaration: `const ${variableOf(symbol)}=${PURE}${frame.call('valueSet', numbersLiteral(definition.values ?? []))};`,
      };
    case 'func':
      return { declaration: writeFunction(definition, frame) };
    case 'rate':
      return writeRate(definition, unit.dependencies.includes(CMATCH), frame);
    case 'class':
      return { statements: writeClass(definition, frame) };
    case 'map-entry':
      return setting(NONE, writeMapEntry(definition, frame));
    case 'worksheet':
      return {};
  }
}

function writeParam({ symbol, default: fallback }: Param, frame: Frame): string {
  const { name, dim } = symbol;
  const input =
    name in Object.prototype
      ? frame.call('inheritedInput', 'input', dataLiteral(name))
      : `input${propertyAccess(name)}`;
  return `${variableOf(symbol)}=${frame.call(dim === 2 ? 'matrixParam' : dim === 1 ? 'vectorParam' : 'scalarParam', input, String(fallback))};`;
}

/** Scalars are written where they are read, and `_CMATCH_` is no true constant. */
function writeConstant({ symbol, value }: Constant, frame: Frame): Partial<Fragment> {
  if (typeof value !== 'object' || symbol.name === CMATCH) return {};
  if (!(value instanceof Grid)) return { declaration: `const ${variableOf(symbol)}=${numbersLiteral(value)};` };
  const packed = packTable(value);
  if (packed) return { table: tableData(packed, frame) };
  return {
    declaration: `const ${variableOf(symbol)}=${PURE}${frame.call('tableOfRows', `[${value.rows().map(numbersLiteral)}]`)};`,
  };
}

function tableData(packed: readonly PackedColumn[], frame: Frame): TableData {
  frame.helper('packedTable');
  const literal = JSON.stringify(packed);
  const id = once(() => digest(literal));
  return {
    literal,
    get id() {
      return id();
    },
  };
}

function writeFunction({ symbol, params, body, hasTailCalls, isRecursive }: Func, frame: Frame): string {
  const names = params.map((param, i) => {
    frame.bind(param, `p${i}`);
    return `p${i}`;
  });
  const value = new ExpressionWriter(frame, { owner: symbol.owner, params }).value(body);
  const name = dataLiteral(symbol.name);
  let code = `return ${value}`;
  if (hasTailCalls) {
    code = `for(var calls=0;;calls=${frame.call('countTailCall', 'calls', name)}){var again=false,value=${value};if(!again)return value}`;
  }
  if (isRecursive) code = `try{${code}}catch(thrown){throw ${frame.call('blameRecursion', 'thrown', name)}}`;
  return `function ${variableOf(symbol)}(${names}){${frame.declarations()}${code}}`;
}

function writeClass(definition: Class, frame: Frame): Statement[] {
  const { symbol, value, body, copyOf, terminates } = definition;
  const writer = new ExpressionWriter(frame, { owner: symbol.owner });
  const classWriter = new ClassWriter(writer);
  const variable = variableOf(symbol);
  let code = `${variable}=${copyOf ? writer.name(copyOf) : classWriter.value(body)};`;
  if (terminates) {
    const message = dataLiteral(collapseSpace(symbol.desc ?? ''));
    const error = frame.call('declinedBy', dataLiteral(symbol.bareName), `new Error(${message})`);
    code += `if(canTerminate&&${writeHolds(symbol, variable, frame)})throw ${error};`;
  }
  const statements: Statement[] = [];
  for (const mask of classWriter.commonMasks.values()) statements.push(derivedStatement(definition, mask));
  statements.push(makeStatement(definition, code, [value], frame));
  return compact(statements);
}
