import type { Expanded } from '../../expand/expand.ts';
import { makeNode, type Node } from '../../nir/node.ts';
import { CLASS_PREFIX, Sym } from '../../symbols/symbol.ts';
import type { Class, Match, Unit } from '../definition.ts';
import type { Scope } from '../scope.ts';
import { highest } from './groups.ts';
import { warnOfThrowOrder } from './termination.ts';

const BASE = 'rater/core/base';

/** Starts the key of an eligibility class or value. Their names drop letters of the path, so two could be the same. */
const ELIGIBILITY_KEY = ':elig';

export function isEligibility({ key }: Sym): boolean {
  return key.startsWith(ELIGIBILITY_KEY);
}

/** The key of a class's value. That of an extern class is known only to the linker, which makes the class's key stand for it. */
export function valueKeyOf(symbol: Sym): string {
  if (symbol.type !== 'class' || symbol.isExtern) return symbol.key;
  return isEligibility(symbol) ? `${ELIGIBILITY_KEY}:${symbol.owner.name}` : (symbol.yields ?? '');
}

/**
 * Defines the class that holds if every import is eligible and no terminating class of the package holds.
 * Gives the unit of its value. Linking that is what links all terminating classes. They throw in symbol order.
 */
export function defineEligibility({ root, inSymbolOrder, doubts }: Expanded, scope: Scope): Unit | undefined {
  const { owner } = scope;
  const imported = [...new Set(scope.imports.direct)].flatMap(({ eligibility }) => eligibility ?? []);
  const terminating = inSymbolOrder
    .map((symbol) => scope.units.get(symbol)?.definition)
    .filter((definition): definition is Class => definition?.kind === 'class' && definition.terminates);
  if (doubts) warnOfThrowOrder(terminating, doubts, scope.sink);
  // Most of our library can never refuse, and then costs a rater nothing.
  const canRefuse = terminating.length > 0 || imported.some((value) => value.owner.name !== BASE);
  if (owner.isBuiltin && owner.name !== BASE && !canRefuse) return undefined;

  const as = `--elig-${owner.name.replaceAll('.', '').replaceAll('/', '-')}`;
  const yields = `isElig${owner.name.replace(/[./-]/g, '')}`;
  const node = makeNode('classify', root, { as, yields, desc: `${owner.name} package is eligible` });
  const dependencies = new Set<string>();
  const members = [
    ...imported.map((value) => requirement(value, 'TRUE', node, dependencies, scope)),
    ...terminating.map(({ value }) => requirement(value, 'FALSE', node, dependencies, scope)),
  ];
  const dim = highest(members);

  const shared = { dim, realDim: dim, holdsNumbers: dim === 1 };
  const symbol = Object.assign(new Sym(CLASS_PREFIX + as, 'class', node, owner), shared, { yields });
  const value = Object.assign(new Sym(yields, 'cgen', node, owner), shared, { dtype: 'boolean', parent: symbol.name });
  symbol.key = `${ELIGIBILITY_KEY}-class:${owner.name}`;
  value.key = valueKeyOf(symbol);
  for (const own of [symbol, value]) if (!scope.own.has(own.name)) scope.own.set(own.name, own);

  const body = { kind: 'group', node, isAny: false, members, dim } as const;
  scope.define(symbol, dependencies, { kind: 'class', symbol, value, body, copyOf: undefined, terminates: false });
  return scope.define(value, [symbol.key]);
}

function requirement(
  subject: Sym,
  wanted: 'TRUE' | 'FALSE',
  node: Node,
  dependencies: Set<string>,
  scope: Scope,
): Match {
  dependencies.add(subject.key);
  // The constant is not needed, but the reference links it, and tools compare lists of symbols.
  if (scope.find(wanted)?.owner.name === BASE) dependencies.add(wanted);
  const comparand = { kind: 'literal', id: scope.nextId(), node, value: Number(wanted === 'TRUE') } as const;
  return {
    kind: 'match',
    node,
    subject,
    dim: subject.realDim,
    test: { kind: 'compare', operator: 'eq', comparand, against: 'value' },
  };
}
