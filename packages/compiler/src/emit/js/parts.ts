import { HELPERS, type HelperName } from '@tame/runtime';
import { valueKeyOf } from '../../asg/classes/eligibility.ts';
import type { Constant, Definition, Param, Unit } from '../../asg/definition.ts';
import type { Program } from '../../link/program.ts';
import { CMATCH, type Sym } from '../../symbols/symbol.ts';
import { getOrCreate } from '../../util/collections.ts';
import { postOrder } from '../../util/graph.ts';
import { type Fragment, fragmentsIn } from './fragment.ts';
import type { Line } from './line.ts';
import { globalValue } from './lower/names.ts';
import { ownMatchVector } from './lower/rates.ts';
import type { TableData } from './print/declarations.ts';
import { Needs } from './print/needs.ts';
import { Printer } from './print/printer.ts';
import { Schedule } from './schedule.ts';
import type { Style } from './style.ts';
import { isHeldAsMask, MATCH_VECTOR, PURE, variableFor, variableOf } from './syntax.ts';

/** Up to this many values, object literals are cheaper than a result that fills itself in when read. */
const MOST_VALUES_IF_SMALL = 120;

interface Alias {
  readonly name: string;
  readonly number: number;
}

/** A program's fragments, sorted by where they go. Every JavaScript format is put together from these. */
export class Parts {
  readonly all: readonly Fragment[];
  readonly declarations: Fragment[] = [];
  readonly schedule: Schedule;
  readonly inputMap: Fragment[] = [];
  readonly returnMap: Fragment[] = [];
  readonly params: Param[] = [];
  readonly constants: Constant[] = [];
  /** What the declarations and lines need. */
  readonly needs = new Needs();
  /** Whether any code reads a `_CMATCH_` that it did not set. Otherwise nothing need keep it. */
  readonly keepsMatchVector: boolean;
  /** The positions in the schedule of terminating classes, and of whatever can reach a recursion or a check. */
  readonly mayThrow: number[] = [];
  readonly terminating: Sym[] = [];
  /** Whether a call may raise a check. */
  readonly reports: boolean;
  /** The variables that functions read. */
  readonly functionReads = new Set<string>();
  readonly style: Style;
  readonly #aliases: ReadonlyMap<string, Alias[]>;
  /** The functions that are recursive or may raise a check, and those that call them. */
  readonly #throwing = new Set<string>();

  constructor(program: Program, { isSmall, records, checks }: Partial<Style> = {}) {
    const units = program.units.filter(({ definition }) => definition);
    this.style = {
      isSmall: isSmall ?? hasFewValues(units),
      records: records ?? false,
      checks: checks ?? false,
      looksUp: program.tables.lookups.size > 0,
    };
    const fragmentOf = fragmentsIn(this.style, program.caches);
    this.all = units.map((unit) => withExternValue(fragmentOf(unit.definition as Definition), unit, program));
    this.reports = this.style.checks || this.all.some(({ reports }) => reports);
    this.keepsMatchVector = this.all.some(({ readsMatchVector }) => readsMatchVector);
    if (this.keepsMatchVector) this.needs.pinned.add(MATCH_VECTOR);
    this.#aliases = aliasesOf(program);
    this.schedule = new Schedule(program.caches.variables);
    for (let i = 0; i < units.length; i++) this.#add(this.all[i] as Fragment, units[i] as Unit);
  }

  #add(fragment: Fragment, { symbol, dependencies }: Unit): void {
    const { definition } = fragment;
    if (definition.kind === 'map-entry') {
      (symbol.type === 'map' ? this.inputMap : this.returnMap).push(fragment);
      return;
    }
    if (definition.kind === 'param') this.params.push(definition);
    if (definition.kind === 'const' && symbol.name !== CMATCH) this.constants.push(definition);
    if (fragment.declaration || fragment.table) this.declarations.push(fragment);
    this.#addNeeds(fragment);

