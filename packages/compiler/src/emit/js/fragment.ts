import type { HelperName } from '@tame/runtime';
import type { Definition } from '../../asg/definition.ts';
import type { Sym } from '../../symbols/symbol.ts';
import type { Caches } from '../../util/caches.ts';
import { getOrCreate, listOf, mapped, NONE } from '../../util/collections.ts';
import type { Gate, Line } from './line.ts';
import { lowerDefinition } from './lower/definitions.ts';
import { holds } from './lower/names.ts';
import { printDeclaration, type TableData } from './print/declarations.ts';
import { Needs, type Shared } from './print/needs.ts';
import { Printer } from './print/printer.ts';
import { addReads, type Lowered, type Pass, readsOf, reports, type Statement } from './statement.ts';
import { passesOf, type Style } from './style.ts';
import { MATCH_VECTOR, variableOf } from './syntax.ts';

/** The JavaScript of one definition. In one style it is the same in every program that links the definition. */
export interface Fragment {
  readonly definition: Definition;
  /** What stands at the top level, or for a map entry in its map. */
  readonly declaration: string | undefined;
  /** In place of a declaration. */
  readonly table: TableData | undefined;
  /** What runs on each call. */
  readonly lines: readonly Line[];
  /** Whether it reads a `_CMATCH_` that it did not set. */
  readonly readsMatchVector: boolean;
  /** Whether it may raise a check. */
  readonly reports: boolean;
  /** Of a function: the variables that it reads. */
  readonly functionReads: readonly string[];
  /** What it needs from the module around it: see `Needs`. */
  readonly helpers: readonly HelperName[];
  readonly shared: readonly Shared[];
  readonly pinned: readonly string[];
}

/** Gives the fragment of a definition. Each is made when first linked and then kept, so dead code costs nothing. */
export function fragmentsIn(style: Style, caches: Caches): (definition: Definition) => Fragment {
  const known = caches.store<Definition, Fragment>(`fragments ${JSON.stringify(style)}`);
  const passes = passesOf(style);
  const make = (definition: Definition): Fragment => makeFragment(definition, passes, caches);
  return (definition) => getOrCreate(known, definition, make);
}

function makeFragment(definition: Definition, passes: readonly Pass[], caches: Caches): Fragment {
  const lowered = lowerDefinition(definition);
  for (const pass of passes) pass(lowered);

  const needs = new Needs(caches.kernels);
  const lines = mapped(lowered.statements, (statement) => lineOf(statement, lowered, needs, caches));
  const declared = printDeclaration(lowered, needs);
  const functionReads = lowered.function ? listOf(addReads(lowered.function.body, new Set())) : NONE;
  const matchVector = caches.variables.numberOf(MATCH_VECTOR);
  return {
    definition,
    declaration: typeof declared === 'string' ? declared : undefined,
    table: typeof declared === 'object' ? declared : undefined,
    lines,
    readsMatchVector:
      functionReads.includes(MATCH_VECTOR) ||
      lines.some(({ reads, gatedReads }) => reads.includes(matchVector) || gatedReads.includes(matchVector)),
    reports: lowered.function ? reports(lowered.function.body) : lines.some((line) => line.reports),
    functionReads,
    helpers: listOf(needs.helpers),
    shared: needs.shared.size === 0 ? NONE : [...needs.shared.values()],
    pinned: listOf(needs.pinned),
  };
}

function lineOf(statement: Statement, lowered: Lowered, needs: Needs, caches: Caches): Line {
  const { variables } = caches;
  const { definition } = lowered;
  const { target, sets, condition } = statement;
  const printer = new Printer(needs);
  // Trimming makes V8 turn the tree of joined pieces into one string, which is far less to keep and to copy.
  const code = printer.statement(statement).trim();
  const { reads, gatedReads } = readsOf(
    statement,
    statement === lowered.statements[0] ? lowered.matchVector : undefined,
  );
  const writes = sets.length > 0 ? mapped(sets, variableOf) : [target];
  return {
    definition,
    code,
    temporaries: printer.temporaries,
    sets,
    writes: variables.numbersOf(writes),
    reads: variables.numbersOf(reads),
    gate: condition?.gate && gateOf(condition.gate, caches),
    gatedReads: variables.numbersOf(gatedReads),
    reports: reports(statement.value) || statement.after.some(reports),
  };
}

/** Its test needs no helper that the condition of its rate does not. */
function gateOf(symbol: Sym, caches: Caches): Gate {
  return getOrCreate(caches.store<Sym, Gate>(gateOf), symbol, () => ({
    variable: caches.variables.numberOf(variableOf(symbol)),
    condition: new Printer(new Needs()).print(holds(symbol)),
  }));
}
