import {
  type Call,
  CMATCH,
  constantValue,
  debugKey,
  type Expr,
  GUIDED_FLAG,
  getOrCreate,
  isGlobal,
  type Local,
  type PackageId,
  type Query,
  type Sym,
} from '@tame/compiler';
import type { Condition, Ref, Term, TermOf } from './model.ts';
import type { Register } from './register.ts';
import { wording } from './written.ts';

/** Turns the expressions of one definition into terms, and notes the definitions that they show. */
export class TermWriter {
  readonly uses = new Set<Ref>();
  readonly #register: Register;
  /** The package of a rate, whose expressions the rater records. */
  readonly #recordedIn: PackageId | undefined;
  readonly #localNames = new Map<Local, string>();
  readonly #taken = new Set<string>();

  constructor(register: Register, recordedIn?: PackageId) {
    this.#register = register;
    this.#recordedIn = recordedIn;
  }

  use(symbol: Sym): Ref {
    const ref = this.#register.refOf(symbol);
    this.uses.add(ref);
    return ref;
  }

  /** Bindings are listed side by side under an equation, so those that share a name are told apart by primes. */
  nameOf(local: Local): string {
    const original = originalOf(local);
    if (original) return this.nameOf(original);
    return getOrCreate(this.#localNames, local, () => {
      let name = local.name.replace(/^__(?=.)/, '') || 'k';
      while (this.#taken.has(name)) name += '′';
      if (local.kind !== 'index') this.#taken.add(name);
      return name;
    });
  }

  term(expr: Expr): Term {
    const key = this.#recordedIn && debugKey(this.#recordedIn, expr);
    // A guarded value shares its element, and so its label, with the value inside it.
    const label = expr.kind === 'guarded' ? undefined : wording(expr.node, 'label');
    const desc = expr.kind === 'literal' && expr.node.kind === 'c:const' ? wording(expr.node, 'desc') : undefined;
    return { ...this.#shape(expr), key, label: label ?? desc };
  }

  #terms(exprs: readonly Expr[]): Term[] {
    return exprs.map((expr) => this.term(expr));
  }

  #shape(expr: Expr): Term {
    switch (expr.kind) {
      case 'literal':
        return { kind: 'number', text: String(expr.value) };
      case 'read':
        return {
          ...this.#name(expr.target),
          operands: expr.indexes.length > 0 ? this.#terms(expr.indexes) : undefined,
        };
      case 'comparison':
        return { kind: 'compare', operator: expr.operator, operands: this.#terms([expr.left, expr.right]) };
      case 'guarded':
        return { kind: 'product', operands: this.#terms([expr.value, ...expr.guards]) };
      case 'sum':
      case 'product':
      case 'dot':
      case 'vector':
        return { kind: expr.kind, operands: this.#terms(expr.operands) };
      case 'operation':
        return { kind: expr.name, operands: this.#terms(expr.operands) };
      case 'loop':
        return {
          kind: 'loop',
          operator: expr.operator,
          over: this.#name(expr.over.target),
          index: this.nameOf(expr.index),
          generator: expr.generator && this.#register.refOf(expr.generator),
          operands: this.#terms(expr.operands),
        };
      case 'cases':
        return {
          kind: 'cases',
          cases: expr.cases.map(({ node, guards, value }) => ({
            label: wording(node, 'label'),
            guards: this.#terms(guards),
            value: this.term(value),
          })),
        };
      case 'let':
        return {
          kind: 'let',
          bindings: expr.bindings
            .filter((binding) => !originalOf(binding))
            .map((binding) => ({
              name: this.nameOf(binding),
              desc: wording(binding.node, 'desc'),
              value: this.term(binding.value),
            })),
          operands: [this.term(expr.body)],
        };
      case 'call':
        return this.#rounding(expr) ?? this.#call(expr);
      case 'native':
        return { kind: 'native', name: expr.name, operands: this.#terms(expr.operands) };
      case 'query':
        return this.#lookup(expr);
    }
  }

  #name(target: Sym | Local): Term {
    if (!isGlobal(target)) return { kind: 'local', name: this.nameOf(target) };
    if (target.name === CMATCH) return { kind: 'applies' };
    // The truth values are too plain to be listed as something that a definition depends on.
    const isTruth = target.node.source.isLibrary && (target.name === 'TRUE' || target.name === 'FALSE');
    return { kind: 'name', ref: isTruth ? this.#register.refOf(target) : this.use(target) };
  }

  #call({ callee, args, reassigns }: Call): Term {
    const ref = this.use(callee);
    const operands = (callee.params ?? []).flatMap((name, i): Term | [] => {
      const arg = args[i];
      if (name === GUIDED_FLAG) return [];
      if (reassigns && !reassigns[i]) return { kind: 'local', name };
      return arg ? this.term(arg) : { kind: 'number', text: '0' };
    });
    return { kind: 'call', ref, operands };
  }

  /** The library rounds to so many parts in one. Where those are a power of ten, that is to so many places. */
  #rounding({ callee, args: [value, parts] }: Call): Term | undefined {
    const places = parts && exponentOfTen(parts);
    if (callee.name !== 'round_real' || !callee.node.source.isLibrary || !value || places === undefined)
      return undefined;
    return { kind: 'round', ref: this.#register.refOf(callee), places, operands: [this.term(value)] };
  }

  #lookup({ selects, field, point, ...query }: Query): TermOf<'lookup'> {
    const table = this.use(query.table);
    const conditions = query.conditions.map(
      ({ column, operator, values }): Condition => ({ column, operator, values: this.#terms(values) }),
    );
    const column = field && constantValue(field);
    const computed = point ? [this.term(point)] : field && column === undefined ? [this.term(field)] : undefined;
    return { kind: 'lookup', table, selects, column, conditions, operands: computed };
  }
}

function exponentOfTen(expr: Expr): number | undefined {
  if (expr.kind === 'literal') return /^10*$/.test(String(expr.value)) ? String(expr.value).length - 1 : undefined;
  const [base, exponent] = expr.kind === 'operation' && expr.name === 'power' ? expr.operands : [];
  if (base?.kind !== 'literal' || exponent?.kind !== 'literal') return undefined;
  return base.value === 10 && Number.isInteger(exponent.value) ? exponent.value : undefined;
}

/** The binding that another only gives a second name to, as templates do to keep their own names hidden. */
function originalOf({ value }: Local): Local | undefined {
  if (value?.kind !== 'read' || value.indexes.length > 0 || isGlobal(value.target)) return undefined;
  return value.target.kind === 'binding' ? value.target : undefined;
}
