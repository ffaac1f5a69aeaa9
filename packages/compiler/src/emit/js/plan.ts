import type { Definition, Unit } from '../../asg/definition.ts';
import type { Program } from '../../link/program.ts';
import type { Place } from '../../source/source.ts';
import { getOrCreate, memoize, sameList } from '../../util/collections.ts';
import { type ResultOptions, writeEvaluation } from './evaluation.ts';
import { type Fragment, fragmentOf } from './fragment.ts';
import { writeValueNames } from './metadata.ts';
import { type LineChange, Output } from './output.ts';
import { type Contents, Parts, withExternValue } from './parts.ts';
import type { Statement } from './statement.ts';

/** The part of a module that takes a walk over the whole program to write. */
export interface Plan {
  readonly contents: Contents;
  /** `valueNames` and `evaluate`. */
  readonly evaluation: Output;
}

const plansOf = memoize((_program: Program) => new Map<string, Plan>());

/** A program that is a patch of an earlier one takes over that one's plan, if its new lines fit in place of the old. */
export function planOf(program: Program, options: ResultOptions): Plan {
  const key = `${options.isDebug},${options.isStandalone},${options.size}`;
  return getOrCreate(plansOf(program), key, () => {
    const earlier = program.patch && plansOf(program.patch.base).get(key);
    return (earlier && patchPlan(earlier, program)) || makePlan(program, options);
  });
}

function makePlan(program: Program, options: ResultOptions): Plan {
  const parts = new Parts(program, options.isDebug, options.size);
  const evaluation = new Output();
  evaluation.add(`const valueNames=${writeValueNames(program, parts)};`);
  writeEvaluation(program, parts, options, evaluation);
  return { contents: parts, evaluation };
}

function patchPlan({ contents, evaluation }: Plan, program: Program): Plan | undefined {
  const fragments = new Map<Definition, Fragment>();
  const changes = new Map<Place, LineChange>();
  const write = (unit: Unit): Fragment | undefined =>
    unit.definition && fragmentOf(unit, unit.definition, contents.style);
  for (const [oldUnit, newUnit] of program.patch?.replacements ?? []) {
    const [old, current] = [write(oldUnit), write(newUnit)];
    if (!old && !current) continue;
    if (!old || !current || !fitsInPlace(old, current)) return undefined;
    fragments.set(old.definition, withExternValue(current, newUnit, program));
    for (const [i, { place, code }] of old.statements.entries()) {
      const now = current.statements[i] as Statement;
      const change = getOrCreate(changes, place, () => ({ place: now.place, texts: new Map() }));
      // Elements that a template copied twice stand for two definitions.
      if (change.place !== now.place) return undefined;
      if (code !== now.code) change.texts.set(code, now.code);
    }
  }

  const lines = evaluation.changed(changes);
  const definition = <D extends Definition>(old: D): D => (fragments.get(old)?.definition as D | undefined) ?? old;
  const { declarations, params, constants, inputMap, returnMap, needs, style } = contents;
  return (
    lines && {
      evaluation: lines,
      contents: {
        declarations: declarations.map((old) => fragments.get(old.definition) ?? old),
        params: params.map(definition),
        constants: constants.map(definition),
        inputMap,
        returnMap,
        needs,
        style,
      },
    }
  );
}

/** Whether two fragments differ only in the text of their own lines. */
function fitsInPlace(a: Fragment, b: Fragment): boolean {
  return (
    (a.declaration === undefined) === (b.declaration === undefined) &&
    (a.table === undefined) === (b.table === undefined) &&
    a.matchVector === b.matchVector &&
    a.readsStrayMatchVector === b.readsStrayMatchVector &&
    sameList(a.helpers, b.helpers) &&
    sameList(a.pinned, b.pinned) &&
    sameList(a.shared, b.shared, (x, y) => x.name === y.name) &&
    sameList(a.statements, b.statements, isScheduledAlike)
  );
}

function isScheduledAlike(a: Statement, b: Statement): boolean {
  return (
    a.names === b.names &&
    a.temporaries === b.temporaries &&
    a.gatedFrom === b.gatedFrom &&
    a.gate?.condition === b.gate?.condition &&
    sameList(a.writes, b.writes) &&
    sameList(a.reads, b.reads)
  );
}
