import {
  allEvaluations,
  type Criterion,
  evaluationOf,
  type Group,
  type Id,
  type ProgramView,
  type ResolvedOf,
} from '@tame/compiler';
import { enumOf, itemWith, type Step, wordFor } from '@tame/runtime';
import { memoize } from '@tame/util';
import type { Input, Rater } from '../raters.ts';
import { isBadInput } from '../warnings/faults.ts';
import { showValue } from '../words.ts';
import { Calculations } from './calculations.ts';
import { testOf } from './labels.ts';
import type { TracedResult } from './outcome.ts';
import { type Draft, isZero, placeOf } from './reason.ts';
import { tablePartsOf } from './rows.ts';

const enumOfItems = memoize(enumOf);

/** One call of a traced rater. */
export interface Evidence {
  readonly view: ProgramView;
  readonly rater: Rater;
  readonly input: Input;
  readonly result: TracedResult;
}

/** Makes the reasons of definitions. Their children are made when they are opened. */
export class Definitions {
  readonly #evidence: Evidence;
  readonly #calculations: Calculations;

  /** With `isComplete`, no row of a table is left out. */
  constructor(evidence: Evidence, isComplete: boolean) {
    this.#evidence = evidence;
    this.#calculations = new Calculations({
      view: evidence.view,
      named: (id, indexes, value) => this.named(id, indexes, value),
      tableParts: (evaluation, contents) => tablePartsOf(evaluation, contents, evidence, isComplete),
    });
  }

  named(id: Id, indexes: readonly number[] = [], read?: unknown, note?: string): Draft {
    const { view, input, result } = this.#evidence;
    const definition = view.find(id);
    if (!definition) return { kind: 'const', label: id, value: read };
    const owner = definition.kind === 'generator' ? view.find(definition.parent) : definition;
    const kind = owner?.kind === 'class' || owner?.kind === 'rate' || owner?.kind === 'param' ? owner.kind : 'const';
    const isAbsent = kind === 'param' && !Object.hasOwn(input, definition.name);
    // A template's body is the same for all that it defines. What tells one from another is at the application.
    const range = definition.application?.range ?? definition.range;
    const isBuiltin = view.model.packageAt(range.file)?.file === undefined;
    const faults = (kind === 'param' ? (result.warnings ?? []) : []).filter(
      (warning) => isBadInput(warning) && warning.file === range.file && warning.line === range.line,
    );
    const value = read ?? this.#valueOf(id);
    const hasCriteria = owner?.kind === 'class' && owner.criteria.members.length > 0;
    return {
      kind,
      label:
        (definition.id === view.premium ? 'premium' : definition.name) + indexes.map((index) => `[${index}]`).join(''),
      value,
      words: kind === 'param' ? this.#wordsOf(value, definition.type) : undefined,
      note: [note, isAbsent && 'not given'].filter(Boolean).join('; ') || undefined,
      description: definition.id === view.premium ? undefined : definition.description,
      ...placeOf(isBuiltin ? undefined : range),
      warnings: faults.length > 0 ? faults : this.#stepOf(owner?.id)?.warnings,
      ...(owner?.kind === 'rate' && { open: () => this.#ofRate(owner, definition.id, indexes[0]) }),
      ...(hasCriteria && { open: () => this.#ofClass(owner), joins: 'criteria' }),
    };
  }

  #wordsOf(value: unknown, typeName: string | undefined): string | undefined {
    const type = typeName === undefined || typeName === 'boolean' ? undefined : this.#evidence.view.find(typeName);
    const words = type?.kind === 'type' && type.words && enumOfItems(type.words);
    return words && typeof value === 'number' && itemWith(words, value) ? wordFor(words, value) : undefined;
  }

  #stepOf(id: Id | undefined): Step | undefined {
    return this.#evidence.result.trace.get(id ?? '');
  }

  #valueOf(id: Id): unknown {
    const { view, result, rater } = this.#evidence;
    const definition = view.find(id);
    const name = definition?.kind === 'class' ? definition.valueName : id;
    return [result.vars, rater.consts].find((values) => Object.hasOwn(values, name))?.[name];
  }

  /** `wanted` is the rate or one of its generators, of which only one element may be of interest. */
  #ofRate(rate: ResolvedOf<'rate'>, wanted: Id, index: number | undefined): Draft[] {
    const { view, result } = this.#evidence;
    const body = evaluationOf(rate.body, this.#stepOf(rate.id));
    const predicate = (id: Id, mustHold: boolean): Draft[] => {
      const name = view.find(id)?.name ?? '';
      const isMet = result.classes[name] === mustHold;
      if ((name === 'always' && isMet) || (!body && rate.body && (isMet || (!mustHold && rate.isGentle)))) return [];
      const verdict = mustHold ? 'required' : 'excluded';
      return [this.named(id, [], undefined, body || isMet ? verdict : `${verdict}, so the rate does not apply`)];
    };
    const classes = [
      ...rate.classes.flatMap((id) => predicate(id, true)),
      ...rate.excluded.flatMap((id) => predicate(id, false)),
    ];
    if (!body) return classes;

    let shown = body;
    // The last evaluation of the loop is the one that filled the generator.
    const isFilling = ({ term, step }: typeof body): boolean =>
      term.kind === 'loop' && term.generator === wanted && step.index === undefined;
    for (const each of wanted === rate.id ? [] : allEvaluations(body, () => undefined)) {
      if (isFilling(each)) shown = each.parts[index ?? -1] ?? each;
      if (isFilling(body)) break;
    }
    return [...classes, ...this.#calculations.top(shown, view.originOf(rate).application)];
  }

  #ofClass({ id, criteria }: ResolvedOf<'class'>): Draft[] {
    const step = this.#stepOf(id);
    const isListed = criteria.kind === 'all' || criteria.members.length === 1;
    return isListed ? this.#ofMembers(criteria, step) : [this.#ofCriterion(criteria, step)];
  }

  #ofMembers({ kind, members }: Group, group: Step | undefined): Draft[] {
    const steps = new Map(group?.parts.map((part) => [part.index, part]));
    return members.map((member, position) => {
      const step = steps.get(position);
      return { ...this.#ofCriterion(member, step), decides: step && isZero(step.value) === (kind === 'all') };
    });
  }

  #ofCriterion(criterion: Criterion, step: Step | undefined): Draft {
    if ('members' in criterion)
      return {
        kind: 'group',
        label: `${criterion.kind} of`,
        children: this.#ofMembers(criterion, step),
        joins: 'criteria',
      };
    const named = (id: Id): string => `${this.#evidence.view.find(id)?.name} (${showValue(this.#valueOf(id))})`;
    const subject = this.named(criterion.subject, [], undefined, `tested for ${testOf(criterion, named)}`);
    const warnings = [subject, step, ...(step?.parts ?? [])].flatMap((each) => each?.warnings ?? []);
    return warnings.length > 0 ? { ...subject, warnings } : subject;
  }
}
