import { calculations } from '../../diagnostics/catalogue/calculations.ts';
import { isCalculation, isComparison } from '../../nir/kinds.ts';
import { NONE, type Node } from '../../nir/node.ts';
import { childrenThat, hasFailedChild } from '../children.ts';
import type { Case, Expr, Operator } from '../expression.ts';
import type { Context, Position } from './context.ts';
import { asNumber, type Build, buildExactly, buildSole, literal, operandsOf } from './operands.ts';
import { buildNamed } from './reads.ts';

export function operatorOf(comparison: Node): Operator {
  return comparison.kind.slice('c:'.length) as Operator;
}

/** A `c:when`, which by now has one comparison. */
export function buildComparison(node: Node, context: Context, build: Build): Expr {
  const { scope } = context.owner;
  const left = asNumber(buildNamed(node, NONE, context, 'operand', build), context);
  const [comparison] = childrenThat(node, isComparison, scope.sink);
  if (!comparison) return literal(0, node, context);
  const right = asNumber(buildSole(comparison, context, build), context);
  return { kind: 'comparison', id: scope.nextId(), node, operator: operatorOf(comparison), left, right };
}

export function buildCases(node: Node, context: Context, position: Position, build: Build): Expr {
  const { scope } = context.owner;
  const inner = position === 'tail' ? 'tail' : 'operand';
  const built = childrenThat(node, (kind) => kind === 'c:case' || kind === 'c:otherwise', scope.sink).map((child) =>
    child.kind === 'c:case'
      ? buildCase(child, context, inner, build)
      : { node: child, guards: NONE, value: buildSole(child, context, build, inner) },
  );
  // A template may have put the `c:otherwise` anywhere.
  const otherwise = built.filter((arm) => arm.node.kind === 'c:otherwise').slice(0, 1);
  return {
    kind: 'cases',
    id: scope.nextId(),
    node,
    cases: [...built.filter((arm) => arm.node.kind === 'c:case'), ...otherwise],
  };
}

function buildCase(node: Node, context: Context, position: Position, build: Build): Case {
  const children = operandsOf(node, context);
  const guards = children.filter(({ kind }) => kind === 'c:when').map((child) => build(child, context));
  if (guards.length === 0 && !hasFailedChild(node))
    context.owner.scope.sink.report(calculations.missingGuard(node.tag), node);
  const operands = children.filter(({ kind }) => isCalculation(kind));
  return { node, guards, value: buildExactly(1, node, operands, context, build, position)[0] };
}
