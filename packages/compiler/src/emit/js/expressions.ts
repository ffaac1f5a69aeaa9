import type { Call, Cases, Comparison, Expr, Let, Loop, Operator, Read } from '../../asg/expression.ts';
import { isGlobal, type Local } from '../../asg/expression.ts';
import { constantValue, valueOfConstant } from '../../asg/shapes.ts';
import { OPERATORS as OPERATORS_TABLE } from '../../nir/operators.ts';
import { CMATCH, GUIDED_FLAG, type PackageId, type Sym } from '../../symbols/symbol.ts';
import { uniqueId } from '../../symbols/unique.ts';
import { mapped } from '../../util/collections.ts';
import { foldedValue } from './folding.ts';
import type { Frame } from './frame.ts';
import { writeQuery } from './lookups.ts';
import { hasEffect, holdsNumbersAt, isNumber, isNumberVector, mayHoldNaN } from './proofs.ts';
import { variableOf } from './syntax.ts';

export const OPERATORS: Record<Operator, string> = { eq: '==', ne: '!=', lt: '<', gt: '>', lte: '<=', gte: '>=' };

/** JavaScript parsers recurse on each arm of a conditional, so long `c:cases` are cut into runs. */
const ARMS_IN_A_RUN = 50;

/** The key of an expression's values in `debug`. */
export function debugKey(owner: PackageId, expr: Expr): string {
  return uniqueId(owner, `e${expr.id}`);
}

/** What the expressions of one definition have in common. */
export interface Setting {
  readonly owner: PackageId;
  /** In a rate with predicates: what stands for its own `_CMATCH_`. */
  readonly matchVector?: Local;
  /** In a function: its params. */
  readonly params?: readonly Local[];
}

/** Writes expressions into one frame. Whatever it writes can be an operand without further brackets. */
export class ExpressionWriter {
  readonly frame: Frame;
  readonly #setting: Setting;
  /** In a kernel: its loop. */
  readonly #loop: Loop | undefined;

  constructor(frame: Frame, setting: Setting, loop?: Loop) {
    this.frame = frame;
    this.#setting = setting;
    this.#loop = loop;
  }

  value(expr: Expr): string {
    const { frame } = this;
    const folded = frame.isDebug ? undefined : foldedValue(expr);
    const code = folded === undefined ? this.#write(expr) : frame.number(folded);
    return frame.isDebug && !frame.inFunction
      ? frame.call('recorded', `"${debugKey(this.#setting.owner, expr)}"`, code)
      : code;
  }

  number(expr: Expr): string {
    return this.#isNumber(expr) ? this.value(expr) : `(+${this.value(expr)})`;
  }

  /** The whole value of a name. */
  name(target: Sym | Local): string {
    const { frame } = this;
    if (!isGlobal(target)) return frame.local(target);
    if (target.name === CMATCH)
      return this.#setting.matchVector ? frame.local(this.#setting.matchVector) : frame.variable(variableOf(target));
    if (target.type !== 'const') return frame.variable(variableOf(target));
    const scalar = valueOfConstant(target);
    if (scalar !== undefined) return frame.number(scalar);
    const variable = frame.fixed(variableOf(target));
    return target.dim === 2 ? frame.call('rowsOf', variable) : variable;
  }