    const callsThrowing = this.#throwing.size > 0 && dependencies.some((key) => this.#throwing.has(key));
    const terminates = definition.kind === 'class' && definition.terminates;
    if (definition.kind === 'func' && (callsThrowing || fragment.reports || definition.isRecursive))
      this.#throwing.add(symbol.key);
    if (terminates) this.terminating.push(symbol);
    for (const line of fragment.lines) {
      const isRepeated = line.sets.length === 0 && this.schedule.writerOf(line.writes[0] as number) >= 0;
      if (isRepeated) continue;
      if (callsThrowing || terminates || line.reports) this.mayThrow.push(this.schedule.lines.length);
      this.schedule.add(this.#fitted(line, fragment));
    }
  }

  #addNeeds({ helpers, shared, pinned, functionReads }: Fragment): void {
    for (const helper of helpers) this.needs.helpers.add(helper);
    for (const each of shared) this.needs.shared.set(each.name, each);
    for (const variable of pinned) this.needs.pinned.add(variable);
    for (const variable of functionReads) {
      this.needs.pinned.add(variable);
      this.functionReads.add(variable);
    }
  }

  /** The line with what only this program needs of it. */
  #fitted(line: Line, { definition, lines }: Fragment): Line {
    const { code, sets, writes } = line;
    const matchVector =
      this.keepsMatchVector && line === lines[0] && definition.kind === 'rate' && ownMatchVector(definition);
    if (matchVector) return { ...line, code: `${MATCH_VECTOR}=${new Printer(this.needs).print(matchVector)};${code}` };
    const aliases =
      this.#aliases.size > 0 &&
      definition.kind === 'class' &&
      sets.length > 0 &&
      this.#aliases.get(definition.value.key);
    if (!aliases) return line;
    return {
      ...line,
      code:
        code +
        aliases.map(({ name }) => `${name}=${new Printer(this.needs).print(globalValue(definition.symbol))};`).join(''),
      writes: [...writes, ...aliases.map(({ number }) => number)],
    };
  }
}

function hasFewValues(units: readonly Unit[]): boolean {
  let count = 0;
  return units.every((unit) => {
    count += valuesOf(unit);
    return count <= MOST_VALUES_IF_SMALL;
  });
}

/** How many entries of `vars` a unit makes. */
function valuesOf({ definition }: Unit): number {
  if (definition?.kind === 'rate') return 1 + definition.generators.length;
  return Number(definition?.kind === 'param' || definition?.kind === 'class');
}

/** A scalar constant is written where it is read, except through an extern. */
function withExternValue(fragment: Fragment, unit: Unit, { externs }: Program): Fragment {
  const { definition } = fragment;
  if (definition.kind !== 'const' || typeof definition.value === 'object' || !externs.has(unit)) return fragment;
  return { ...fragment, declaration: `const ${variableOf(unit.symbol)}=${definition.value ?? 0};` };
}

/** The variables by which externs know class values, by the key of the value, where those are not the value's own. */
function aliasesOf({ externs, caches }: Program): Map<string, Alias[]> {
  const aliases = new Map<string, Alias[]>();
  for (const [{ symbol }, name] of externs) {
    const key = valueKeyOf(symbol);
    if (name === key && !isHeldAsMask(symbol)) continue;
    const variable = variableFor(name);
    getOrCreate(aliases, key, () => []).push({ name: variable, number: caches.variables.numberOf(variable) });
  }
  return aliases;
}

export function declareTable(symbol: Sym, data: string): string {
  return `const ${variableOf(symbol)}=${PURE}packedTable(${data});`;
}

/** The module that holds a table's data by itself. */
export function tableModule({ literal }: TableData): string {
  return `export default ${literal};\n`;
}

/** The runtime's declarations of these helpers and of those that they use. */
export function helperCode(names: Iterable<HelperName>): string {
  return postOrder([...names].sort(), (name) => HELPERS[name].uses)
    .map((name) => `${HELPERS[name].code}\n`)
    .join('');
}

export function helpersOf(fragments: readonly Fragment[]): HelperName[] {
  return fragments.flatMap(({ helpers }) => helpers);
}
