// A large rater is written a few dozen lines at a time, so that a rebuild can take over all that an edit left alone.
import type { HelperName } from '@tame/runtime';
import type { Program } from '../../link/program.ts';
import { getOrCreate } from '../../util/collections.ts';
import type { Demand } from './demand.ts';
import { classOf, type Gate, type Line, temporariesOf } from './line.ts';
import { classNameOf, unshared, writeValueNames } from './metadata.ts';
import { Output } from './output.ts';
import { Needs } from './print/needs.ts';
import { propertyKey } from './syntax.ts';

/** A block may start at one variable in so many. Going by the variable, an added line moves no later start. */
const VARIABLES_TO_A_BLOCK = 32;

/** Lines, with all else that decides how they are written. */
export interface Stretch {
  readonly lines: readonly Line[];
  readonly demands: readonly Demand[];
  /** Whether the variables of a line outlive its chunk. */
  readonly areShared: readonly boolean[];
}

/** The text of some lines. The lists have commas between their items. */
export interface Block extends Stretch {
  /** What a call runs, and what only a complete run adds. */
  readonly needed: Output;
  readonly unneeded: Output;
  /** These have no text here, since they go by their positions among all params. */
  readonly params: readonly Line[];
  readonly temporaries: number;
  readonly locals: string;
  readonly shared: string;
  readonly values: string;
  readonly valueNames: string;
  readonly blankVars: string;
  readonly blankClasses: string;
  readonly helpers: readonly HelperName[];
}

/** Cuts a program's lines into blocks. Where it cuts does not show in their text. */
export class BlockWriter {
  readonly #program: Program;
  readonly #all: Stretch;
  /** The blocks of the entry's last build and of this one, by their first lines. */
  readonly #earlier: ReadonlyMap<Line, Block> | undefined;
  readonly #current = new Map<Line, Block>();

  constructor(program: Program, all: Stretch, style: string) {
    const renamed = [...program.renamed].map(([{ key }, name]) => [key, name]);
    const latest = program.caches.store<object, Map<Line, Block>>(`blocks ${JSON.stringify([style, renamed])}`);
    this.#program = program;
    this.#all = all;
    this.#earlier = latest.get(program.series);
    latest.set(program.series, this.#current);
  }

  blocksBetween(start: number, end: number): Block[] {
    const blocks: Block[] = [];
    for (let from = start, to = start + 1; to <= end; to++) {
      if (to < end && !this.#mayStartAt(to)) continue;
      blocks.push(this.#blockOf(from, to));
      from = to;
    }
    return blocks;
  }

  /** Never under a gate, which would have to be tested again. */
  #mayStartAt(position: number): boolean {
    const { lines, demands } = this.#all;
    return demands[position] === 'always' && (lines[position]?.writes[0] ?? 0) % VARIABLES_TO_A_BLOCK === 0;
  }

  #blockOf(from: number, to: number): Block {
    const { lines, demands, areShared } = this.#all;
    return getOrCreate(this.#current, lines[from] as Line, (first) => {
      const earlier = this.#earlier?.get(first);
      const isSame = (line: Line, i: number): boolean =>
        line === lines[from + i] &&
        earlier?.demands[i] === demands[from + i] &&
        earlier?.areShared[i] === areShared[from + i];
      if (earlier?.lines.length === to - from && earlier.lines.every(isSame)) return earlier;
      const stretch = {
        lines: lines.slice(from, to),
        demands: demands.slice(from, to),
        areShared: areShared.slice(from, to),
      };
      return writeBlock(stretch, this.#program);
    });
  }
}

function writeBlock(stretch: Stretch, program: Program): Block {
  const { lines, areShared } = stretch;
  const needs = new Needs();
  const list = (): string[] => [];
  const [locals, shared, values, blankVars, blankClasses] = [list(), list(), list(), list(), list()];
  for (const [i, line] of lines.entries()) {
    for (const variable of line.writes)
      (areShared[i] ? shared : locals).push(program.caches.variables.textOf(variable));
    for (const symbol of line.sets) {
      values.push(unshared(symbol, needs));
      blankVars.push(`${propertyKey(program.nameOf(symbol))}:0`);
    }
    const symbol = classOf(line);
    if (symbol) blankClasses.push(`${propertyKey(classNameOf(symbol, program))}:false`);
  }
  return {
    ...stretch,
    ...writeLines(stretch),
    temporaries: temporariesOf(lines),
    locals: locals.join(),
    shared: shared.join(),
    values: values.join(),
    valueNames: writeValueNames(lines, program),
    blankVars: blankVars.join(),
    blankClasses: blankClasses.join(),
    helpers: [...needs.helpers],
  };
}

function writeLines({ lines, demands }: Stretch): Pick<Block, 'needed' | 'unneeded' | 'params'> {
  const [needed, unneeded] = [new Output(), new Output()];
  const params: Line[] = [];
  let open: Gate | undefined;
  const moveTo = (gate: Gate | undefined): void => {
    if (gate?.variable === open?.variable) return;
    if (open) needed.add('}');
    if (gate) needed.add(`if(isComplete||${gate.condition}){`);
    open = gate;
  };
  for (const [i, line] of lines.entries()) {
    const demand = demands[i] as Demand;
    if (demand !== 'never') moveTo(demand === 'always' ? undefined : demand);
    if (line.definition.kind === 'param') params.push(line);
    else (demand === 'never' ? unneeded : needed).add(line.code, line.definition.symbol.node);
  }
  moveTo(undefined);
  return { needed, unneeded, params };
}
