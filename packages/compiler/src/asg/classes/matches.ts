import { calculations } from '../../diagnostics/catalogue/calculations.ts';
import { classes } from '../../diagnostics/catalogue/classes.ts';
import { isComparison } from '../../nir/kinds.ts';
import { childrenOfKind, type Node } from '../../nir/node.ts';
import { CMATCH, type Sym } from '../../symbols/symbol.ts';
import { attribute, atValue } from '../../xir/element.ts';
import { operatorOf } from '../calc/branches.ts';
import { build } from '../calc/build.ts';
import type { Context } from '../calc/context.ts';
import { impliedRead, simplifyChildren } from '../calc/simplify.ts';
import { childrenThat, hasFailedChild } from '../children.ts';
import type { Match, Test } from '../definition.ts';
import { type Expr, isGlobal, type Operator } from '../expression.ts';
import { constantValue, dimensionOf, isScalarConstant } from '../shapes.ts';
import { valueOfItem } from '../types.ts';

const BASE_TYPES = ['float', 'integer', 'empty'];

/** Builds a match. There is none if it has a mistake, which is reported. */
export function buildMatch(node: Node, context: Context): Match | undefined {
  const subject = subjectOf(node, context);
  const test = testOf(node, subject, context);
  return subject && test && { kind: 'match', node, subject, test, dim: dimensionOf(subject) };
}

function subjectOf(node: Node, { owner }: Context): Sym | undefined {
  const { scope, dependencies } = owner;
  const name = scope.required(node, 'on');
  if (name === undefined) return undefined;
  const found = scope.find(name);
  const isAbsent = found?.type === 'func' || found?.type === 'type';
  const subject = isAbsent ? found : scope.resolve('value', name, node, 'on');
  if (!subject) return undefined;
  dependencies.add(subject.key);
  if (isAbsent) scope.sink.report(classes.absentSubject(name), atValue(node, 'on'));
  if (name === CMATCH) scope.sink.report(calculations.strayMatchVector(), atValue(node, 'on'));
  if (isScalarConstant(subject) && subject.value === undefined && !subject.isExtern) {
    scope.sink.report(calculations.valuelessConstant(name), atValue(node, 'on'));
  }
  return subject;
}

function testOf(node: Node, subject: Sym | undefined, context: Context): Test | undefined {
  const { sink } = context.owner.scope;
  const name = attribute(node, 'on') ?? '';
  const zips = attribute(node, 'zips');
  if (zips !== undefined) return { kind: 'zip', prefixes: zips.split(' ') };
  const type = attribute(node, 'anyOf');
  if (type !== undefined) return typeTest(type, node, context);

  const comparisons = childrenThat(node, isComparison, sink);
  const comparison = comparisons[0];
  if (comparisons[1]) sink.report(classes.severalComparisons(name), comparisons[1], { place: node });
  const value = attribute(node, 'value');
  if (value !== undefined || !comparison) {
    return compare('eq', comparandNamed(value ?? 'TRUE', node, context), node, subject, context);
  }

  const [operand, surplus] = simplifyChildren(comparison);
  const isAllowed = operand?.kind === 'c:value-of' || (operand?.kind === 'c:const' && operand.children.length === 0);
  if (operand && isAllowed && !surplus)
    return compare(operatorOf(comparison), build(operand, context), node, subject, context);
  if (!hasFailedChild(comparison))
    sink.report(classes.badComparand(name), surplus ?? operand ?? comparison, { place: node });
  return undefined;
}

function comparandNamed(name: string, match: Node, context: Context): Expr | undefined {
  const isKnown = name.startsWith('#') || context.owner.scope.resolve('value', name, match, 'value');
  return isKnown ? build(impliedRead(name, match), context) : undefined;
}

function typeTest(name: string, node: Node, { owner }: Context): Test | undefined {
  const { scope, dependencies } = owner;
  const type = scope.resolve('type', name, node, 'anyOf');
  if (!type) return undefined;
  dependencies.add(type.key);
  if (!type.items && !type.isExtern && !BASE_TYPES.includes(name))
    scope.sink.report(classes.notEnumerable(name), atValue(node, 'anyOf'));
  const uneven = scope.caches.resultOf(unevenItemOf, type);
  if (uneven) scope.sink.report(classes.unevenItem(uneven), node);
  if (holdsUnion(type)) scope.sink.report(classes.nestedUnion(name), node);
  return { kind: 'type', type };
}

function holdsUnion({ node }: Sym): boolean {
  const members = childrenOfKind(node, 'union')[0]?.children;
  return members?.some((member) => childrenOfKind(member, 'union').length > 0) ?? false;
}

function unevenItemOf({ items }: Sym): string {
  return items?.find((item) => item.written !== undefined && item.written !== String(valueOfItem(item)))?.name ?? '';
}

/** The global that a comparand reads, and with how many indexes. */
export function readIn(comparand: Expr): { symbol: Sym; indexes: number } | undefined {
  const read = comparand.kind === 'guarded' ? comparand.value : comparand;
  return read.kind === 'read' && isGlobal(read.target)
    ? { symbol: read.target, indexes: read.indexes.length }
    : undefined;
}

function compare(
  operator: Operator,
  comparand: Expr | undefined,
  node: Node,
  subject: Sym | undefined,
  context: Context,
): Test | undefined {
  if (!comparand || !subject) return undefined;
  const { sink } = context.owner.scope;
  const read = readIn(comparand);
  const subjectDim = subject.dim;
  warnOfMiscompilation(comparand, node, subject, context);
  if (!read || read.indexes >= read.symbol.dim) return { kind: 'compare', operator, comparand, against: 'value' };

  const byAttribute = attribute(comparand.node, 'index');
  const isWholeMatrix = read.symbol.dim === 2 && (read.indexes === 0 || (byAttribute && !byAttribute.startsWith('#')));
  if (isWholeMatrix)
    sink.report(classes.matrixComparand(subject.name, read.symbol.name), comparand.node, { place: node });
  else if (subjectDim === 2)
    sink.report(classes.matrixAgainstVector(subject.name, read.symbol.name), comparand.node, { place: node });
  else if (subjectDim === 0) sink.reportForUser(classes.comparedWithZero(subject.name, read.symbol.name), node);
  return { kind: 'compare', operator, comparand, against: subjectDim === 0 ? 'zero' : 'element' };
}

function warnOfMiscompilation(comparand: Expr, node: Node, subject: Sym, { owner }: Context): void {
  const { sink } = owner.scope;
  const read = readIn(comparand);
  if (read && read.symbol.dim > 0 && read.indexes >= read.symbol.dim) sink.report(classes.elementComparand(), node);
  if (comparand.kind === 'guarded') sink.report(classes.guardedComparand(), node);
  const value = subject.type === 'cgen' ? constantValue(comparand) : undefined;
  if (value && value !== 1 && [0, 1].includes(Math.fround(value))) sink.reportForUser(classes.nearlyWhole(), node);
}
