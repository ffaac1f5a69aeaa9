import { definitions } from '../diagnostics/catalogue/definitions.ts';
import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { names } from '../diagnostics/catalogue/names.ts';
import { HOLDS, isOn, type Node } from '../nir/node.ts';
import { placeInProject } from '../source/source.ts';
import { type Sym, YIELD } from '../symbols/symbol.ts';
import { compact, NONE } from '../util/collections.ts';
import { attribute } from '../xir/element.ts';
import { build } from './calc/build.ts';
import { type Context, type Owner, startContext } from './calc/context.ts';
import { asNumber, buildEach, operandsOf } from './calc/operands.ts';
import { simplifyChildren } from './calc/simplify.ts';
import { hasFailedChild } from './children.ts';
import type { Expr } from './expression.ts';
import type { Scope } from './scope.ts';

export function analyseRate(symbol: Sym, generators: readonly Sym[], scope: Scope): void {
  const { node } = symbol;
  const dependencies = new Set<string>();
  const required = classList(node, 'class', scope, dependencies);
  const excluded = classList(node, 'no', scope, dependencies);
  const predicates = predicatesOf(required, excluded);
  const body = buildBody(startContext({ scope, symbol, dependencies, predicates }));
  reportNestedRates(node, symbol.name, scope);

  refuseOwnValue(symbol, symbol, dependencies, scope);
  for (const generator of generators) refuseOwnValue(generator, symbol, dependencies, scope);
  scope.define(symbol, dependencies, {
    kind: 'rate',
    symbol,
    classes: required.found,
    excluded: excluded.found,
    isGentle: isOn(node, 'gentle-no'),
    body,
    generators,
  });
  for (const generator of generators) scope.define(generator, [symbol.key]);
}

function buildBody(context: Context): Expr | undefined {
  const { symbol, scope } = context.owner;
  const node = symbol.node.withChildren(simplifyChildren(symbol.node));
  const [body, surplus] = buildEach(operandsOf(node, context), context, build);
  if (body) asNumber(body, context);
  else if (!hasFailedChild(node))
    scope.sink.report(definitions.emptyRate(symbol.name), symbol.name === YIELD ? placeInProject(node) : node);
  if (surplus) scope.sink.reportForUser(grammar.surplus(surplus.node.tag, node.tag, false), surplus.node);
  return body;
}

function refuseOwnValue(own: Sym, rate: Sym, dependencies: Set<string>, { sink }: Scope): void {
  if (dependencies.delete(own.key)) sink.report(names.circle([...new Set([rate.name, own.name])]), own.node);
}

interface ClassList {
  readonly found: readonly Sym[];
  /** It names a class that is unknown or has indexes. */
  readonly mayBeIndexed: boolean;
}

const NO_CLASSES: ClassList = { found: NONE, mayBeIndexed: false };

function classList(node: Node, list: string, scope: Scope, dependencies: Set<string>): ClassList {
  const written = attribute(node, list)?.match(/\S+/g);
  if (!written) return NO_CLASSES;
  const found: Sym[] = [];
  let mayBeIndexed = false;
  for (const name of new Set(written)) {
    const symbol = scope.resolve('class', name, node, list);
    mayBeIndexed ||= !symbol || symbol.realDim > 0;
    if (!symbol) continue;
    found.push(symbol);
    dependencies.add(symbol.key);
  }
  return { found: compact(found), mayBeIndexed };
}

function predicatesOf(required: ClassList, excluded: ClassList): Owner['predicates'] {
  if (required.mayBeIndexed || excluded.mayBeIndexed) return 'indexed';
  return required.found.length + excluded.found.length === 0 ? 'none' : 'scalar';
}

function reportNestedRates(node: Node, outer: string, scope: Scope): void {
  for (const child of node.children) {
    if (child.kind === 'rate')
      scope.sink.report(definitions.nestedRate(attribute(child, 'yields') ?? '', outer), child);
    else if (child.holds & HOLDS.definition && child.kind !== 'template') reportNestedRates(child, outer, scope);
  }
}
