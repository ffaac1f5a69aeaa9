import { calculations } from '../../diagnostics/catalogue/calculations.ts';
import { isCalculation, isComparison, type Kind } from '../../nir/kinds.ts';
import type { Node } from '../../nir/node.ts';
import { compact, NONE } from '../../util/collections.ts';
import { childrenThat, hasFailedChild } from '../children.ts';
import type { Case, Expr, Operator } from '../expression.ts';
import type { Context, Position } from './context.ts';
import { asNumber, type BuildExpr, buildExactly, buildGuards, buildSole, literal, operandsOf } from './operands.ts';
import { buildNamed } from './reads.ts';
import { impliedRead } from './simplify.ts';

export function operatorOf(comparison: Node): Operator {
  return comparison.kind.slice('c:'.length) as Operator;
}

/** A `c:when`, which by now has one comparison at most. With none, it asks for more than `FALSE`. */
export function buildComparison(node: Node, context: Context, build: BuildExpr): Expr {
  const { scope } = context.owner;
  const left = asNumber(buildNamed(node, NONE, context, 'operand', build), context);
  const comparison = childrenThat(node, isComparison, scope.sink)[0];
  if (!comparison && node.children.length > 0) return literal(0, node, context);
  const right = comparison ? buildSole(comparison, context, build) : build(impliedRead('FALSE', node), context);
  const operator = comparison ? operatorOf(comparison) : 'gt';
  return { kind: 'comparison', id: scope.nextId(), node, operator, left, right: asNumber(right, context) };
}

export function buildCases(node: Node, context: Context, position: Position, build: BuildExpr): Expr {
  const { scope } = context.owner;
  const inner = position === 'tail' ? 'tail' : 'operand';
  const cases: Case[] = [];
  let otherwise: Case | undefined;
  for (const child of childrenThat(node, isArm, scope.sink)) {
    if (child.kind === 'c:case') cases.push(buildCase(child, context, inner, build));
    else {
      const value = buildSole(child, context, build, inner);
      otherwise ??= { node: child, guards: NONE, value };
    }
  }
  // A template may have put the `c:otherwise` anywhere.
  if (otherwise) cases.push(otherwise);
  return { kind: 'cases', id: scope.nextId(), node, cases: compact(cases) };
}

function isArm(kind: Kind): boolean {
  return kind === 'c:case' || kind === 'c:otherwise';
}

function buildCase(node: Node, context: Context, position: Position, build: BuildExpr): Case {
  const children = operandsOf(node, context);
  const guards = buildGuards(children, context, build);
  if (guards.length === 0 && !hasFailedChild(node))
    context.owner.scope.sink.report(calculations.missingGuard(node.tag), node);
  const operands = children.filter(({ kind }) => isCalculation(kind));
  return { node, guards, value: buildExactly(1, node, operands, context, build, position)[0] };
}
