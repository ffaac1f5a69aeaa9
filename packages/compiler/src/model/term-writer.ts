import type { Group as ClassBody, Member } from '../asg/definition.ts';
import {
  type Call,
  debugKey,
  type Expr,
  isGlobal,
  type Local,
  type Lookup,
  type Native,
  type Query,
} from '../asg/expression.ts';
import { constantValue } from '../asg/shapes.ts';
import { type BoundLookup, keyName } from '../link/tables/bound.ts';
import type { Node } from '../nir/node.ts';
import { OPERATORS } from '../nir/operators.ts';
import { CMATCH, GUIDED_FLAG, type PackageId, type Sym } from '../symbols/symbol.ts';
import { getOrCreate } from '../util/collections.ts';
import { wording } from './definitions.ts';
import { sheetIdOf } from './rows.ts';
import type { Criterion, Group, Term } from './terms.ts';
import type { Id } from './view.ts';

const MONEY_MODES = ['half-up', 'half-even', 'up', 'down'];
const VECTOR_AS_ZERO: Term = { kind: 'number', text: '0', label: 'a single value compared with a list sees 0' };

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
  readonly #surroundings: Surroundings;
  readonly #localNames = new Map<Local, string>();
  readonly #taken = new Set<string>();

  constructor(owner: PackageId, surroundings: Surroundings) {
    this.#owner = owner;
    this.#surroundings = surroundings;
  }

  use({ key }: Pick<Sym, 'key'>): Id {
    const id = this.#surroundings.idOf(key);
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
    return this.#at(expr.node, { ...this.#shape(expr), key: debugKey(this.#owner, expr), label: label ?? desc });
  }

  group({ isAny, members }: ClassBody): Group {
    return { kind: isAny ? 'any' : 'all', members: members.map((member) => this.#criterion(member)) };
  }

  #at<T extends object>(node: Node, part: T): T {
    this.#surroundings.nodes.set(part, node);
    return part;
  }

  #criterion(member: Member): Criterion {
    if (member.kind === 'group') return this.group(member);
    const { test } = member;
    const subject = this.use(member.subject);
    switch (test.kind) {
      case 'compare': {
        const value = test.against === 'zero' ? VECTOR_AS_ZERO : this.term(test.comparand);
        return { kind: 'compare', subject, operator: test.operator, value };
      }
      case 'one-of':
        return { kind: 'one-of', subject, values: this.#terms(test.comparands) };
      case 'type':
        return { kind: 'in-type', subject, type: this.use(test.type) };
      case 'zip':
        return { kind: 'zip', subject, prefixes: test.prefixes };
    }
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
        return {
          kind: 'operation',
          name: expr.name,
          words: OPERATORS[expr.name].words,
          operands: this.#terms(expr.operands),
        };
      case 'loop': {
        const [over, index] = [this.#name(expr.over.target), this.nameOf(expr.index)];
        return {
          kind: 'loop',
          operator: expr.operator,
          over,
          index,
          generator: expr.generator?.key,
          operands: this.#terms(expr.operands),
        };
      }
      case 'cases': {
        const cases = expr.cases.map(({ node, guards, value }) =>
          this.#at(node, { label: wording(node, 'label'), guards: this.#terms(guards), value: this.term(value) }),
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
        return this.#rounding(expr) ?? this.#call(expr);
      case 'native':
        return this.#money(expr) ?? { kind: 'native', name: expr.name, operands: this.#terms(expr.operands) };
      case 'lookup':
        return this.#lookup(expr);
      case 'query':
        return this.#query(expr);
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

  /** The library rounds to so many parts in one. Where those are a power of ten, that is to so many places. */
  #rounding({ callee, args: [value, parts] }: Call): Term | undefined {
    const places = parts && exponentOfTen(parts);
    if (callee.name !== 'round_real' || !callee.node.source.isLibrary || !value || places === undefined)
      return undefined;
    return { kind: 'round', id: callee.key, places, operands: [this.term(value)] };
  }

  #money({ name, operands: [value, ...settings] }: Native): Term | undefined {
    const [places, mode] = settings.map(constantValue);
    if (name !== 'roundMoney' || !value || places === undefined || mode === undefined) return undefined;
    return { kind: 'round', places, mode: MONEY_MODES[mode], operands: [this.term(value)] };
  }

  #query({ selects, field, point, ...query }: Query): Term {
    const table = this.use(query.table);
    const names = this.#surroundings.columnsOf(table);
    const nameOf = (column: number): string => names[column] || `column ${column}`;
    const conditions = query.conditions.map(({ node, column, operator, values }) =>
      this.#at(node, { name: nameOf(column), column, operator, values: this.#terms(values) }),
    );
    const column = field && constantValue(field);
    const operand = point ?? (column === undefined ? field : undefined);
    const read = { table, rows: table, field: column === undefined ? undefined : nameOf(column) };
    return { kind: 'query', ...read, selects, column, conditions, operands: operand && [this.term(operand)] };
  }

  #lookup(lookup: Lookup): Term {
    const bound = this.#surroundings.boundOf(lookup);
    const { sheet, keys, headings, results } = bound;
    const table = this.use({ key: lookup.shape.table });
    const conditions = (headings ? [...keys, headings] : keys).map((key, i) =>
      this.#at(lookup.keyNodes[i] as Node, {
        name: keyName(key, sheet),
        form: key.form,
        values: [this.term(lookup.values[i] as Expr)] as const,
      }),
    );
    const columns = results.map(({ column }) => column);
    const field = headings ? undefined : sheet.header[columns[0] ?? 0]?.text;
    const operands = lookup.default && [this.term(lookup.default)];
    return { kind: 'lookup', table, rows: sheetIdOf(bound), field, columns, conditions, operands };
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
