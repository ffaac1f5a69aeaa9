import { isGlobal, type Local } from '../../../asg/expression.ts';
import { dimensionOf, valueOfConstant } from '../../../asg/shapes.ts';
import { CMATCH, type Sym } from '../../../symbols/symbol.ts';
import { type Code, helper, js, local, make, number, type Slot, UNKNOWN } from '../code.ts';
import { isHeldAsMask, variableOf } from '../syntax.ts';

/** What the names in one definition stand for. */
export class Names {
  /** In a rate with classes: its own `_CMATCH_`. */
  matchVector: (() => Code) | undefined = undefined;
  /** In a function: its params. */
  readonly params: readonly Local[];
  readonly #slots = new Map<Local, Slot>();

  constructor(params: readonly Local[] = []) {
    this.params = params;
  }

  bind(name: Local, slot: Slot): Slot {
    this.#slots.set(name, slot);
    return slot;
  }

  slotOf(name: Local): Slot | undefined {
    return this.#slots.get(name);
  }

  /** The whole value of a name. */
  value(name: Sym | Local): Code {
    if (isGlobal(name)) return name.name === CMATCH && this.matchVector ? this.matchVector() : globalValue(name);
    const slot = this.#slots.get(name);
    return slot ? local(slot) : number(0);
  }
}

export function globalValue(symbol: Sym): Code {
  if (isHeldAsMask(symbol)) return make('helper', 'cellsOfMask', [variable(symbol)], 1);
  if (symbol.type !== 'const' || symbol.name === CMATCH) return variable(symbol);
  const scalar = valueOfConstant(symbol);
  if (scalar !== undefined) return number(scalar);
  if (symbol.dim < 2) return make('constant', variableOf(symbol), [], symbol.dim);
  return make('helper', 'rowsOf', [constant(symbol)], 2);
}

/** A table, an enum or a function, as it is declared. */
export function constant(symbol: Sym): Code {
  return make('constant', variableOf(symbol), []);
}

export function variable(symbol: Sym): Code {
  return make('variable', { name: variableOf(symbol), mayHoldNaN: symbol.type === 'gen' }, [], depthOf(symbol));
}

function depthOf(symbol: Sym): number {
  if (symbol.type === 'gen') return symbol.holdsNumbers ? 1 : UNKNOWN;
  if (isHeldAsMask(symbol)) return UNKNOWN;
  // The cells of a matrix param are as they were given, and an extern class value may be overstated.
  const isDoubtful =
    symbol.type === 'param' ? symbol.dim === 2 : symbol.isExtern && symbol.dim > 0 && symbol.type !== 'const';
  return isDoubtful ? UNKNOWN : dimensionOf(symbol);
}

/** Whether a class holds at any index, as a condition. */
export function holds(symbol: Sym): Code {
  if (symbol.realDim === 0 && !symbol.isExtern) return js`(${variable(symbol)}===1)`;
  return helper(isHeldAsMask(symbol) ? 'maskHolds' : 'classHolds', variable(symbol));
}
