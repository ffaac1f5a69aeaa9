import { calculations } from '../../diagnostics/catalogue/calculations.ts';
import { grammar } from '../../diagnostics/catalogue/grammar.ts';
import { isCalculation, type Kind } from '../../nir/kinds.ts';
import type { Node } from '../../nir/node.ts';
import { mapped } from '../../util/collections.ts';
import { childrenThat, hasFailedChild } from '../children.ts';
import type { Expr, Literal } from '../expression.ts';
import { provedDimension } from '../shapes.ts';
import type { Context, Position } from './context.ts';

/** Builds the expression for a calculation. The builders of its parts are handed it, as they recurse through it. */
export type BuildExpr = (node: Node, context: Context, position?: Position) => Expr;

/** A `c:when` is an operand wherever one is expected. */
export function isOperand(kind: Kind): boolean {
  return isCalculation(kind) || kind === 'c:when';
}

export function operandsOf(node: Node, context: Context): readonly Node[] {
  return childrenThat(node, isOperand, context.owner.scope.sink);
}

export function literal(value: number, node: Node, context: Context): Literal {
  return { kind: 'literal', id: context.owner.scope.nextId(), node, value };
}

export function buildEach(nodes: readonly Node[], context: Context, build: BuildExpr, position?: Position): Expr[] {
  return mapped(nodes, (node) => build(node, context, position));
}

/** Builds the `c:when` elements among `children`. */
export function buildGuards(children: readonly Node[], context: Context, build: BuildExpr): Expr[] {
  return buildEach(
    children.filter(({ kind }) => kind === 'c:when'),
    context,
    build,
  );
}

/** Builds the first `count` operands. Further ones are not evaluated, but their names still count. */
export function buildExactly(
  count: 1 | 2,
  node: Node,
  operands: readonly Node[],
  context: Context,
  build: BuildExpr,
  position?: Position,
): [Expr, Expr] {
  const { sink } = context.owner.scope;
  const built = mapped(operands, (operand, i) => build(operand, context, i < count ? position : undefined));
  const surplus = operands[count];
  if (operands.length < count && !hasFailedChild(node)) sink.report(calculations.missingOperand(node.tag, count), node);
  if (surplus)
    sink.report(grammar.surplus(surplus.tag, node.tag, node.kind === 'c:ceil' || node.kind === 'c:floor'), surplus);
  const first = built[0] ?? literal(0, node, context);
  return [first, built[1] ?? first];
}

export function buildSole(node: Node, context: Context, build: BuildExpr, position?: Position): Expr {
  const only = node.children.length === 1 ? node.children[0] : undefined;
  if (only && isOperand(only.kind)) return build(only, context, position);
  return buildExactly(1, node, operandsOf(node, context), context, build, position)[0];
}

/** Warns if the expression is proved to be a vector. */
export function asNumber(expr: Expr, context: Context): Expr {
  if (provedDimension(expr) > 0) {
    const name = expr.kind === 'read' ? expr.target.name : undefined;
    context.owner.scope.sink.reportForUser(calculations.vectorAsNumber(name), expr.node);
  }
  return expr;
}
