import type { CalculationKind } from '../../nir/kinds.ts';
import type { Node } from '../../nir/node.ts';
import type { Binary, Expr, Unary } from '../expression.ts';
import { buildLet } from './bindings.ts';
import { buildCases, buildComparison } from './branches.ts';
import { buildCall, buildNative } from './calls.ts';
import { type Context, inside, type Position, WITHIN } from './context.ts';
import { buildChain } from './loops.ts';
import { asNumber, buildEach, buildExactly, buildSole, operandsOf } from './operands.ts';
import { buildValue } from './reads.ts';

/** Builds the expression for a simplified operand. After a mistake it gives a stand-in, so that checking goes on. */
export function build(node: Node, context: Context, position: Position = 'operand'): Expr {
  switch (node.kind as CalculationKind | 'c:when') {
    case 'c:const':
    case 'c:value-of':
      return buildValue(node, context, position, build);
    case 'c:when':
      return buildComparison(node, context, build);
    case 'c:sum':
    case 'c:product':
      return buildChain(node, context, build);
    case 'c:quotient':
      return binary('quotient', node, context);
    case 'c:expt':
      return binary('power', node, context);
    case 'c:cons':
      return binary('cons', node, inside(context, WITHIN.listOperation));
    case 'c:ceil':
      return unary('ceil', node, asNumber(buildSole(node, context, build), context), context);
    case 'c:floor':
      return unary('floor', node, asNumber(buildSole(node, context, build), context), context);
    case 'c:car':
      return unary('car', node, buildSole(node, context, build), context);
    case 'c:cdr':
      return unary('cdr', node, buildSole(node, context, build), context);
    case 'c:debug-to-console':
      return unary('log', node, buildSole(node, context, build), context);
    case 'c:length-of':
      return unary('length', node, buildSole(node, inside(context, WITHIN.listOperation), build, 'measured'), context);
    case 'c:vector':
    case 'c:set': {
      const operands = buildEach(operandsOf(node, context), context, build);
      return { kind: 'vector', id: context.owner.scope.nextId(), node, operands };
    }
    case 'c:cases':
      return buildCases(node, context, position, build);
    case 'c:let':
      return buildLet(node, context, position, build);
    case 'c:apply':
    case 'c:recurse':
      return buildCall(node, context, position, build);
    case 'native':
      return buildNative(node, context, build);
  }
}

function unary(kind: Unary['kind'], node: Node, operand: Expr, context: Context): Unary {
  return { kind, id: context.owner.scope.nextId(), node, operand };
}

function binary(kind: Binary['kind'], node: Node, context: Context): Binary {
  const { 0: left, 1: right } = buildExactly(2, node, operandsOf(node, context), context, build);
  if (kind !== 'cons') for (const operand of [left, right]) asNumber(operand, context);
  return { kind, id: context.owner.scope.nextId(), node, left, right };
}
