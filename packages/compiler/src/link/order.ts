import type { Unit } from '../asg/definition.ts';
import { getOrCreate } from '../util/collections.ts';
import type { NumberedUnit } from './keys.ts';
import type { SymbolTable } from './table.ts';

const UNMET = 0;
const OPEN = 1;
const DONE = 2;

export interface Order {
  /** What the roots reach, each after its dependencies. */
  readonly units: Unit[];
  /** The keys that nothing defines, each with the first unit that needs it. */
  readonly unresolved: ReadonlyMap<string, Unit>;
  readonly mayHaveCircle: boolean;
}

/** This is `postOrder` with an array in place of its map, as every rebuild walks the whole program. */
export function orderOf(roots: readonly Unit[], table: SymbolTable): Order {
  const units: Unit[] = [];
  const unresolved = new Map<string, Unit>();
  let mayHaveCircle = false;
  const states = new Uint8Array(table.size);
  const stack: { user: NumberedUnit; dependencies: readonly number[]; next: number }[] = [];
  const enter = (user: NumberedUnit): void => {
    states[user.key] = OPEN;
    stack.push({ user, dependencies: table.keys.dependenciesOf(user), next: 0 });
  };

  for (const { symbol } of roots) {
    const root = table.at(table.keys.find(symbol.key));
    if (root && states[root.key] === UNMET) enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { user, dependencies } = top;
      if (top.next === dependencies.length) {
        stack.pop();
        states[user.key] = DONE;
        units.push(user.unit);
        continue;
      }
      const position = top.next++;
      const target = table.at(dependencies[position] as number);
      if (!target) getOrCreate(unresolved, user.unit.dependencies[position] as string, () => user.unit);
      else if (states[target.key] === UNMET) enter(target);
      else if (states[target.key] === OPEN) mayHaveCircle ||= target !== user || user.unit.symbol.type !== 'func';
    }
  }
  return { units, unresolved, mayHaveCircle };
}
