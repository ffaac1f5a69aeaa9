import type { Demand } from './demand.ts';
import { declareTemporaries } from './frame.ts';
import type { Output } from './output.ts';
import type { Schedule } from './schedule.ts';
import type { Gate, Statement } from './statement.ts';
import { dataLiteral } from './syntax.ts';

/**
 * Statements run in functions of this many. V8 will not optimise one so large, and that is the aim:
 * each line runs once a quote and does its work in a kernel, so optimising costs seconds and gains nothing.
 */
const STEP_SIZE = 2500;

/** A run of statements that is one function. */
export interface Step {
  readonly start: number;
  readonly statements: readonly Statement[];
  /** Declares its temporaries, and the variables that no other function uses. */
  readonly locals: string;
}

/** Cuts a schedule into steps. `shared` lists the variables that outlive their step, the `pinned` ones among them. */
export function intoSteps(schedule: Schedule, pinned: Iterable<string>): { steps: Step[]; shared: string[] } {
  const { statements } = schedule;
  const starts: number[] = [];
  const isShared = new Uint8Array(statements.length);
  const shared: string[] = [];
  for (const variable of pinned) {
    if (schedule.positionOf(variable) < 0) shared.push(variable);
    else isShared[schedule.positionOf(variable)] = 1;
  }
  for (let i = 0; i < statements.length; i++) {
    const { reads } = statements[i] as Statement;
    const start = i - (i % STEP_SIZE);
    if (i === start) starts.push(i);
    for (let n = 0; n < reads.length; n++) {
      const writer = schedule.writerOf(i, n);
      if (writer >= 0 && writer < start) isShared[writer] = 1;
    }
  }

  const steps = starts.map((start, n): Step => {
    const own = statements.slice(start, starts[n + 1]);
    const locals: string[] = [];
    let temporaries = 0;
    for (let i = 0; i < own.length; i++) {
      const statement = own[i] as Statement;
      temporaries = Math.max(temporaries, statement.temporaries);
      for (const variable of statement.writes) (isShared[start + i] ? shared : locals).push(variable);
    }
    return {
      start,
      statements: own,
      locals: declareTemporaries(temporaries) + (locals.length > 0 ? `var ${locals};` : ''),
    };
  });
  return { steps, shared };
}

/** Writes `runSteps`, and the `paramList` whose coerced values it takes. A statement without a demand always runs. */
export function writeSteps(steps: readonly Step[], demands: readonly Demand[], out: Output): void {
  const params: string[] = [];
  const write = ({ code, definition, writes, place }: Statement): void => {
    if (definition.kind !== 'param') {
      out.add(code, place);
      return;
    }
    out.add(`${writes[0]}=given[${params.length}];`, place);
    params.push(`[${dataLiteral(definition.symbol.name)},${definition.symbol.dim},${definition.default}]`);
  };

  for (const [n, { start, statements, locals }] of steps.entries()) {
    out.add(`function step${n}(given,canTerminate,isComplete){\n${locals}`);
    const values: string[] = [];
    const unneeded: Statement[] = [];
    let open: Gate | undefined;
    for (let i = 0; i < statements.length; i++) {
      const statement = statements[i] as Statement;
      for (let value = 0; value < statement.sets.length; value++) values.push(statement.writes[value] as string);
      const demand = demands[start + i] ?? 'always';
      if (demand === 'never') {
        unneeded.push(statement);
        continue;
      }
      const gate = demand === 'always' ? undefined : demand;
      if (gate?.variable !== open?.variable)
        out.add((open ? '}' : '') + (gate ? `if(isComplete||${gate.condition}){` : ''));
      open = gate;
      write(statement);
    }
    out.add(`${open ? '}' : ''}if(!isComplete)return;`);
    for (const statement of unneeded) write(statement);
    out.add(`return [${values}];\n}`);
  }
  const calls = steps.map((_, n) => `step${n}(given,canTerminate,isComplete)`);
  out.add(`const paramList=[${params}];\nfunction runSteps(given,canTerminate,isComplete){return [${calls}]}`);
}
