import {
  attribute,
  type Class,
  collapseSpace,
  type Expr,
  isGlobal,
  type Member,
  type Program,
  type Rate,
  type Sym,
  type Test,
  YIELD,
} from '@tame/compiler';
import type { Input, Rater, Result } from '../raters.ts';
import { showValue } from '../words.ts';
import { applicationOf, type Context, reasonsOf, SIGNS, termAt } from './calculations.ts';
import { placeOfDefinition, type Reason } from './reason.ts';
import { TableRows } from './rows.ts';
import type { Step } from './trace.ts';

/** Without a depth, definitions are opened, the nearest first, until the tree has about this many nodes. */
const COMFORTABLE_SIZE = 70;

/** One call of a rater. */
export interface Evidence {
  readonly program: Program;
  readonly rater: Rater;
  readonly input: Input;
  readonly result: Result;
  readonly steps: ReadonlyMap<Rate, Step>;
}

/** Builds the tree of reasons for a value, a definition at a time. */
export class Explainer {
  readonly #evidence: Evidence;
  readonly #depth: number | undefined;
  readonly #context: Context;
  /** How to get the children of each node that is a definition. */
  readonly #openers = new Map<Reason, () => Reason[]>();

  constructor(evidence: Evidence, depth: number | undefined) {
    this.#evidence = evidence;
    this.#depth = depth;
    this.#context = {
      named: (symbol, indexes, value) => this.#named(symbol, indexes, value),
      rows: new TableRows(evidence.program, evidence.rater),
      isComplete: depth !== undefined,
    };
  }

  explain(symbol: Sym): Reason {
    const root = this.#named(symbol, [], undefined);
    const opened = new Set<string>();
    const queue = [{ reason: root, level: 0 }];
    let size = 1;
    for (const { reason, level } of queue) {
      const open = this.#openers.get(reason);
      if (!open) continue;
      const key = `${reason.kind}:${reason.label}`;
      if (opened.has(key)) reason.folded = 'elsewhere';
      else if (this.#depth === undefined ? size >= COMFORTABLE_SIZE : level >= this.#depth) reason.folded = 'beyond';
      else {
        opened.add(key);
        reason.children = open();
        for (const inner of descendantsOf(reason)) {
          queue.push({ reason: inner, level: level + 1 });
          size++;
        }
      }
    }
    return root;
  }

  #named(declared: Sym, indexes: readonly number[], read: unknown, note?: string): Reason {
    const { program, input } = this.#evidence;
    const symbol = program.find(declared.key)?.symbol ?? declared;
    const isPart = symbol.type === 'gen' || symbol.type === 'cgen';
    const definition = program.find(
      isPart ? (program.find(symbol.key)?.dependencies[0] ?? '') : symbol.key,
    )?.definition;
    const name =
      definition?.kind === 'class' ? definition.symbol.bareName : symbol.name === YIELD ? 'premium' : symbol.name;
    const described = attribute(symbol.node, 'desc');
    const isOwnText = described !== undefined && !(symbol.node.source.isLibrary && definition?.kind === 'rate');
    const isAbsent = symbol.type === 'param' && !Object.hasOwn(input, symbol.name);
    const reason: Reason = {
      kind:
        definition?.kind === 'class' || definition?.kind === 'rate' || definition?.kind === 'param'
          ? definition.kind
          : 'const',
      label: name + indexes.map((index) => `[${index}]`).join(''),
      value: read ?? this.#valueOf(definition?.kind === 'class' ? definition.value : symbol),
      note: [note, isAbsent && 'not given'].filter(Boolean).join('; ') || undefined,
      description: isOwnText ? collapseSpace(described) : undefined,
      ...placeOfDefinition(symbol.node),
    };
    if (definition?.kind === 'rate') this.#openers.set(reason, () => this.#ofRate(definition, symbol, indexes[0]));
    if (definition?.kind === 'class' && definition.body.members.length > 0)
      this.#openers.set(reason, () => this.#ofClass(definition));
    return reason;
  }

  #valueOf(symbol: Sym): unknown {
    const { program, result, rater } = this.#evidence;
    const name = program.nameOf(symbol);
    return [result.vars, rater.consts].find((values) => Object.hasOwn(values, name))?.[name];
  }

  /** `wanted` is the rate or one of its generators, of which only one element may be of interest. */
  #ofRate(rate: Rate, wanted: Sym, index: number | undefined): Reason[] {
    const step = this.#evidence.steps.get(rate);
    const predicate = (symbol: Sym, mustHold: boolean): Reason[] => {
      const isMet = this.#evidence.result.classes[symbol.bareName] === mustHold;
      const isAlways = symbol.bareName === 'always' && isMet;
      if (isAlways || (!step && rate.body && (isMet || (!mustHold && rate.isGentle)))) return [];
      const verdict = mustHold ? 'required' : 'excluded';
      return [this.#named(symbol, [], undefined, step || isMet ? verdict : `${verdict}, so the rate does not apply`)];
    };
    const classes = [
      ...rate.classes.flatMap((symbol) => predicate(symbol, true)),
      ...rate.excluded.flatMap((symbol) => predicate(symbol, false)),
    ];
    if (!step) return classes;

    const within = applicationOf(rate.symbol.node);
    const loop = wanted.type === 'gen' ? loopOf(step, wanted) : undefined;
    const hasTerm = loop?.expr.kind === 'loop' && index !== undefined && loop.inner[index * loop.expr.operands.length];
    if (hasTerm) return [...classes, termAt(loop, index, within, this.#context)];
    return [...classes, ...reasonsOf(loop ?? step, within, this.#context)];
  }

  #ofClass({ body }: Class): Reason[] {
    return body.isAny && body.members.length > 1
      ? [this.#ofMember(body)]
      : body.members.map((member) => this.#ofMember(member));
  }

  #ofMember(member: Member): Reason {
    if (member.kind === 'match')
      return this.#named(member.subject, [], undefined, `tested for ${this.#describe(member.test)}`);
    const children = member.members.map((inner) => this.#ofMember(inner));
    return { kind: 'group', label: member.isAny ? 'any of' : 'all of', children };
  }

  #describe(test: Test): string {
    switch (test.kind) {
      case 'compare':
        return `${test.operator === 'eq' ? '' : `${SIGNS[test.operator]} `}${this.#comparand(test.comparand)}`;
      case 'one-of':
        return test.comparands.map((comparand) => this.#comparand(comparand)).join(' or ');
      case 'type':
        return `any of ${test.type.name}`;
      case 'zip':
        return 'its ZIP codes';
    }
  }

  #comparand(expr: Expr): string {
    if (expr.kind === 'literal') return showValue(expr.value);
    if (expr.kind === 'guarded') return `${this.#comparand(expr.value)}, with a guard`;
    if (expr.kind !== 'read' || !isGlobal(expr.target)) return 'a value';
    const { name } = expr.target;
    const indexes = expr.indexes.map((index) => `[${this.#comparand(index)}]`).join('');
    return name === 'TRUE' || name === 'FALSE' ? name : `${name} (${showValue(this.#valueOf(expr.target))})${indexes}`;
  }
}

function descendantsOf({ children = [] }: Reason): Reason[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The last evaluation of the loop that fills a generator. */
function loopOf(step: Step, generator: Sym): Step | undefined {
  if (step.expr.kind === 'loop' && step.expr.generator?.key === generator.key) return step;
  for (const inner of step.inner.toReversed()) {
    const found = loopOf(inner, generator);
    if (found) return found;
  }
  return undefined;
}