  #isNumber(expr: Expr): boolean {
    return !this.frame.isDebug && isNumber(expr);
  }

  #values(exprs: readonly Expr[]): string[] {
    return mapped(exprs, (expr) => this.value(expr));
  }

  #write(expr: Expr): string {
    const { frame } = this;
    switch (expr.kind) {
      case 'literal':
        return frame.number(expr.value);
      case 'read':
        return this.#read(expr);
      case 'comparison':
        return `(${this.#comparison(expr)}?1:0)`;
      case 'guarded':
        return this.#chain('product', [expr.value, ...expr.guards]);
      case 'sum':
      case 'product':
        return this.#chain(expr.kind, expr.operands);
      case 'dot':
        return frame.call('dotProduct', `[${this.#values(expr.operands)}]`);
      case 'vector':
        return `[${this.#values(expr.operands)}]`;
      case 'operation': {
        const [left, right] = this.#values(expr.operands) as [string, string];
        if (expr.name === 'quotient' && !frame.isDebug && foldedValue(expr.operands[1] as Expr))
          return `(${left}/${right})`;
        if (expr.name !== 'cons')
          return frame.call(OPERATORS_TABLE[expr.name].helper, right ? `${left},${right}` : left);
        const tail = frame.temporary();
        return `(${tail}=${right},${frame.call('prepended', left, tail)})`;
      }
      case 'query':
        return writeQuery(expr, this);
      case 'loop':
        return this.#writeLoop(expr);
      case 'cases':
        return this.#cases(expr);
      case 'let':
        return this.#let(expr);
      case 'call':
        return this.#call(expr);
      case 'lookup':
        throw new Error('A lookup cannot be emitted.');
      case 'native':
        return frame.call(expr.name, this.#values(expr.operands).join());
    }
  }

  #read({ target, indexes, converts }: Read): string {
    const whole = this.name(target);
    const index = indexes[0];
    const isLoopIndex = index?.kind === 'read' && !isGlobal(index.target) && index.target.kind === 'index';
    if (!this.frame.isDebug && isLoopIndex && indexes.length === 1 && isNumberVector(target)) {
      // Reading past the end is what makes V8 give up on unboxed numbers.
      const position = this.value(index);
      const element = `${whole}[${position}]${mayHoldNaN(target) ? '||0' : ''}`;
      const isInRange = this.#loop?.index === index.target && this.#loop.over.target === target;
      return isInRange ? `(${element})` : `(${position}<${whole}.length?${element}:0)`;
    }
    let code = whole;
    for (const position of indexes) code = `(${code}[${this.value(position)}]||0)`;
    return converts && (this.frame.isDebug || !holdsNumbersAt(target, indexes.length)) ? `(+${code})` : code;
  }

  #chain(operator: 'sum' | 'product', operands: readonly Expr[]): string {
    if (operator === 'product') return `(${this.#values(operands).join('*')})`;
    return `(${mapped(operands, (operand) => this.number(operand)).join('+')})`;
  }

  #comparison({ operator, left, right }: Comparison): string {
    const isStrict = (operator === 'eq' || operator === 'ne') && this.#isNumber(left) && this.#isNumber(right);
    return `${this.value(left)}${OPERATORS[operator]}${isStrict ? '=' : ''}${this.value(right)}`;
  }

  #condition(guards: readonly Expr[]): string {
    if (guards.length === 0) return 'true';
    if (this.frame.isDebug || guards.slice(1).some(hasEffect)) return this.#values(guards).join('&');
    return guards
      .map((guard) => (guard.kind === 'comparison' ? this.#comparison(guard) : this.value(guard)))
      .join('&&');
  }

  #cases({ cases }: Cases): string {
    const otherwise = cases.at(-1)?.guards.length === 0 ? cases.at(-1) : undefined;
    const arms = (otherwise ? cases.slice(0, -1) : cases).map(
      ({ guards, value }) => `${this.#condition(guards)}?${this.value(value)}:`,
    );
    let runs = '';
    while (arms.length > ARMS_IN_A_RUN) runs += `(${arms.splice(0, ARMS_IN_A_RUN).join('')}null)??`;
    const chosen = `(${arms.join('')}${otherwise ? this.value(otherwise.value) : '0'})`;
    const isNeverNaN =
      !this.frame.isDebug && cases.every(({ value }) => !Number.isNaN(constantValue(value) ?? Number.NaN));
    if (isNeverNaN) return runs ? `(${runs}${chosen})` : chosen;
    return runs ? `((${runs}${chosen})||0)` : `(${chosen}||0)`;
  }

  #let({ bindings, body }: Let): string {
    const assignments = bindings.map((binding) => {
      const temporary = this.frame.temporary();
      const assignment = `${temporary}=${this.value(binding.value)},`;
      this.frame.bind(binding, temporary);
      return assignment;
    });
    return `(${assignments.join('')}${this.value(body)})`;
  }

  #call({ callee, args, reassigns }: Call): string {
    const values = args.map((arg) => (arg ? this.value(arg) : '0'));
    if (!reassigns) return `${variableOf(callee)}(${values})`;

    // A guided tail call sets the params and `again`, on which the function's body repeats.
    const params = this.#setting.params ?? [];
    const held = values.map(() => this.frame.temporary());
    const flag = held[params.findIndex(({ name }) => name === GUIDED_FLAG)];
    const assignments = params.flatMap((param, i) => (reassigns[i] ? `${this.frame.local(param)}=${held[i]},` : []));
    const evaluated = values.map((value, i) => `${held[i]}=${value},`).join('');
    return `(${evaluated}${flag}?(${assignments.join('')}again=true,0):${variableOf(callee)}(${held}))`;
  }

  /** The call of a loop's kernel. It gives the terms if the loop has a generator, and else the total. */
  loopKernel(loop: Loop, writePrelude?: (inner: Frame, over: string) => string): string {
    return this.frame.kernel((inner) => {
      const writer = new ExpressionWriter(inner, this.#setting, loop);
      const over = writer.name(loop.over.target);
      const start = `${writePrelude?.(inner, over) ?? ''}const n=(${over}).length||0;`;
      inner.bind(loop.index, 'i');
      const term = writer.#term(loop, over);
      if (loop.generator)
        return `${start}const terms=${loop.roundsTerms ? inner.call('newVector', 'n') : 'new Array(n)'};for(let i=0;i<n;i++)terms[i]=${term};return terms`;
      const initial = loop.operator === 'sum' ? '0' : '1';
      const step = loop.operator === 'sum' ? '+=+' : '*=';
      return `${start}let total=${initial};for(let i=0;i<n;i++)total${step}${term};return total`;
    });
  }

  #writeLoop(loop: Loop): string {
    const { operator, generator } = loop;
    if (!generator) return this.loopKernel(loop);
    const terms = `${this.frame.target(variableOf(generator))}=${this.loopKernel(loop)}`;
    return this.frame.call(operator === 'sum' ? 'sumOfTerms' : 'productOfTerms', terms);
  }

  #term({ operator, operands, roundsTerms }: Loop, over: string): string {
    const { 0: only, 1: second } = operands;
    if (!roundsTerms && !second) return only ? this.value(only) : `${over}[i]`;
    const number = second ? this.#chain(operator, operands) : only ? this.number(only) : `+${over}[i]`;
    return roundsTerms ? this.frame.call('round8', number) : number;
  }
}
