// A large rater works out what its return map reads on every call, so that `quote` needs no complete run.
import { splitPath } from '../../asg/maps/sources.ts';
import type { Program } from '../../link/program.ts';
import type { Sym } from '../../symbols/symbol.ts';
import { fieldsReadBy, handedOut } from './metadata.ts';
import type { Parts } from './parts.ts';
import type { Needs } from './print/needs.ts';
import { propertyKey, variableOf } from './syntax.ts';

/** The values that the return map reads, wholly or in part, by their names in `vars`. */
export function returnedValuesOf(program: Program, { returnMap, schedule }: Parts): Map<string, Sym> {
  const values = new Map<string, Sym>();
  for (const field of fieldsReadBy(returnMap)) {
    const [name = ''] = splitPath(field);
    const symbol = program.find(name)?.symbol;
    const line = symbol && schedule.lines[schedule.positionOf(variableOf(symbol))];
    if (symbol && line?.sets.includes(symbol)) values.set(name, symbol);
  }
  return values;
}

/** `returnedVars()` gives those values of the latest call. A param is copied, since a later run may start from it. */
export function writeReturnedVars(values: ReadonlyMap<string, Sym>, needs: Needs): string {
  const entries = [...values].map(([name, symbol]) => {
    const value = symbol.type === 'param' ? needs.call('copied', variableOf(symbol)) : handedOut(symbol, needs);
    return `${propertyKey(name)}:${value}`;
  });
  return `function returnedVars(){return {${entries}}}`;
}
