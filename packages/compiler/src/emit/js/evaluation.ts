import type { Program } from '../../link/program.ts';
import { YIELD } from '../../symbols/symbol.ts';
import { writeHolds } from './classes.ts';
import { demandsOf } from './demand.ts';
import { Frame } from './frame.ts';
import { classNameOf } from './metadata.ts';
import type { Output } from './output.ts';
import type { Parts } from './parts.ts';
import type { Statement } from './statement.ts';
import { intoSteps, writeSteps } from './steps.ts';
import { MATCH_VECTOR, propertyKey, variableFor, variableOf } from './syntax.ts';

const TOTAL = variableFor(YIELD);

export interface ResultOptions {
  readonly isDebug: boolean;
  readonly size: 'small' | 'large' | undefined;
  /** Adds what the reference's results have and ours do not need. */
  readonly isStandalone: boolean;
}

/** Writes the function `evaluate(input, canTerminate)`. It expects the list `valueNames` beside it. */
export function writeEvaluation(program: Program, parts: Parts, options: ResultOptions, out: Output): void {
  const { schedule, needs, style, isSmall } = parts;
  const { statements } = schedule;
  const frame = new Frame(needs, style, false);
  const hasYield = schedule.positionOf(TOTAL) >= 0;
  const premium = hasYield ? frame.call('premiumOf', TOTAL) : '0';
  const { steps, shared } = intoSteps(schedule, hasYield && !isSmall ? [...needs.pinned, TOTAL] : needs.pinned);
  // Where running a statement twice or not at all would show, every value is worked out at once.
  const isLazy = !options.isDebug && !parts.keepsMatchVector && !needs.helpers.has('logged');

  if (shared.length > 0) out.add(`var ${shared};`);
  if (!isSmall) writeSteps(steps, isLazy ? demandsOf(parts) : [], out);
  out.add('function evaluate(input,canTerminate){\ninput??={};canTerminate??=true;');
  if (parts.keepsMatchVector) out.add(`${MATCH_VECTOR}=[0];`);
  if (options.isDebug) out.add(`const debug=${frame.call('startDebugLog')};`);
  if (isSmall) {
    for (const { locals } of steps) out.add(locals);
    for (const { code, place } of statements) out.add(code, place);
    out.add(`const result={premium:${premium},${eagerViews(program, statements, frame)}};`);
  } else {
    out.add(
      `const given=${frame.call('coercedParams', 'input', 'paramList')},values=runSteps(given,canTerminate,${!isLazy});`,
    );
    out.add(
      `const result=${frame.call('lazyResult', premium, 'valueNames', isLazy ? 'runSteps' : '()=>values', 'given')};`,
    );
  }
  if (options.isStandalone) out.add(`result.reqParams={};${options.isDebug ? '' : 'result.debug={};'}`);
  out.add(`${options.isDebug ? 'result.debug=debug;' : ''}return result;\n}`);
}

function eagerViews(program: Program, statements: readonly Statement[], frame: Frame): string {
  const vars = statements.flatMap(({ sets }) =>
    sets.map((symbol) => `${propertyKey(program.nameOf(symbol))}:${variableOf(symbol)}`),
  );
  const classes = statements.flatMap(({ definition: { kind, symbol }, sets }) => {
    if (kind !== 'class' || sets.length === 0) return [];
    return `${propertyKey(classNameOf(symbol, program))}:${writeHolds(symbol, variableOf(symbol), frame)}`;
  });
  return `vars:{${vars}},classes:{${classes}}`;
}
