import { YIELD } from '../../symbols/symbol.ts';
import type { Parts } from './parts.ts';
import type { Gate, Statement } from './statement.ts';
import { variableFor } from './syntax.ts';

/** When a call that wants only the premium needs a statement: always, never, or if a class holds. */
export type Demand = 'always' | 'never' | Gate;

/**
 * Works out what the premium needs. Much of a large rater feeds only the rates of coverages that a quote does not
 * buy, and more feeds nothing but `vars`. What could throw is always needed, so that it still throws from the call.
 */
export function demandsOf({ schedule, needs, mayThrow }: Parts): Demand[] {
  const { statements } = schedule;
  const demands = new Array<Demand>(statements.length).fill('never');
  const require = (position: number, demand: Demand): void => {
    if (position >= 0) demands[position] = either(demands[position] as Demand, demand);
  };

  for (const variable of [variableFor(YIELD), ...needs.pinned]) require(schedule.positionOf(variable), 'always');
  for (const position of mayThrow) require(position, 'always');
  for (let i = statements.length - 1; i >= 0; i--) {
    let demand = demands[i] as Demand;
    if (demand === 'never') continue;
    if (demand !== 'always') {
      // A gate can be tested only once its class is computed.
      const tested = schedule.positionOf(demand.variable);
      if (tested >= 0 && tested < i) require(tested, 'always');
      else demand = demands[i] = 'always';
    }
    const { reads, gate, gatedFrom } = statements[i] as Statement;
    for (let n = 0; n < reads.length; n++) require(schedule.writerOf(i, n), gate && n >= gatedFrom ? gate : demand);
  }
  return demands;
}

function either(a: Demand, b: Demand): Demand {
  const isSameGate = typeof a === 'object' && typeof b === 'object' && a.variable === b.variable;
  return a === 'never' || isSameGate ? b : 'always';
}
