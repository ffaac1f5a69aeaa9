// A table need have no row for a quote that never reaches it, or that is declined.
import type { Class, Member, Test } from '../../asg/definition.ts';
import { type Expr, isGlobal, type Operator, subexpressions } from '../../asg/expression.ts';
import type { TableRead } from '../../asg/object.ts';
import { COMPARE_BY, constantValue } from '../../asg/shapes.ts';
import type { Sym } from '../../symbols/symbol.ts';
import type { Find } from '../tables/key-type.ts';

/** Undefined where it depends on what is not known. */
type Truth = boolean | undefined;

/** Classes may build on each other without end. Those further down are taken to be unknown. */
const DEEPEST_CLASS = 20;

function all(truths: readonly Truth[]): Truth {
  return truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
}

function any(truths: readonly Truth[]): Truth {
  return truths.includes(true) ? true : truths.includes(undefined) ? undefined : false;
}

/** What follows for classes and guards from the values of a few names. */
export class PartialQuote {
  readonly #values: Map<string, number | undefined>;
  readonly #find: Find;
  #depth = 0;

  constructor(values: Iterable<[key: string, value: number]>, find: Find) {
    this.#values = new Map(values);
    this.#find = find;
  }

  holds({ body }: Class): Truth {
    return this.#member(body);
  }

  /** Whether the classes of its rate, or the guards around it, are sure to keep this quote from a lookup or query. */
  avoids({ owner, expr }: TableRead): boolean {
    const definition = this.#find(owner.key)?.definition;
    if (definition?.kind !== 'rate' && definition?.kind !== 'func') return false;
    if (definition.kind === 'rate') {
      if (definition.classes.some((symbol) => this.#valueOf(symbol) === 0)) return true;
      if (definition.excluded.some((symbol) => this.#valueOf(symbol) === 1)) return true;
    }
    return definition.body !== undefined && this.#isGuarded(expr, definition.body) === true;
  }

  /** Gives nothing if the target is not inside the expression. */
  #isGuarded(target: Expr, expr: Expr): Truth {
    if (expr === target) return false;
    for (const part of subexpressions(expr)) {
      const isGuarded = this.#isGuarded(target, part);
      if (isGuarded !== undefined) return isGuarded || this.#skips(expr, part);
    }
    return undefined;
  }

  #skips(parent: Expr, part: Expr): boolean {
    const hold = (guards: readonly Expr[]): Truth => all(guards.map((guard) => this.#truthOf(guard)));
    if (parent.kind === 'guarded') return hold(parent.guards) === false;
    if (parent.kind === 'product' || (parent.kind === 'loop' && parent.operator === 'product'))
      return hold(parent.operands) === false;
    if (parent.kind !== 'cases') return false;
    const position = parent.cases.findIndex(({ value }) => value === part);
    return parent.cases.slice(0, position + 1).some(({ guards }, i) => hold(guards) === i < position);
  }

  #truthOf(expr: Expr): Truth {
    if (expr.kind === 'comparison') return this.#compare(this.#numberOf(expr.left), expr.operator, expr.right);
    const value = this.#numberOf(expr);
    return value === undefined ? undefined : value !== 0;
  }

  #numberOf(expr: Expr): number | undefined {
    return (
      constantValue(expr) ?? (expr.kind === 'read' && isGlobal(expr.target) ? this.#valueOf(expr.target) : undefined)
    );
  }

  #compare(value: number | undefined, operator: Operator, comparand: Expr): Truth {
    const other = this.#numberOf(comparand);
    return value === undefined || other === undefined ? undefined : COMPARE_BY[operator](value, other);
  }

  #valueOf(symbol: Sym): number | undefined {
    const key = symbol.type === 'class' ? (symbol.yields ?? '') : symbol.key;
    if (this.#values.has(key) || this.#depth === DEEPEST_CLASS) return this.#values.get(key);
    this.#values.set(key, undefined);
    const definition = this.#find(symbol.type === 'cgen' ? (symbol.parent ?? '') : symbol.key)?.definition;
    this.#depth++;
    const truth = definition?.kind === 'class' ? this.holds(definition) : undefined;
    this.#depth--;
    if (truth !== undefined) this.#values.set(key, Number(truth));
    return this.#values.get(key);
  }

  #member(member: Member): Truth {
    if (member.kind === 'match') return this.#passes(this.#valueOf(member.subject), member.test);
    return (member.isAny ? any : all)(member.members.map((each) => this.#member(each)));
  }

  #passes(value: number | undefined, test: Test): Truth {
    if (test.kind === 'compare') return this.#compare(value, test.operator, test.comparand);
    if (test.kind === 'one-of') return any(test.comparands.map((each) => this.#compare(value, 'eq', each)));
    const type = test.kind === 'type' ? this.#find(test.type.key)?.definition : undefined;
    return value !== undefined && type?.kind === 'type' ? type.values?.includes(value) : undefined;
  }
}
