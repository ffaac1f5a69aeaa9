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
  // The walk's stack, as two lists: the units that are open, and how many dependencies each has been through.
  const users: NumberedUnit[] = [];
  const positions: number[] = [];
  const noteUnresolved = (user: Unit, position: number): Unit =>
    getOrCreate(unresolved, user.dependencies[position] as string, () => user);
  const enter = (user: NumberedUnit): void => {
    states[user.key] = OPEN;
    users.push(user);
    positions.push(0);
  };

  for (const { symbol } of roots) {
    const root = table.at(table.keys.find(symbol.key));
    if (root && states[root.key] === UNMET) enter(root);
    while (users.length > 0) {
      const top = users.length - 1;
      const user = users[top] as NumberedUnit;
      const dependencies = table.keys.dependenciesOf(user);
      const position = (positions[top] as number)++;
      if (position === dependencies.length) {
        users.pop();
        positions.pop();
        states[user.key] = DONE;
        units.push(user.unit);
        continue;
      }
      const target = table.at(dependencies[position] as number);
      if (!target) noteUnresolved(user.unit, position);
      else if (states[target.key] === UNMET) enter(target);
      else if (states[target.key] === OPEN) mayHaveCircle ||= target !== user || user.unit.symbol.type !== 'func';
    }
  }
  return { units, unresolved, mayHaveCircle };
}
