import type { CalculationKind } from '../../nir/kinds.ts';
import type { Node } from '../../nir/node.ts';
import { OPERATOR_OF_ELEMENT, OPERATORS, type OperatorName } from '../../nir/operators.ts';
import type { Expr, Operation } from '../expression.ts';
import { buildLookup } from '../lookups/build.ts';
import { asQuery } from '../queries.ts';
import { buildLet } from './bindings.ts';
import { buildCases, buildComparison } from './branches.ts';
import { buildCall, buildNative } from './calls.ts';
import { type Context, inside, type Position, WITHIN } from './context.ts';
import { buildChain } from './loops.ts';
import { asNumber, buildEach, buildExactly, buildSole, operandsOf } from './operands.ts';
import { buildValue } from './reads.ts';

/** Builds the expression for a simplified operand. After a mistake it gives a stand-in, so that checking goes on. */
export function build(node: Node, context: Context, position: Position = 'operand'): Expr {
  const kind = node.kind as CalculationKind | 'c:when';
  switch (kind) {
    case 'c:const':
    case 'c:value-of':
      return buildValue(node, context, position, build);
    case 'c:when':
      return buildComparison(node, context, build);
    case 'c:sum':
    case 'c:product':
      return buildChain(node, context, build);
    case 'c:vector':
    case 'c:set': {
      const operands = buildEach(operandsOf(node, context), context, build);
      return { kind: 'vector', id: context.owner.scope.nextId(), node, operands };
    }
    case 'c:cases':
      return buildCases(node, context, position, build);
    case 'c:let':
      return noteRead(asQuery(buildLet(node, context, position, build)), context);
    case 'c:apply':
    case 'c:recurse':
      return noteRead(asQuery(buildCall(node, context, position, build)), context);
    case 'native':
      return noteRead(buildNative(node, context, build), context);
    case 'lookup':
      return noteRead(buildLookup(node, context, build), context);
    default:
      return noteRead(asQuery(buildOperation(OPERATOR_OF_ELEMENT[kind], node, context)), context);
  }
}

/** Lists lookups and queries, for the link to bind and to analyse. */
function noteRead(expr: Expr, { owner }: Context): Expr {
  if (expr.kind !== 'lookup' && expr.kind !== 'query') return expr;
  const { tableReads } = owner.scope;
  const last = tableReads.at(-1)?.expr;
  // A query may be recognised in steps, each of which takes the place of the one before.
  if (expr.kind === 'query' && last?.kind === 'query' && last.conditions === expr.conditions) tableReads.pop();
  tableReads.push({ owner: owner.symbol, expr });
  return expr;
}

function buildOperation(name: OperatorName, node: Node, outer: Context): Operation {
  const { operands: count, takes } = OPERATORS[name];
  const context = takes === 'list' ? inside(outer, WITHIN.listOperation) : outer;
  const operands =
    count === 1
      ? [buildSole(node, context, build, takes === 'list' ? 'measured' : 'operand')]
      : buildExactly(2, node, operandsOf(node, context), context, build);
  if (takes === 'numbers') for (const operand of operands) asNumber(operand, context);
  return { kind: 'operation', id: context.owner.scope.nextId(), node, name, operands };
}
