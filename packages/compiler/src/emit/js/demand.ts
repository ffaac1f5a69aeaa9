import type { Gate, Line } from './line.ts';
import type { Parts } from './parts.ts';

/** When a call that reads no other value needs a line: always, never, or if a class holds. */
export type Demand = 'always' | 'never' | Gate;

/**
 * Works out what the `wanted` variables need. Much of a large rater feeds only the rates of coverages that a quote does not
 * buy, and more feeds nothing but `vars`. What could throw or raise a check is needed whenever it has
 * anything to evaluate, so that it still does so from the call.
 */
export function demandsOf({ schedule, functionReads, mayThrow }: Parts, wanted: readonly string[]): Demand[] {
  const { lines } = schedule;
  const demands = new Array<Demand>(lines.length).fill('never');
  const require = (position: number, demand: Demand): void => {
    if (position >= 0) demands[position] = either(demands[position] as Demand, demand);
  };

  for (const variable of [...wanted, ...functionReads]) require(schedule.positionOf(variable), 'always');
  for (const position of mayThrow) require(position, lines[position]?.gate ?? 'always');
  for (let i = lines.length - 1; i >= 0; i--) {
    let demand = demands[i] as Demand;
    if (demand === 'never') continue;
    if (demand !== 'always') {
      // A gate can be tested only once its class is computed.
      const tested = schedule.writerOf(demand.variable);
      if (tested >= 0 && tested < i) require(tested, 'always');
      else demand = demands[i] = 'always';
    }
    const { reads, gate, gatedReads } = lines[i] as Line;
    for (const variable of reads) require(schedule.writerOf(variable), demand);
    for (const variable of gatedReads) require(schedule.writerOf(variable), gate ?? demand);
  }
  return demands;
}

function either(a: Demand, b: Demand): Demand {
  const isSameGate = typeof a === 'object' && typeof b === 'object' && a.variable === b.variable;
  return a === 'never' || isSameGate ? b : 'always';
}
