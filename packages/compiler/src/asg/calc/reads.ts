import { calculations } from '../../diagnostics/catalogue/calculations.ts';
import { templates } from '../../diagnostics/catalogue/templates.ts';
import type { Message } from '../../diagnostics/message.ts';
import { isParamName } from '../../nir/names.ts';
import type { Node } from '../../nir/node.ts';
import { CMATCH, GUIDED_FLAG, type Sym } from '../../symbols/symbol.ts';
import { NONE } from '../../util/collections.ts';
import { attribute, atValue } from '../../xir/element.ts';
import { childrenThat } from '../children.ts';
import { type Expr, isGlobal, type Local, type Read } from '../expression.ts';
import { readNumber } from '../numbers.ts';
import { dimensionOf, isScalarConstant } from '../shapes.ts';
import { isNumeric } from '../types.ts';
import { type Context, findLocal, localNames, type Position, WITHIN } from './context.ts';
import { type BuildExpr, buildGuards, buildSole, literal } from './operands.ts';

/** No element stands at this index, which is what an unset template param gives. */
const NOWHERE = -1;

/** A `c:const` or a `c:value-of`, with its guards. */
export function buildValue(node: Node, context: Context, position: Position, build: BuildExpr): Expr {
  if (node.children.length === 0) {
    return node.kind === 'c:const' ? buildConstant(node, context) : buildNamed(node, NONE, context, position, build);
  }
  const { sink } = context.owner.scope;
  const children = childrenThat(
    node,
    (kind) => kind === 'c:when' || (kind === 'c:index' && node.kind === 'c:value-of'),
    sink,
  );
  const indexes = children.filter(({ kind }) => kind === 'c:index');
  const value =
    node.kind === 'c:const' ? buildConstant(node, context) : buildNamed(node, indexes, context, position, build);
  if (children.length === indexes.length) return value;

  if (attribute(node, 'name')?.startsWith('#') || attribute(node, 'index')?.startsWith('#'))
    sink.report(calculations.droppedGuard(), node);
  return guard(value, children, context, build);
}

/** Multiplies a value by the guards among `children`. */
export function guard(value: Expr, children: readonly Node[], context: Context, build: BuildExpr): Expr {
  const guards = buildGuards(children, context, build);
  return guards.length === 0
    ? value
    : { kind: 'guarded', id: context.owner.scope.nextId(), node: value.node, value, guards };
}

function buildConstant(node: Node, context: Context): Expr {
  return buildNumeral(context.owner.scope.required(node, 'value') ?? '0', node, 'value', context);
}

function buildNumeral(text: string, node: Node, at: string, context: Context): Expr {
  const { sink } = context.owner.scope;
  const local = findLocal(context.locals, text)?.local;
  if (!local || local.kind === 'index') return literal(readNumber(text, node, at, true, sink), node, context);
  // The reference pastes the text into its output, where it happens to name the local. Its library leans on that.
  sink.report(calculations.localAsConstant(text), atValue(node, at));
  return readBare(text, node, at, context);
}

/** What the `name` and `index` of a `c:value-of` or a `c:when` read. */
export function buildNamed(
  node: Node,
  indexNodes: readonly Node[],
  context: Context,
  position: Position,
  build: BuildExpr,
): Expr {
  const { scope } = context.owner;
  const name = scope.required(node, 'name') ?? '#0';
  const indexName = attribute(node, 'index') || undefined;
  if (name.startsWith('#')) {
    if (indexName && !isParamName(indexName))
      scope.sink.report(calculations.indexedLiteral(name), atValue(node, 'index'));
    return buildNumeral(name.slice(1), node, 'name', context);
  }

  const dotOperands = node.kind === 'c:value-of' ? context.dot?.operands : undefined;
  const place = dotOperands?.length ?? 0;
  const target = resolve(name, node, 'name', context, true);
  const indexes =
    indexName || indexNodes.length > 0 ? buildIndexes(name, indexName, indexNodes, node, context, build) : NONE;
  if (!target) return literal(0, node, context);

  // An unset `index` finds nothing, and a literal one stands for a `c:index`.
  const elementIndexes = indexName && !indexName.startsWith('#') ? 0 : indexes.length;
  const errorsBefore = scope.sink.errorCount;
  if (isGlobal(target)) checkShape(target, indexes.length, elementIndexes, node, context, position);
  if (scope.sink.errorCount > errorsBefore) return literal(0, node, context);
  const isPassedAsIs = position === 'argument' && node.kind === 'c:value-of' && elementIndexes === indexes.length;
  const read = makeRead(target, indexes, !isPassedAsIs, node, context);
  dotOperands?.splice(place, 0, isOutOfReach(read, context) ? literal(0, node, context) : read);
  return read;
}

