import { assign, type Code, contains, js, local, make, operation, Slot, sequence } from '../code.ts';
import { type Pass, rewriteValues } from '../statement.ts';

/**
 * TAME evaluates a product whose guard is false, and multiplies by 0. Nothing in it counts then, which checks and the
 * trace must know. So such a product evaluates its guards first, and sets the runtime's `isIdle` behind a false one.
 */
export const markIdle: Pass = (lowered) => rewriteValues(lowered, withIdleness);

function withIdleness(code: Code): Code {
  if (code.kind !== 'operation' || (code.data !== '*' && code.data !== '&')) return code;
  const first = code.parts.find(({ isGuard }) => isGuard);
  if (!first || !code.parts.some((part) => part !== first && contains(part, asksIfIdle))) return code;

  const isIdle = (): Code => js`${make('runtime', 'evaluation', [])}.isIdle`;
  const [before, value] = [new Slot(), new Slot()];
  const effects = [assign(before, isIdle())];
  const operands = code.parts.map((part) => {
    if (!part.isGuard) return part;
    const guard = new Slot();
    effects.push(operation('||', [assign(guard, part), assign(isIdle(), js`true`)]));
    return local(guard);
  });
  effects.push(assign(value, operation(code.data, operands)), assign(isIdle(), local(before)));
  return sequence(effects, local(value));
}

function asksIfIdle(code: Code): boolean {
  if (code.kind === 'call') return !code.data.node.source.isLibrary;
  return code.kind === 'report' || (code.kind === 'helper' && code.data === 'startStep');
}
