import { type Call, debugKey, type Expr, isGlobal, type Local, type Lookup } from '../asg/expression.ts';
import type { BoundLookup } from '../link/tables/bound.ts';
import type { Node } from '../nir/node.ts';
import { OPERATORS } from '../nir/operators.ts';
import { CMATCH, GUIDED_FLAG, type PackageId, type Sym } from '../symbols/symbol.ts';
import { getOrCreate } from '../util/collections.ts';
import { wording } from './definitions.ts';
import { moneyTerm, roundingTerm } from './rounding.ts';
import { lookupTerm, queryTerm } from './table-reads.ts';
import type { Term } from './terms.ts';
import type { Id } from './view.ts';

/** What a writer needs of the whole program. */
export interface Surroundings {
  idOf(key: string): Id;
  columnsOf(table: Id): readonly string[];
  boundOf(lookup: Lookup): BoundLookup;
  /** Gets the element of each part that is made. */
  readonly nodes: Map<object, Node>;
}

/** Turns the expressions of one definition into terms, and notes the definitions that they name. */
export class TermWriter {
  readonly uses = new Set<Id>();
  readonly #owner: PackageId;
  readonly surroundings: Surroundings;
  readonly #localNames = new Map<Local, string>();
  readonly #taken = new Set<string>();

  constructor(owner: PackageId, surroundings: Surroundings) {
    this.#owner = owner;
    this.surroundings = surroundings;
  }

  use({ key }: Pick<Sym, 'key'>): Id {
    const id = this.surroundings.idOf(key);
    this.uses.add(id);
    return id;
  }

  /** Bindings that share a name are told apart by primes. */
  nameOf(local: Local): string {
    const original = originalOf(local);
    if (original) return this.nameOf(original);
    return getOrCreate(this.#localNames, local, () => {
      let name = local.kind === 'param' ? local.name : local.name.replace(/^__(?=.)/, '') || 'k';
      while (this.#taken.has(name)) name += '′';
      if (local.kind !== 'index') this.#taken.add(name);
      return name;
    });
  }

  term(expr: Expr): Term {
    // A guarded value shares its element, and so its label, with the value inside it.
    const label = expr.kind === 'guarded' ? undefined : wording(expr.node, 'label');
    const desc = expr.kind === 'literal' && expr.node.kind === 'c:const' ? wording(expr.node, 'desc') : undefined;
    return this.at(expr.node, { ...this.#shape(expr), key: debugKey(this.#owner, expr), label: label ?? desc });
  }

  /** Notes the element that a part comes from. */
  at<T extends object>(node: Node, part: T): T {
    this.surroundings.nodes.set(part, node);
    return part;
  }

  terms(exprs: readonly Expr[]): Term[] {
    return exprs.map((expr) => this.term(expr));
  }

  #shape(expr: Expr): Term {
    switch (expr.kind) {
      case 'literal':
        return { kind: 'number', text: String(expr.value) };
      case 'read':
        return {
          ...this.#name(expr.target),
          operands: expr.indexes.length > 0 ? this.terms(expr.indexes) : undefined,
        };
      case 'comparison':
        return { kind: 'compare', operator: expr.operator, operands: this.terms([expr.left, expr.right]) };
      case 'guarded':
        return { kind: 'product', operands: this.terms([expr.value, ...expr.guards]) };
      case 'sum':
      case 'product':
      case 'dot':
      case 'vector':
        return { kind: expr.kind, operands: this.terms(expr.operands) };
      case 'operation':
        return {
          kind: 'operation',
          name: expr.name,
          words: OPERATORS[expr.name].words,
          operands: this.terms(expr.operands),
        };
      case 'loop': {
        const [over, index] = [this.#name(expr.over.target), this.nameOf(expr.index)];
        return {
          kind: 'loop',
          operator: expr.operator,
          over,
          index,
          generator: expr.generator?.key,
          operands: this.terms(expr.operands),
        };
      }
      case 'cases': {
        const cases = expr.cases.map(({ node, guards, value }) =>
          this.at(node, { label: wording(node, 'label'), guards: this.terms(guards), value: this.term(value) }),
        );
        return { kind: 'cases', cases };
      }
      case 'let': {
        const bindings = expr.bindings
          .filter((binding) => !originalOf(binding))
          .map((binding) => ({
            name: this.nameOf(binding),
            description: wording(binding.node, 'desc'),
            value: this.term(binding.value),
          }));
        return { kind: 'let', bindings, operands: [this.term(expr.body)] };
      }
      case 'call':
        return roundingTerm(expr, this) ?? this.#call(expr);
      case 'native':
        return moneyTerm(expr, this) ?? { kind: 'native', name: expr.name, operands: this.terms(expr.operands) };
      case 'lookup':
        return lookupTerm(expr, this);
      case 'query':
        return queryTerm(expr, this);
    }
  }

  #name(target: Sym | Local): Term {
    if (!isGlobal(target))
      return { kind: 'local', name: this.nameOf(target), isIndex: target.kind === 'index' || undefined };
    if (target.name === CMATCH) return { kind: 'applies' };
    // The truth values are too plain to be listed as something that a definition depends on.
    const isTruth = target.node.source.isLibrary && (target.name === 'TRUE' || target.name === 'FALSE');
    return { kind: 'name', id: isTruth ? target.key : this.use(target) };
  }

  #call({ callee, args, reassigns }: Call): Term {
    const id = this.use(callee);
    const operands = (callee.params ?? []).flatMap((name, i): Term | [] => {
      const arg = args[i];
      if (name === GUIDED_FLAG) return [];
      if (reassigns && !reassigns[i]) return { kind: 'local', name };
      return arg ? this.term(arg) : { kind: 'number', text: '0' };
    });
    return { kind: 'call', id, operands };
  }
}

/** The binding that another only gives a second name to, as templates do to keep their own names hidden. */
function originalOf({ value }: Local): Local | undefined {
  if (value?.kind !== 'read' || value.indexes.length > 0 || isGlobal(value.target)) return undefined;
  return value.target.kind === 'binding' ? value.target : undefined;
}