function buildIndexes(
  name: string,
  indexName: string | undefined,
  nodes: readonly Node[],
  node: Node,
  context: Context,
  build: BuildExpr,
): Expr[] {
  const { sink } = context.owner.scope;
  const first = nodes[0];
  const third = nodes[2];
  if (indexName?.startsWith('#')) {
    if (first) sink.report(calculations.ignoredIndex(first.tag), first);
    return [buildNumeral(indexName.slice(1), node, 'index', context)];
  }
  if (indexName && first) sink.report(calculations.bothIndexForms(name), atValue(node, 'index'));
  if (third) sink.report(calculations.tooManyIndexes(name, third.tag), third);
  if (!indexName || first) return nodes.map((index) => buildSole(index, context, build));

  if (isParamName(indexName)) {
    sink.report(templates.unsetIndex(indexName), atValue(node, 'index'));
    return [literal(NOWHERE, node, context)];
  }
  const index = readBare(indexName, node, 'index', context);
  const message = index.kind === 'read' && doubtAboutIndex(index.target);
  if (message) sink.report(message, atValue(node, 'index'));
  return [index];
}

function doubtAboutIndex(target: Sym | Local): Message | undefined {
  if (target.dim > 0) return calculations.vectorAsIndex(target.name);
  if (isGlobal(target)) return target.type === 'param' ? calculations.paramAsIndex(target.name) : undefined;
  return target.kind === 'binding' ? calculations.bindingAsIndex(target.name) : undefined;
}

/** A name in `of` or `index`, where locals come before constants. */
export function readBare(name: string, node: Node, at: string, context: Context): Expr {
  const target = resolve(name, node, at, context, false);
  return target ? makeRead(target, NONE, at !== 'of', node, context) : literal(0, node, context);
}

function makeRead(
  target: Sym | Local,
  written: readonly Expr[],
  mayConvert: boolean,
  node: Node,
  context: Context,
): Expr {
  if (!isGlobal(target) && target.kind === 'param' && target.name === GUIDED_FLAG) return literal(0, node, context);
  const ignoresIndexes = isGlobal(target) ? isScalarConstant(target) : target.kind === 'index';
  const indexes = ignoresIndexes ? NONE : written;
  const converts = mayConvert && isGlobal(target) && target.type !== 'const' && indexes.length >= target.dim;
  return { kind: 'read', id: context.owner.scope.nextId(), node, target, indexes, converts };
}

function resolve(
  name: string,
  node: Node,
  at: string,
  context: Context,
  constantsFirst: boolean,
): Sym | Local | undefined {
  const { scope, dependencies, predicates, params } = context.owner;
  const found = findLocal(context.locals, name);
  if (found && !(constantsFirst && scope.find(name)?.type === 'const')) {
    if (found.key) dependencies.add(found.key);
    if (!isNumeric(found.dtype))
      scope.sink.report(calculations.unreadableType(name, found.dtype ?? ''), atValue(node, at));
    return found.local;
  }

  const symbol = scope.resolve('value', name, node, at, () => localNames(context.locals));
  if (!symbol) return undefined;
  dependencies.add(symbol.key);
  if (!isNumeric(symbol.dtype))
    scope.sink.report(calculations.unreadableType(name, symbol.dtype ?? ''), atValue(node, at));
  if (isScalarConstant(symbol) && symbol.value === undefined && !symbol.isExtern) {
    scope.sink.report(calculations.valuelessConstant(name), atValue(node, at));
  }
  if (name === CMATCH && !params && (predicates ?? 'none') === 'none')
    scope.sink.report(calculations.strayMatchVector(), atValue(node, at));
  return symbol;
}

/** Whether the declared shape of a global is held against the way that it is read. */
export function isShapeChecked(symbol: Sym, { within, owner }: Context): boolean {
  // The reference checks before it knows the dimensions of a package's own classes.
  return (
    !(within & WITHIN.unchecked) && !(symbol.type === 'cgen' && symbol.owner === owner.scope.owner && !symbol.isExtern)
  );
}

function checkShape(
  symbol: Sym,
  indexes: number,
  elementIndexes: number,
  node: Node,
  context: Context,
  position: Position,
): void {
  const { sink } = context.owner.scope;
  const { name, dim } = symbol;
  const isScalar = dimensionOf(symbol) === 0 && symbol.type !== 'const' && symbol.type !== 'gen';
  if (isScalar && indexes > 0 && !isParamName(attribute(node, 'index') ?? ''))
    sink.reportForUser(calculations.indexedScalar(name), node);
  if (dim === 0 || !isShapeChecked(symbol, context)) return;

  if (indexes === 0 && position !== 'measured' && !(context.within & WITHIN.vectorBinding)) {
    sink.report(calculations.missingIndex(name, dim), atValue(node, 'name'));
  } else if (dim === 2 && elementIndexes === 0 && !(context.within & WITHIN.listOperation)) {
    sink.report(calculations.missingMatrixIndex(name), atValue(node, 'name'));
  } else if (dim === 1 && elementIndexes === 2)
    sink.report(calculations.tooManyIndexes(name, 'c:index'), atValue(node, 'name'));
}

function isOutOfReach(read: Expr, { dot }: Context): boolean {
  if (read.kind !== 'read') return false;
  const isBoundInside = ({ target }: Read): boolean =>
    !isGlobal(target) && findLocal(dot?.locals, target.name)?.local !== target;
  return isBoundInside(read) || read.indexes.some((index) => index.kind === 'read' && isBoundInside(index));
}
