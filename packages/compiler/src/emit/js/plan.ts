import type { Definition, Unit } from '../../asg/definition.ts';
import type { Program } from '../../link/program.ts';
import type { Place } from '../../source/source.ts';
import { getOrCreate } from '../../util/collections.ts';
import { bothOrNeither, identical, mayDiffer, sameFields, sameList } from '../../util/same.ts';
import { writeEvaluation } from './evaluation.ts';
import { type Fragment, fragmentsIn } from './fragment.ts';
import type { Line } from './line.ts';
import { writeValueNames } from './metadata.ts';
import { type LineChange, Output } from './output.ts';
import { type Contents, Parts, withExternValue } from './parts.ts';
import { replacementsOf } from './replacements.ts';
import type { Style } from './style.ts';

/** The part of a module that takes a walk over the whole program to write. */
export interface Plan {
  readonly contents: Contents;
  /** `valueNames` and `evaluate`. */
  readonly evaluation: Output;
}

/** A program takes over the plan of the one before it, if its new lines fit in place of the old. */
export function planOf(program: Program, style: Partial<Style>, isStandalone: boolean): Plan {
  const latest = program.caches.store<object, { program: Program; plan: Plan }>(
    `plans ${JSON.stringify([style, isStandalone, program.tables.lookups.size > 0])}`,
  );
  const earlier = latest.get(program.series);
  const replacements = earlier && replacementsOf(earlier.program, program);
  const plan =
    (replacements && patchPlan(earlier.plan, replacements, program)) || makePlan(program, style, isStandalone);
  latest.set(program.series, { program, plan });
  return plan;
}

function makePlan(program: Program, style: Partial<Style>, isStandalone: boolean): Plan {
  const parts = new Parts(program, style);
  const evaluation = new Output();
  evaluation.add(`const valueNames=${writeValueNames(program, parts)};`);
  writeEvaluation(program, parts, isStandalone, evaluation);
  return { contents: parts, evaluation };
}

function patchPlan(
  { contents, evaluation }: Plan,
  replacements: ReadonlyMap<Unit, Unit>,
  program: Program,
): Plan | undefined {
  const fragments = new Map<Definition, Fragment>();
  const changes = new Map<Place, LineChange>();
  const fragmentOf = fragmentsIn(contents.style, program.caches);
  const write = ({ definition }: Unit): Fragment | undefined => definition && fragmentOf(definition);
  for (const [oldUnit, newUnit] of replacements) {
    const [old, current] = [write(oldUnit), write(newUnit)];
    if (!old && !current) continue;
    if (!old || !current || !fitsInPlace(old, current)) return undefined;
    fragments.set(old.definition, withExternValue(current, newUnit, program));
    for (const [i, { place, code }] of old.lines.entries()) {
      const now = current.lines[i] as Line;
      const change = getOrCreate(changes, place, () => ({ place: now.place, texts: new Map() }));
      // Elements that a template copied twice stand for two definitions.
      if (change.place !== now.place) return undefined;
      if (code !== now.code) change.texts.set(code, now.code);
    }
  }

  const lines = evaluation.changed(changes);
  const definition = <D extends Definition>(old: D): D => (fragments.get(old)?.definition as D | undefined) ?? old;
  const fragment = (old: Fragment): Fragment => fragments.get(old.definition) ?? old;
  const { declarations, params, constants, inputMap, returnMap, needs, style, terminating, reports } = contents;
  return (
    lines && {
      evaluation: lines,
      contents: {
        declarations: declarations.map(fragment),
        params: params.map(definition),
        constants: constants.map(definition),
        inputMap: inputMap.map(fragment),
        returnMap: returnMap.map(fragment),
        needs,
        style,
        terminating,
        reports,
      },
    }
  );
}

const isScheduledAlike = sameFields<Line>({
  definition: mayDiffer,
  place: mayDiffer,
  code: mayDiffer,
  temporaries: identical,
  sets: (a, b) => a.length === b.length,
  names: identical,
  writes: sameList,
  written: sameList,
  reads: sameList,
  gate: (a, b) => a?.condition === b?.condition,
  gatedReads: sameList,
  reports: identical,
});

function returnedBy(definition: Definition): readonly string[] {
  return definition.kind === 'map-entry' && definition.symbol.type !== 'map' ? definition.fields : [];
}

/** Whether two fragments differ only in the text of their own lines. */
const fitsInPlace = sameFields<Fragment>({
  definition: (a, b) => sameList(returnedBy(a), returnedBy(b)),
  declaration: bothOrNeither,
  table: bothOrNeither,
  lines: (a, b) => sameList(a, b, isScheduledAlike),
  matchVector: identical,
  readsMatchVector: identical,
  reports: identical,
  functionReads: sameList,
  helpers: sameList,
  shared: (a, b) => sameList(a, b, ([x], [y]) => x === y),
  pinned: sameList,
});
