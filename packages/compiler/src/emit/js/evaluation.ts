import type { Program } from '../../link/program.ts';
import { type Sym, YIELD } from '../../symbols/symbol.ts';
import { intoChunks, writeChunks } from './chunks.ts';
import { demandsOf } from './demand.ts';
import { holds } from './lower/names.ts';
import { classNameOf, handedOut } from './metadata.ts';
import type { Output } from './output.ts';
import type { Parts } from './parts.ts';
import { Printer } from './print/printer.ts';
import { returnedValuesOf, writeReturnedVars } from './returned.ts';
import { MATCH_VECTOR, propertyKey, variableFor, variableOf } from './syntax.ts';
import { writeWordConversion } from './words.ts';

const TOTAL = variableFor(YIELD);

/**
 * Writes the function `evaluate(input, canTerminate)`. It expects `valueNames` and the checks' settings beside it.
 * A standalone module adds what the reference's results have and ours do not need.
 */
export function writeEvaluation(program: Program, parts: Parts, isStandalone: boolean, out: Output): void {
  const { schedule, needs } = parts;
  const { isSmall, records, checks } = parts.style;
  const hasYield = schedule.positionOf(TOTAL) >= 0;
  const premium = hasYield ? needs.call('premiumOf', TOTAL) : '0';
  const returned = isSmall ? new Map<string, Sym>() : returnedValuesOf(program, parts);
  const wanted = [...(hasYield && !isSmall ? [TOTAL] : []), ...[...returned.values()].map(variableOf)];
  const { chunks, shared } = intoChunks(schedule, [...needs.pinned, ...wanted]);
  // Where running a line twice or not at all would show, every value is worked out at once.
  const isLazy = !records && !parts.keepsMatchVector && !needs.helpers.has('logged');

  if (shared.length > 0) out.add(`var ${shared};`);
  if (!isSmall) {
    out.add(`const blanks=${blankViews(program, parts)};`);
    writeChunks(chunks, isLazy ? demandsOf(parts, wanted) : [], needs, out);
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
  if (isSmall) {
    for (const { locals } of chunks) out.add(locals);
    for (const { code, place } of schedule.lines) out.add(code, place);
    out.add(`const result={premium:${premium},${eagerViews(program, parts)}};`);
  } else {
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

function blankViews(program: Program, { schedule: { lines } }: Parts): string {
  let [vars, classes] = ['', ''];
  for (const { definition, sets } of lines) {
    for (const symbol of sets) vars += `${propertyKey(program.nameOf(symbol))}:0,`;
    if (definition.kind === 'class' && sets.length > 0)
      classes += `${propertyKey(classNameOf(definition.symbol, program))}:false,`;
  }
  return `{vars:()=>({${vars}}),classes:()=>({${classes}})}`;
}

function eagerViews(program: Program, { schedule: { lines }, needs }: Parts): string {
  const vars = lines.flatMap(({ sets }) =>
    sets.map((symbol) => `${propertyKey(program.nameOf(symbol))}:${handedOut(symbol, needs)}`),
  );
  const classes = lines.flatMap(({ definition: { kind, symbol }, sets }) => {
    if (kind !== 'class' || sets.length === 0) return [];
    return `${propertyKey(classNameOf(symbol, program))}:${new Printer(needs).print(holds(symbol))}`;
  });
  return `vars:{${vars}},classes:{${classes}}`;
}
