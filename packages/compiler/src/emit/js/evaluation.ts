import type { Program } from '../../link/program.ts';
import { YIELD } from '../../symbols/symbol.ts';
import { writeChunks } from './chunks.ts';
import { type Demand, demandsOf } from './demand.ts';
import { classOf, temporariesOf } from './line.ts';
import { holds } from './lower/names.ts';
import { classNameOf, handedOut, writeValueNames } from './metadata.ts';
import type { Output } from './output.ts';
import type { Parts } from './parts.ts';
import { declareTemporaries, declareVariables, Printer } from './print/printer.ts';
import { returnedValuesOf, writeReturnedVars } from './returned.ts';
import { MATCH_VECTOR, propertyKey, variableFor, variableOf } from './syntax.ts';
import { writeWordConversion } from './words.ts';

const TOTAL = variableFor(YIELD);

/**
 * Writes `valueNames` and the function `evaluate(input, canTerminate)`, which expects the checks' settings beside it.
 * A standalone module adds what the reference's results have and ours do not need.
 */
export function writeEvaluation(program: Program, parts: Parts, isStandalone: boolean, out: Output): void {
  const { schedule, needs } = parts;
  const { isSmall, records, checks } = parts.style;
  const hasYield = schedule.positionOf(TOTAL) >= 0;
  const premium = hasYield ? needs.call('premiumOf', TOTAL) : '0';
  // Where running a line twice or not at all would show, every value is worked out at once.
  const isLazy = !records && !parts.keepsMatchVector && !needs.helpers.has('logged');

  if (isSmall) {
    out.add(`const valueNames=[${writeValueNames(schedule.lines, program)}];`);
    out.add(declareVariables([...needs.pinned].join()));
  } else {
    const returned = returnedValuesOf(program, parts);
    const wanted = [...(hasYield ? [TOTAL] : []), ...[...returned.values()].map(variableOf)];
    const demands = isLazy ? demandsOf(parts, wanted) : schedule.lines.map((): Demand => 'always');
    writeChunks(program, parts, demands, [...needs.pinned, ...wanted], out);
    out.add(writeReturnedVars(returned, needs));
  }
  out.add(
    `function evaluate(input,canTerminate,list){\ninput??={};canTerminate=${needs.call('mayTerminate', 'canTerminate', 'list')};`,
  );
  if (parts.keepsMatchVector) out.add(`${MATCH_VECTOR}=[0];`);
  if (records) out.add(`${needs.call('startTrace')};`);
  if (records && parts.reports) needs.helpers.add('noteWarning');
  if (parts.reports) out.add(`${needs.call('startChecks', records ? 'checkPolicy,noteWarning' : 'checkPolicy')};`);
  if (checks) out.add(`${needs.call('checkInputs', 'checker', 'input')};`);
  const conversion = isStandalone ? '' : writeWordConversion(parts.params, program, isSmall, needs);
  if (conversion) out.add(conversion);
  if (isSmall) writeSmallBody(program, parts, premium, out);
  else {
    const given = needs.call('coercedParams', 'input', 'paramList');
    out.add(
      `const given=${given},run=${needs.call('runLarge', 'largeRater', 'given', 'canTerminate', String(!isLazy))};`,
    );
    out.add(`const result=${needs.call('lazyResult', premium, 'run')};`);
  }
  if (isStandalone) out.add('result.reqParams={};result.debug={};');
  if (records) out.add(`${needs.call('attachTrace', 'result')};`);
  if (parts.reports) out.add(`${needs.call('concludeChecks', 'result', 'checkPolicy', 'canTerminate')};`);
  out.add('return result;\n}');
}

/** A small rater's lines stand in `evaluate`, with their variables unless a function uses those too. */
function writeSmallBody(program: Program, parts: Parts, premium: string, out: Output): void {
  const { schedule, needs } = parts;
  const locals = schedule.variables().filter((variable) => !needs.pinned.has(variable));
  out.add(declareTemporaries(temporariesOf(schedule.lines)) + declareVariables(locals.join()));
  for (const { code, definition } of schedule.lines) out.add(code, definition.symbol.node);
  out.add(`const result={premium:${premium},${eagerViews(program, parts)}};`);
}

function eagerViews(program: Program, { schedule: { lines }, needs }: Parts): string {
  const vars = lines.flatMap(({ sets }) =>
    sets.map((symbol) => `${propertyKey(program.nameOf(symbol))}:${handedOut(symbol, needs)}`),
  );
  const classes = lines.flatMap((line) => {
    const symbol = classOf(line);
    if (!symbol) return [];
    return `${propertyKey(classNameOf(symbol, program))}:${new Printer(needs).print(holds(symbol))}`;
  });
  return `vars:{${vars}},classes:{${classes}}`;
}
