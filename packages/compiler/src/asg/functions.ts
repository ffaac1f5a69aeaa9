import { calculations } from '../diagnostics/catalogue/calculations.ts';
import { childrenOfKind } from '../nir/node.ts';
import { dimensionOfSet } from '../symbols/declare.ts';
import type { Sym } from '../symbols/symbol.ts';
import { circles, postOrder } from '../util/graph.ts';
import { checkLocalName } from './calc/bindings.ts';
import { build } from './calc/build.ts';
import { type Owner, startContext, WITHIN, withLocal } from './calc/context.ts';
import { buildSole } from './calc/operands.ts';
import { simplifyChildren } from './calc/simplify.ts';
import type { Expr, Local } from './expression.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Scope } from './scope.ts';

interface Built {
  readonly owner: Owner;
  readonly body: Expr;
}

/** Analyses a package's functions. Functions cannot be externs, so all recursion stays within it. */
export function analyseFunctions(symbols: readonly Sym[], scope: Scope): void {
  const built = new Map(symbols.map((symbol) => [symbol.key, buildFunction(symbol, scope)]));
  const calleesOf = (key: string): string[] =>
    [...(built.get(key)?.owner.dependencies ?? [])].filter((each) => built.has(each));
  const recursive = new Set(circles([...built.keys()], calleesOf).flat());
  for (const key of scope.owner.isBuiltin ? [] : postOrder(built.keys(), calleesOf)) {
    const { owner, body } = built.get(key) as Built;
    if (owner.symbol.node.source.isLibrary)
      owner.symbol.fingerprint = fingerprintOf(owner.symbol, owner.params ?? [], body);
  }
  for (const [key, { owner, body }] of built) {
    const { symbol, dependencies, params = [], hasTailCalls = false } = owner;
    if (hasTailCalls) scope.sink.report(calculations.guidedCalls(symbol.name), symbol.node);
    scope.define(symbol, dependencies, {
      kind: 'func',
      symbol,
      params,
      body,
      hasTailCalls,
      isRecursive: recursive.has(key),
    });
  }
}

function buildFunction(symbol: Sym, scope: Scope): Built {
  const params: Local[] = [];
  const owner: Owner = { scope, symbol, dependencies: new Set(), params };
  let context = startContext(owner, WITHIN.unchecked);

  for (const node of childrenOfKind(symbol.node, 'param')) {
    const param: Local = { name: scope.required(node, 'name') ?? '', kind: 'param', node, dim: dimensionOfSet(node) };
    const typeName = scope.required(node, 'type');
    const type = typeName === undefined ? undefined : scope.resolve('type', typeName, node, 'type');
    checkLocalName(param, scope.sink);
    params.push(param);
    context = withLocal(context, param, `:${symbol.name}:${param.name}`, type?.dtype);
  }
  return { owner, body: buildSole(symbol.node.withChildren(simplifyChildren(symbol.node)), context, build, 'tail') };
}
