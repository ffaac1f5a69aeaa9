import type { Definition, Func, Param } from '../../../asg/definition.ts';
import { type Code, helper, js, number, Slot, string, verbatim } from '../code.ts';
import { type Lowered, statement } from '../statement.ts';
import { propertyAccess, variableOf } from '../syntax.ts';
import { lowerClass } from './classes.ts';
import { lower } from './expressions.ts';
import { Names } from './names.ts';
import { lowerRate } from './rates.ts';

/** What a rater evaluates for a definition. Constants, types and maps have only declarations. */
export function lowerDefinition(definition: Definition): Lowered {
  switch (definition.kind) {
    case 'param':
      return {
        definition,
        statements: [statement(variableOf(definition.symbol), [definition.symbol], coerced(definition))],
      };
    case 'rate':
      return lowerRate(definition);
    case 'class':
      return { definition, statements: [lowerClass(definition)] };
    case 'func':
      return lowerFunction(definition);
    case 'const':
    case 'type':
    case 'map-entry':
    case 'worksheet':
      return { definition, statements: [] };
  }
}

function coerced({ symbol: { name, dim }, default: fallback }: Param): Code {
  const given =
    name in Object.prototype
      ? helper('inheritedInput', js`input`, string(name))
      : verbatim(`input${propertyAccess(name)}`);
  return helper(dim === 2 ? 'matrixParam' : dim === 1 ? 'vectorParam' : 'scalarParam', given, number(fallback));
}

function lowerFunction(definition: Func): Lowered {
  const names = new Names(definition.params);
  const params = definition.params.map((param) => names.bind(param, new Slot()));
  return { definition, statements: [], function: { params, body: lower(definition.body, names) } };
}
