import type { Param } from '../../asg/definition.ts';
import type { Program } from '../../link/program.ts';
import { type Block, BlockWriter } from './blocks.ts';
import type { Demand } from './demand.ts';
import { type Line, temporariesOf } from './line.ts';
import type { Output } from './output.ts';
import type { Parts } from './parts.ts';
import { declareTemporaries, declareVariables } from './print/printer.ts';
import type { Schedule } from './schedule.ts';
import { dataLiteral, PURE, variableOf } from './syntax.ts';

/**
 * Lines run in functions of this many. V8 will not optimise one so large, and that is the aim:
 * each line runs once a quote and does its work in a kernel, so optimising costs seconds and gains nothing.
 */
const CHUNK_SIZE = 2500;

type List = 'locals' | 'shared' | 'values' | 'valueNames' | 'blankVars' | 'blankClasses';

/**
 * Writes `largeRater`, its `valueNames`, and the `paramList` whose coerced values it runs on.
 * The `pinned` variables stand at the top level, with those that one chunk sets and another reads.
 */
export function writeChunks(
  program: Program,
  { schedule, needs, params, style }: Parts,
  demands: readonly Demand[],
  pinned: readonly string[],
  out: Output,
): void {
  const { lines } = schedule;
  const areShared = sharedLinesOf(schedule, pinned);
  const writer = new BlockWriter(program, { lines, demands, areShared }, JSON.stringify(style));
  const chunks: Block[][] = [];
  for (let start = 0; start < lines.length; start += CHUNK_SIZE)
    chunks.push(writer.blocksBetween(start, Math.min(start + CHUNK_SIZE, lines.length)));
  const all = chunks.flat();
  for (const { helpers } of all) for (const helper of helpers) needs.helpers.add(helper);

  out.add(`const valueNames=[${joinedList(all, 'valueNames')}];`);
  out.add(declareVariables(pinned.filter((variable) => schedule.positionOf(variable) < 0).join()));
  out.add(declareVariables(joinedList(all, 'shared')));
  let position = 0;
  for (const [n, blocks] of chunks.entries()) {
    const temporaries = declareTemporaries(temporariesOf(blocks));
    out.add(
      `function chunk${n}(given,canTerminate,isComplete){\n${temporaries}${declareVariables(joinedList(blocks, 'locals'))}`,
    );
    for (const { symbol } of blocks.flatMap((block) => block.params.map(({ definition }) => definition)))
      out.add(`${variableOf(symbol)}=given[${position++}];`, symbol.node);
    for (const { needed } of blocks) out.include(needed);
    out.add('if(!isComplete)return;');
    for (const { unneeded } of blocks) out.include(unneeded);
    out.add(`return ${needs.call('batchOf', joinedList(blocks, 'values'))};\n}`);
  }
  const calls = chunks.map((_, n) => `chunk${n}(given,canTerminate,isComplete)`);
  out.add(`const paramList=[${params.map(paramEntry)}];`);
  out.add(`function runChunks(given,canTerminate,isComplete){return [${calls}]}`);
  out.add(
    `const blanks={vars:()=>({${joinedList(all, 'blankVars')}}),classes:()=>({${joinedList(all, 'blankClasses')}})};`,
  );
  out.add(`const largeRater=${PURE}${needs.call('largeRaterOf', 'runChunks', 'valueNames', 'blanks')};`);
}

function sharedLinesOf(schedule: Schedule, pinned: readonly string[]): boolean[] {
  const { lines } = schedule;
  const areShared = new Array<boolean>(lines.length).fill(false);
  for (const variable of pinned) {
    const position = schedule.positionOf(variable);
    if (position >= 0) areShared[position] = true;
  }
  const share = (variables: readonly number[], chunkStart: number): void => {
    for (const variable of variables) {
      const writer = schedule.writerOf(variable);
      if (writer >= 0 && writer < chunkStart) areShared[writer] = true;
    }
  };
  for (let i = CHUNK_SIZE; i < lines.length; i++) {
    const { reads, gatedReads } = lines[i] as Line;
    share(reads, i - (i % CHUNK_SIZE));
    share(gatedReads, i - (i % CHUNK_SIZE));
  }
  return areShared;
}

/** It adds, where `join` would copy what the module's own join copies again. */
function joinedList(blocks: readonly Block[], list: List): string {
  let text = '';
  for (const block of blocks) if (block[list] !== '') text += text === '' ? block[list] : `,${block[list]}`;
  return text;
}

function paramEntry({ symbol, default: fallback }: Param): string {
  return `[${dataLiteral(symbol.name)},${symbol.dim},${fallback}]`;
}
