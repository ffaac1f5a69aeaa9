import type { Constant, Func } from '../../../asg/definition.ts';
import { Grid } from '../../../nir/grid.ts';
import { CMATCH } from '../../../symbols/symbol.ts';
import { once } from '../../../util/collections.ts';
import { digest } from '../../../util/digest.ts';
import { checkedParamOf, siteOf } from '../sites.ts';
import type { Lowered } from '../statement.ts';
import { dataLiteral, numbersLiteral, PURE, variableOf } from '../syntax.ts';
import { packTable } from '../tables.ts';
import { printMapEntry } from './maps.ts';
import type { Needs } from './needs.ts';
import { declareTemporaries, Printer } from './printer.ts';

/** The data of a large table, which a bundler can hold in a module of its own so that raters share it. */
export interface TableData {
  /** Follows from the content. It has only letters and digits. */
  readonly id: string;
  /** A JavaScript expression. */
  readonly literal: string;
}

/** What a definition puts at the top level, or for a map entry into its map. A large table gives only its data. */
export function printDeclaration(lowered: Lowered, needs: Needs): string | TableData | undefined {
  const { definition } = lowered;
  switch (definition.kind) {
    case 'param': {
      const { symbol } = definition;
      if (!lowered.isCheckedParam) return undefined;
      const site = symbol.node.source.isLibrary ? undefined : siteOf(symbol.node, symbol.name);
      return `const ${checkedParamOf(symbol)}={name:${dataLiteral(symbol.name)},site:${site && dataLiteral(site)},isRequired:${!!site && !definition.hasDefault},isMissing:false};`;
    }
    case 'const':
      return printConstant(definition, needs);
    case 'type':
      return `const ${variableOf(definition.symbol)}=${PURE}${needs.call('valueSet', numbersLiteral(definition.values ?? []))};`;
    case 'func':
      return lowered.function && printFunction(definition, lowered.function, needs);
    case 'map-entry':
      return printMapEntry(definition, needs);
    default:
      return undefined;
  }
}

/** Scalars are written where they are read, and `_CMATCH_` is no true constant. */
function printConstant({ symbol, value }: Constant, needs: Needs): string | TableData | undefined {
  if (typeof value !== 'object' || symbol.name === CMATCH) return undefined;
  if (!(value instanceof Grid)) return `const ${variableOf(symbol)}=${numbersLiteral(value)};`;
  const packed = packTable(value);
  if (!packed)
    return `const ${variableOf(symbol)}=${PURE}${needs.call('tableOfRows', `[${value.rows().map(numbersLiteral)}]`)};`;

  needs.helpers.add('packedTable');
  const literal = JSON.stringify(packed);
  const id = once(() => digest(literal));
  return {
    literal,
    get id() {
      return id();
    },
  };
}

function printFunction(
  { symbol, hasTailCalls, isRecursive }: Func,
  { params, body }: NonNullable<Lowered['function']>,
  needs: Needs,
): string {
  const printer = new Printer(needs);
  const names = params.map((param, i) => printer.name(param, `p${i}`));
  const value = printer.print(body);
  const name = dataLiteral(symbol.name);
  let code = `return ${value}`;
  if (hasTailCalls)
    code = `for(var calls=0;;calls=${needs.call('countTailCall', 'calls', name)}){var again=false,value=${value};if(!again)return value}`;
  if (isRecursive) code = `try{${code}}catch(thrown){throw ${needs.call('blameRecursion', 'thrown', name)}}`;
  return `function ${variableOf(symbol)}(${names}){${declareTemporaries(printer.temporaries)}${code}}`;
}
