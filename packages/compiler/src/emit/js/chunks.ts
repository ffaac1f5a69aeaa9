import type { Sym } from '../../symbols/symbol.ts';
import type { Demand } from './demand.ts';
import type { Gate, Line } from './line.ts';
import { unshared } from './metadata.ts';
import type { Output } from './output.ts';
import type { Needs } from './print/needs.ts';
import { declareTemporaries } from './print/printer.ts';
import type { Schedule } from './schedule.ts';
import { dataLiteral, PURE } from './syntax.ts';

/**
 * Lines run in functions of this many. V8 will not optimise one so large, and that is the aim:
 * each line runs once a quote and does its work in a kernel, so optimising costs seconds and gains nothing.
 */
const CHUNK_SIZE = 2500;

/** A run of lines that is one function. */
export interface Chunk {
  readonly start: number;
  readonly lines: readonly Line[];
  /** Declares its temporaries, and the variables that no other function uses. */
  readonly locals: string;
}

/** Cuts a schedule into chunks. `shared` lists the variables that outlive their chunk, the `pinned` ones among them. */
export function intoChunks(schedule: Schedule, pinned: Iterable<string>): { chunks: Chunk[]; shared: string[] } {
  const { lines } = schedule;
  const starts = Array.from({ length: Math.ceil(lines.length / CHUNK_SIZE) }, (_, n) => n * CHUNK_SIZE);
  const isShared = new Uint8Array(lines.length);
  const shared: string[] = [];
  for (const variable of pinned) {
    if (schedule.positionOf(variable) < 0) shared.push(variable);
    else isShared[schedule.positionOf(variable)] = 1;
  }
  const share = (variables: readonly number[], start: number): void => {
    for (const variable of variables) {
      const writer = schedule.writerOf(variable);
      if (writer >= 0 && writer < start) isShared[writer] = 1;
    }
  };
  for (let i = CHUNK_SIZE; i < lines.length; i++) {
    const { reads, gatedReads } = lines[i] as Line;
    share(reads, i - (i % CHUNK_SIZE));
    share(gatedReads, i - (i % CHUNK_SIZE));
  }

  const chunks = starts.map((start, n): Chunk => {
    const own = lines.slice(start, starts[n + 1]);
    const locals: string[] = [];
    let temporaries = 0;
    for (let i = 0; i < own.length; i++) {
      const line = own[i] as Line;
      temporaries = Math.max(temporaries, line.temporaries);
      for (const variable of line.writes) (isShared[start + i] ? shared : locals).push(variable);
    }
    return {
      start,
      lines: own,
      locals: declareTemporaries(temporaries) + (locals.length > 0 ? `var ${locals};` : ''),
    };
  });
  return { chunks, shared };
}

/** Writes `largeRater`, which expects `blanks` beside it, and the `paramList` whose coerced values it runs on. A line without a demand always runs. */
export function writeChunks(chunks: readonly Chunk[], demands: readonly Demand[], needs: Needs, out: Output): void {
  const params: string[] = [];
  const write = ({ code, definition, writes, place }: Line): void => {
    if (definition.kind !== 'param') {
      out.add(code, place);
      return;
    }
    out.add(`${writes[0]}=given[${params.length}];`, place);
    params.push(`[${dataLiteral(definition.symbol.name)},${definition.symbol.dim},${definition.default}]`);
  };

  for (const [n, { start, lines, locals }] of chunks.entries()) {
    out.add(`function chunk${n}(given,canTerminate,isComplete){\n${locals}`);
    const values: string[] = [];
    const unneeded: Line[] = [];
    let open: Gate | undefined;
    for (let i = 0; i < lines.length; i++) {
      const line = lines[i] as Line;
      for (let n = 0; n < line.sets.length; n++)
        values.push(unshared(line.sets[n] as Sym, line.writes[n] as string, needs));
      const demand = demands[start + i] ?? 'always';
      if (demand === 'never') {
        unneeded.push(line);
        continue;
      }
      const gate = demand === 'always' ? undefined : demand;
      if (gate?.variable !== open?.variable)
        out.add((open ? '}' : '') + (gate ? `if(isComplete||${gate.condition}){` : ''));
      open = gate;
      write(line);
    }
    out.add(`${open ? '}' : ''}if(!isComplete)return;`);
    for (const line of unneeded) write(line);
    out.add(`return ${needs.call('batchOf', values.join())};\n}`);
  }
  const calls = chunks.map((_, n) => `chunk${n}(given,canTerminate,isComplete)`);
  out.add(`const paramList=[${params}];\nfunction runChunks(given,canTerminate,isComplete){return [${calls}]}`);
  out.add(`const largeRater=${PURE}${needs.call('largeRaterOf', 'runChunks', 'valueNames', 'blanks')};`);
}
