import { attribute } from '../../xir/element.ts';
import { type Expr, isGlobal } from '../expression.ts';
import type { TypeSource } from './shape.ts';

/** Where the type of a key's value is declared, if the value is simply read. A ratio can be any number. */
export function typeSourceOf(value: Expr): TypeSource {
  if (value.kind === 'operation' && value.name === 'quotient') return { type: 'float' };
  if (value.kind !== 'read') return undefined;
  const { target } = value;
  if (isGlobal(target) && target.type === 'param') return { param: target.key };
  if (isGlobal(target) && target.type === 'cgen') return { type: 'boolean' };
  if (isGlobal(target)) return undefined;
  const type = target.kind === 'index' ? 'integer' : attribute(target.node, 'type');
  return type === undefined ? undefined : { type };
}
