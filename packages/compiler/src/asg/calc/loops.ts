import { calculations } from '../../diagnostics/catalogue/calculations.ts';
import { templates } from '../../diagnostics/catalogue/templates.ts';
import type { Node } from '../../nir/node.ts';
import { parseDimension } from '../../symbols/declare.ts';
import { CMATCH, type Sym } from '../../symbols/symbol.ts';
import { holdsParam } from '../../symbols/unknown.ts';
import { attribute, atValue } from '../../xir/element.ts';
import { hasFailedChild } from '../children.ts';
import { type Expr, isGlobal, type Local } from '../expression.ts';
import { makesVector } from '../shapes.ts';
import { type Context, inside, WITHIN, withLocal } from './context.ts';
import { asNumber, type BuildExpr, buildEach, literal, operandsOf } from './operands.ts';
import { isShapeChecked, readBare } from './reads.ts';

/** A `c:sum` or `c:product`: a chain of operands, a dot product or a loop. */
export function buildChain(node: Node, context: Context, build: BuildExpr): Expr {
  const { scope } = context.owner;
  const kind = node.kind === 'c:sum' ? 'sum' : 'product';
  const of = attribute(node, 'of');
  const generates = attribute(node, 'generates');
  const isDot = kind === 'product' && attribute(node, 'dot') !== undefined && node.children.length > 1;
  // A dot product ignores an `of` whose loop nothing could refer to.
  const isLoop = !isDot || generates !== undefined || attribute(node, 'index') !== undefined;
  if (of !== undefined && isLoop) return buildLoop(node, kind, of, context, build);

  if (generates !== undefined)
    scope.sink.report(calculations.generatorWithoutLoop(generates), atValue(node, 'generates'));
  if (isDot) return buildDot(node, context, build);
  return { kind, id: scope.nextId(), node, operands: buildOperands(node, context, build, true) };
}

function buildOperands(node: Node, context: Context, build: BuildExpr, areNumbers: boolean): Expr[] {
  const operands = buildEach(operandsOf(node, context), context, build);
  if (areNumbers || operands.length > 1) for (const operand of operands) asNumber(operand, context);
  if (node.kind === 'c:sum' && operands.length > 1 && operands.some(isDeclaredVector)) {
    context.owner.scope.sink.report(calculations.vectorInSum(), node);
  }
  return operands;
}

function isDeclaredVector(expr: Expr): boolean {
  return expr.kind === 'read' ? expr.indexes.length < expr.target.dim : makesVector(expr);
}

/** The operands of a dot product are all the `c:value-of` elements below it. All else only counts for its names. */
function buildDot(node: Node, context: Context, build: BuildExpr): Expr {
  const operands: Expr[] = [];
  const within = { ...inside(context, WITHIN.unchecked), dot: { operands, locals: context.locals } };
  for (const operand of operandsOf(node, context)) build(operand, within);
  for (const operand of operands) context.dot?.operands.push(operand);
  return { kind: 'dot', id: context.owner.scope.nextId(), node, operands };
}

function buildLoop(node: Node, operator: 'sum' | 'product', of: string, context: Context, build: BuildExpr): Expr {
  const { scope, symbol: owner, predicates } = context.owner;
  const over = readBare(of, node, 'of', context);
  if (over.kind === 'read' && isGlobal(over.target) && over.target.dim === 0 && isShapeChecked(over.target, context)) {
    scope.sink.report(calculations.loopOverScalar(of), atValue(node, 'of'));
  }
  if (operator === 'product') scope.sink.report(calculations.productLoop(), node);
  if (of === CMATCH && predicates === 'scalar')
    scope.sink.reportForUser(calculations.scalarClassesOnly(owner.name), node);

  const name = attribute(node, 'index') ?? '';
  if (holdsParam(name))
    scope.sink.report(templates.unsetParam(name, 'the name of a loop index'), atValue(node, 'index'));
  const written = attribute(node, 'dim') ?? '0';
  const dim = parseDimension(written);
  if (dim === undefined) scope.sink.report(calculations.badDimension(written), atValue(node, 'dim'));

  const index: Local = { name, kind: 'index', node, dim: 0 };
  const operands = buildOperands(node, withLocal(context, index), build, !dim);
  const generator = generatorOf(node, operands.length > 0 || hasFailedChild(node), context);
  if (over.kind !== 'read') return literal(Number(operator === 'product'), node, context);
  return { kind: 'loop', id: scope.nextId(), node, operator, over, index, operands, roundsTerms: !dim, generator };
}

function generatorOf(node: Node, hasTerms: boolean, { owner }: Context): Sym | undefined {
  const name = attribute(node, 'generates');
  if (name === undefined) return undefined;
  const { sink, own } = owner.scope;
  if (owner.symbol.type !== 'rate') sink.report(calculations.generatorOutsideRate(name), atValue(node, 'generates'));
  else if (!hasTerms) sink.report(calculations.generatorWithoutTerms(name), atValue(node, 'generates'));
  return own.get(name);
}
