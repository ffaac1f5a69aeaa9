import { definitions } from '../diagnostics/catalogue/definitions.ts';
import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { names } from '../diagnostics/catalogue/names.ts';
import { HOLDS, isOn, type Node } from '../nir/node.ts';
import type { Sym } from '../symbols/symbol.ts';
import { attribute } from '../xir/element.ts';
import { build } from './calc/build.ts';
import { type Owner, startContext } from './calc/context.ts';
import { asNumber, operandsOf } from './calc/operands.ts';
import { simplifyChildren } from './calc/simplify.ts';
import { hasFailedChild } from './children.ts';
import type { Scope } from './scope.ts';

export function analyseRate(symbol: Sym, generators: readonly Sym[], scope: Scope): void {
  const { sink } = scope;
  const classes = classList(symbol.node, 'class', scope);
  const excluded = classList(symbol.node, 'no', scope);
  const dependencies = new Set([...classes, ...excluded].map(({ key }) => key));
  const context = startContext({
    scope,
    symbol,
    dependencies,
    predicates: predicatesOf(symbol.node, [...classes, ...excluded]),
  });

  const node = symbol.node.withChildren(simplifyChildren(symbol.node));
  const [body, surplus] = operandsOf(node, context).map((operand) => build(operand, context));
  if (body) asNumber(body, context);
  else if (!hasFailedChild(node)) sink.report(definitions.emptyRate(symbol.name), node);
  if (surplus) sink.reportForUser(grammar.surplus(surplus.node.tag, node.tag, false), surplus.node);
  reportNestedRates(symbol.node, symbol.name, scope);

  for (const own of [symbol, ...generators]) {
    if (dependencies.delete(own.key)) sink.report(names.circle([...new Set([symbol.name, own.name])]), own.node);
  }
  const isGentle = isOn(node, 'gentle-no');
  scope.define(symbol, dependencies, { kind: 'rate', symbol, classes, excluded, isGentle, body, generators });
  for (const generator of generators) scope.define(generator, [symbol.key]);
}

function namesIn(node: Node, list: string): string[] {
  return attribute(node, list)?.split(/\s+/).filter(Boolean) ?? [];
}

function classList(node: Node, list: string, scope: Scope): Sym[] {
  return [...new Set(namesIn(node, list))].flatMap((name) => scope.resolve('class', name, node, list) ?? []);
}

function predicatesOf(node: Node, found: readonly Sym[]): Owner['predicates'] {
  if (found.some(({ realDim }) => realDim > 0)) return 'indexed';
  const written = new Set(namesIn(node, 'class')).size + new Set(namesIn(node, 'no')).size;
  if (written === 0) return 'none';
  return written === found.length ? 'scalar' : 'indexed';
}

function reportNestedRates(node: Node, outer: string, scope: Scope): void {
  for (const child of node.children) {
    if (child.kind === 'rate')
      scope.sink.report(definitions.nestedRate(attribute(child, 'yields') ?? '', outer), child);
    else if (child.holds & HOLDS.definition && child.kind !== 'template') reportNestedRates(child, outer, scope);
  }
}
