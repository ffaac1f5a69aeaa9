import { HELPERS, type HelperName } from '@tame/runtime';
import { calculations } from '../../diagnostics/catalogue/calculations.ts';
import { closest } from '../../diagnostics/suggest.ts';
import type { Node } from '../../nir/node.ts';
import type { Place } from '../../source/source.ts';
import { GUIDED_FLAG, type Sym } from '../../symbols/symbol.ts';
import { atName, attributeEntries, atValue } from '../../xir/element.ts';
import { childrenThat } from '../children.ts';
import type { Expr, Native } from '../expression.ts';
import { asQuery, isNativeQuery } from '../queries.ts';
import { constantValue } from '../shapes.ts';
import { type Context, findLocal, inside, type Position, WITHIN } from './context.ts';
import { checkMoney } from './money.ts';
import { asNumber, type BuildExpr, buildEach, buildSole, literal, operandsOf } from './operands.ts';
import { guard } from './reads.ts';
import { impliedRead } from './simplify.ts';

/** A `c:apply` or `c:recurse`, with its guards. */
export function buildCall(node: Node, outer: Context, position: Position, build: BuildExpr): Expr {
  const context = inside(outer, WITHIN.unchecked);
  const { scope } = context.owner;
  const callee = calleeOf(node, context);
  if (callee) context.owner.dependencies.add(callee.key);
  const params = callee?.params ?? [];
  const read = (name: string): Expr => build(impliedRead(name, node), context, 'argument');

  const given = new Map<string, Expr>();
  const give = (name: string, value: Expr, place: () => Place): void => {
    if (!callee) return;
    if (given.has(name)) scope.sink.report(calculations.argumentTwice(name, callee.name), place());
    else if (params.includes(name)) given.set(name, value);
    else scope.sink.report(calculations.unknownArgument(name, callee.name, closest(name, params), params), place());
  };
  for (const [name, value] of attributeEntries(node)) {
    const isArgument = name !== 'label' && (name !== 'name' || node.kind === 'c:recurse');
    if (isArgument) give(name, read(value), () => atName(node, name));
  }
  const children = childrenThat(node, (kind) => kind === 'c:arg' || kind === 'c:when', scope.sink);
  for (const arg of children.filter(({ kind }) => kind === 'c:arg')) {
    const name = scope.required(arg, 'name');
    const value = buildSole(arg, context, build, 'argument');
    if (name !== undefined) give(name, value, () => atValue(arg, 'name'));
  }
  if (!callee) return guard(literal(0, node, context), children, context, build);

  const isPassedOn = (param: string): boolean => node.kind === 'c:recurse' && !param.startsWith('__experimental_');
  const args = params.map((param) => given.get(param) ?? (isPassedOn(param) ? read(param) : undefined));
  const flag = callee === context.owner.symbol ? given.get(GUIDED_FLAG) : undefined;
  const isTail = position === 'tail' && children.every(({ kind }) => kind === 'c:arg');
  if (flag && (!isTail || !constantValue(flag))) scope.sink.report(calculations.misplacedGuidedCall(), node);
  const reassigns = flag && isTail ? reassignedParams(node, args, context) : undefined;
  return guard({ kind: 'call', id: scope.nextId(), node, callee, args, reassigns }, children, context, build);
}

function calleeOf(node: Node, { owner }: Context): Sym | undefined {
  const { scope } = owner;
  if (node.kind === 'c:recurse') {
    if (owner.params) return owner.symbol;
    scope.sink.report(calculations.recurseOutsideFunction(node.tag), node);
    return undefined;
  }
  const name = scope.required(node, 'name');
  return name === undefined ? undefined : scope.resolve('function', name, node, 'name');
}

/** A guided tail call assigns by name, so it misses a param that has no argument or that a binding hides. */
function reassignedParams(node: Node, args: readonly (Expr | undefined)[], { owner, locals }: Context): boolean[] {
  owner.hasTailCalls = true;
  return (owner.params ?? []).map((param, i) => {
    const isHidden = findLocal(locals, param.name)?.local !== param;
    if (isHidden) owner.scope.sink.report(calculations.hiddenParam(param.name), node);
    return !isHidden && args[i] !== undefined && param.name !== GUIDED_FLAG;
  });
}

export function buildNative(node: Node, context: Context, build: BuildExpr): Expr {
  const { scope } = context.owner;
  const name = scope.required(node, 'name') ?? '';
  const operands = buildEach(operandsOf(node, context), inside(context, WITHIN.unchecked), build, 'argument');
  if (name === 'roundMoney' && !checkMoney(node, operands, scope.sink)) return literal(0, node, context);
  if (!isHelper(name) || HELPERS[name].nativeArity !== operands.length) {
    scope.sink.report(calculations.unknownNative(name, operands.length), node);
    return literal(0, node, context);
  }
  const native: Native = { kind: 'native', id: scope.nextId(), node, name, operands };
  for (const value of numbersAmongOperands(native)) asNumber(value, context);
  return asQuery(native);
}

function isHelper(name: string): name is HelperName {
  return Object.hasOwn(HELPERS, name);
}

/** The parts of a native's operands that people take for lists, though each must be a number. */
function numbersAmongOperands({ name, operands }: Native): readonly Expr[] {
  const elements = (expr: Expr | undefined): readonly Expr[] => (expr?.kind === 'vector' ? expr.operands : []);
  if (name === 'roundMoney') return operands;
  if (name === 'leastElement' || name === 'greatestElement') return elements(operands[0]);
  return isNativeQuery(name) ? elements(operands[1]).flatMap((condition) => elements(elements(condition)[1])) : [];
}
