import { HELPERS, type HelperName } from '@tame/runtime';
import { valueKeyOf } from '../../asg/classes/eligibility.ts';
import type { Constant, Definition, Param, Unit } from '../../asg/definition.ts';
import type { Program } from '../../link/program.ts';
import { CMATCH, type Sym } from '../../symbols/symbol.ts';
import { getOrCreate } from '../../util/collections.ts';
import { postOrder } from '../../util/graph.ts';
import { type Fragment, fragmentOf, type TableData } from './fragment.ts';
import { Needs, type Style } from './frame.ts';
import { Schedule } from './schedule.ts';
import type { Statement } from './statement.ts';
import { MATCH_VECTOR, PURE, variableFor, variableOf } from './syntax.ts';

/** Up to this many values, object literals are cheaper than a result that fills itself in when read. */
const MOST_VALUES_IF_SMALL = 120;

/** What a module holds beside its statements. */
export type Contents = Pick<
  Parts,
  'declarations' | 'params' | 'constants' | 'inputMap' | 'returnMap' | 'needs' | 'style'
>;

/** A program's fragments, sorted by where they go. Every JavaScript format is put together from these. */
export class Parts {
  readonly all: readonly Fragment[];
  readonly declarations: Fragment[] = [];
  readonly schedule = new Schedule();
  readonly inputMap: Fragment[] = [];
  readonly returnMap: Fragment[] = [];
  readonly params: Param[] = [];
  readonly constants: Constant[] = [];
  /** What the declarations and statements need. */
  readonly needs = new Needs();
  /** Whether any code reads a `_CMATCH_` that it did not set. Otherwise nothing need keep it. */
  readonly keepsMatchVector: boolean;
  /** The positions in the schedule of terminating classes, and of whatever can reach a recursion. */
  readonly mayThrow: number[] = [];
  /** Whether it is one function, whose result is object literals. */
  readonly isSmall: boolean;
  readonly style: Style;
  readonly #aliases: ReadonlyMap<string, string[]>;
  /** The functions that are recursive, or call one that is. */
  readonly #recursing = new Set<string>();

  constructor(program: Program, isDebug: boolean, size?: 'small' | 'large') {
    const units = program.units.filter(({ definition }) => definition);
    this.isSmall = size
      ? size === 'small'
      : units.reduce((count, unit) => count + valuesOf(unit), 0) <= MOST_VALUES_IF_SMALL;
    this.style = isDebug ? 'debug' : this.isSmall ? 'inline' : 'compact';
    this.all = units.map((unit) =>
      withExternValue(fragmentOf(unit, unit.definition as Definition, this.style), unit, program),
    );
    this.keepsMatchVector = this.all.some(({ readsStrayMatchVector }) => readsStrayMatchVector);
    if (this.keepsMatchVector) this.needs.pinned.add(MATCH_VECTOR);
    this.#aliases = aliasesOf(program);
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

    const recurses = this.#recursing.size > 0 && dependencies.some((key) => this.#recursing.has(key));
    if (definition.kind === 'func' && (recurses || definition.isRecursive)) this.#recursing.add(symbol.key);
    const mayThrow = recurses || (definition.kind === 'class' && definition.terminates);
    for (const statement of fragment.statements) {
      const isRepeated = statement.sets.length === 0 && this.schedule.positionOf(statement.writes[0] ?? '') >= 0;
      if (isRepeated) continue;
      if (mayThrow) this.mayThrow.push(this.schedule.statements.length);
      this.schedule.add(this.#fitted(statement, fragment));
    }
  }

  #addNeeds({ helpers, shared, pinned }: Fragment): void {
    for (const helper of helpers) this.needs.helpers.add(helper);
    for (const declaration of shared) this.needs.shared.set(declaration.name, declaration);
    for (const variable of pinned) this.needs.pinned.add(variable);
  }

  /** The statement with what only this program needs of it. */
  #fitted(statement: Statement, { definition, matchVector, statements }: Fragment): Statement {
    const { code, sets, writes } = statement;
    if (this.keepsMatchVector && matchVector && statement === statements[0]) {
      return { ...statement, code: `${MATCH_VECTOR}=${matchVector};${code}` };
    }
    const aliases =
      this.#aliases.size > 0 &&
      definition.kind === 'class' &&
      sets.length > 0 &&
      this.#aliases.get(definition.value.key);
    if (!aliases) return statement;
    return {
      ...statement,
      code: code + aliases.map((alias) => `${alias}=${writes[0]};`).join(''),
      writes: [...writes, ...aliases],
    };
  }
}

/** How many entries of `vars` a unit makes. */
function valuesOf({ definition }: Unit): number {
  if (definition?.kind === 'rate') return 1 + definition.generators.length;
  return Number(definition?.kind === 'param' || definition?.kind === 'class');
}

/** A scalar constant is written where it is read, except through an extern. */
export function withExternValue(fragment: Fragment, unit: Unit, { externs }: Program): Fragment {
  const { definition } = fragment;
  if (definition.kind !== 'const' || typeof definition.value === 'object' || !externs.has(unit)) return fragment;
  return { ...fragment, declaration: `const ${variableOf(unit.symbol)}=${definition.value ?? 0};` };
}

/** The variables by which externs know class values, by the key of the value, where those are not the value's own. */
function aliasesOf({ externs }: Program): Map<string, string[]> {
  const aliases = new Map<string, string[]>();
  for (const [{ symbol }, name] of externs) {
    const key = valueKeyOf(symbol);
    if (name !== key) getOrCreate(aliases, key, () => []).push(variableFor(name));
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
