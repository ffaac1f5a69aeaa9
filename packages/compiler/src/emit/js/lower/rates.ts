import type { Rate } from '../../../asg/definition.ts';
import type { Sym } from '../../../symbols/symbol.ts';
import { mapped } from '../../../util/collections.ts';
import {
  assign,
  type Code,
  helper,
  js,
  lengthOf,
  list,
  local,
  maskOf,
  number,
  numeric,
  operation,
  Slot,
  sequence,
  toNumber,
} from '../code.ts';
import { type Condition, type Lowered, type Statement, statement } from '../statement.ts';
import { isHeldAsMask, variableOf } from '../syntax.ts';
import { lower, lowerLoop } from './expressions.ts';
import { globalValue, holds, Names, variable } from './names.ts';

export function lowerRate(rate: Rate): Lowered {
  const { symbol, body, generators } = rate;
  const names = new Names();
  const matchVector = ownMatchVector(rate);
  const held = Object.assign(new Slot(), { depth: 1 });
  if (matchVector) names.matchVector = () => (maskOf(matchVector) ? matchVectorOf(rate) : local(held));

  // A generator is empty unless its loop runs, which only the body's own loop is sure to. Skipped, that gives zeros.
  const loop = body?.kind === 'loop' ? body : undefined;
  const terms = loop?.generator;
  const zeros = loop && terms && helper('zeroVector', lengthOf(names.value(loop.over.target)));
  let statements: Statement[];
  if (zeros && loop.operator === 'sum') {
    // The total is a statement of its own, as often nothing but `vars` needs it.
    const others = generators.filter((generator) => generator !== terms);
    statements = [
      statement(variableOf(terms), generators, lowerLoop(loop, names), conditionOf(rate, zeros)),
      statement(
        variableOf(symbol),
        [symbol],
        numeric(helper('totalOf', variable(terms))),
        conditionOf(rate, number(0)),
      ),
    ];
    statements[0]?.before.push(...others.map(emptied));
  } else {
    const value = body ? numeric(helper('round8', toNumber(lower(body, names)))) : number(0);
    const skipped = zeros ? sequence([assign(variable(terms), zeros)], number(0)) : number(0);
    statements = [statement(variableOf(symbol), [...generators, symbol], value, conditionOf(rate, skipped))];
    statements[0]?.before.push(...generators.map(emptied));
  }
  if (matchVector && held.isRead) statements[0]?.before.unshift(assign(held, matchVector));
  return { definition: rate, statements, matchVector };
}

function emptied(generator: Sym): Code {
  return assign(variable(generator), list([]));
}

function conditionOf({ classes, excluded, isGentle }: Rate, otherwise: Code): Condition | undefined {
  const tests = mapped(classes, holds);
  if (!isGentle) for (const symbol of excluded) tests.push(js`!${holds(symbol)}`);
  return tests.length === 0 ? undefined : { test: operation('&&', tests), otherwise, gate: classes[0] };
}

/** What a rate sets `_CMATCH_` to. One without classes leaves it as it is. */
export function ownMatchVector(rate: Rate): Code | undefined {
  return rate.classes.length + rate.excluded.length > 0 ? matchVectorOf(rate) : undefined;
}

function matchVectorOf({ classes, excluded }: Rate): Code {
  const all = classes.concat(excluded);
  const only = all.length === 1 ? classes[0] : undefined;
  if (all.every(({ realDim, isExtern }) => realDim === 0 && !isExtern)) return list([]);
  if (only && isHeldAsMask(only)) return globalValue(only);
  const values = (symbols: readonly Sym[]): Code =>
    list(mapped(symbols, (symbol) => (symbol.yields === undefined ? js`null` : globalValue(symbol))));
  return helper('matchVector', values(classes), values(excluded));
}
