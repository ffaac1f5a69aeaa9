import { calculations } from '../../diagnostics/catalogue/calculations.ts';
import { names } from '../../diagnostics/catalogue/names.ts';
import type { Sink } from '../../diagnostics/sink.ts';
import type { Node } from '../../nir/node.ts';
import { dimensionOfSet } from '../../symbols/declare.ts';
import { Sym } from '../../symbols/symbol.ts';
import { uniqueId } from '../../symbols/unique.ts';
import { attribute, atValue } from '../../xir/element.ts';
import { childrenThat, hasFailedChild } from '../children.ts';
import type { Binding, Expr, Local } from '../expression.ts';
import { primitiveOf } from '../types.ts';
import { type Context, inside, type Position, WITHIN, withLocal } from './context.ts';
import { type BuildExpr, buildExactly, buildSole, isOperand } from './operands.ts';

/** The reference's output has variables of these names. */
const CAPTURED_NAMES = ['sum', 'G', 'cdr', 'result'];

export function checkLocalName({ name, node }: Local, sink: Sink): void {
  if (CAPTURED_NAMES.includes(name)) sink.report(calculations.capturedName(name), atValue(node, 'name'));
}

export function buildLet(node: Node, outer: Context, position: Position, build: BuildExpr): Expr {
  const context = inside(outer, WITHIN.listOperation);
  const { scope } = context.owner;
  const id = scope.nextId();
  const children = childrenThat(node, (kind) => kind === 'c:values' || isOperand(kind), scope.sink);
  const lists = children.filter(({ kind }) => kind === 'c:values');
  if (lists.length === 0 && !hasFailedChild(node)) scope.sink.report(calculations.missingValues(node.tag), node);

  const bindings: Binding[] = [];
  let bound = context;
  for (const element of lists.flatMap((list) => childrenThat(list, (kind) => kind === 'c:value', scope.sink))) {
    // Each value is built in the enclosing scope: it does not see its siblings.
    const binding = buildBinding(element, context, build);
    const twin = bindings.find(({ name }) => name === binding.name);
    if (twin)
      scope.sink.report(names.duplicate(binding.name), atValue(element, 'name'), {
        place: twin.node,
        text: 'first defined here',
      });
    bindings.push(binding);

    const symbol = new Sym(`:${uniqueId(scope.owner, `l${id}`)}:${binding.name}`, 'lparam', element, scope.owner);
    symbol.dim = binding.dim;
    symbol.dtype = primitiveOf(element, scope);
    symbol.isLocal = true;
    if (!twin) scope.define(symbol, []);
    bound = withLocal(bound, binding, symbol.key, symbol.dtype);
  }

  const operands = children.filter(({ kind }) => isOperand(kind));
  const [body] = buildExactly(1, node, operands, bound, build, position === 'tail' ? 'tail' : 'operand');
  return { kind: 'let', id, node, bindings, body };
}

function buildBinding(node: Node, context: Context, build: BuildExpr): Binding {
  const { scope } = context.owner;
  const name = scope.required(node, 'name') ?? '';
  const value = buildSole(
    node,
    attribute(node, 'set') === undefined ? context : inside(context, WITHIN.vectorBinding),
    build,
  );
  const binding: Binding = { name, kind: 'binding', node, dim: dimensionOfSet(node), value };
  checkLocalName(binding, scope.sink);
  return binding;
}
