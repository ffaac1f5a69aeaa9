import {
  type Contents,
  contentsOf,
  type Evaluation,
  type Id,
  type Origin,
  type ProgramView,
  type Term,
  type TermOf,
} from '@tame/compiler';
import type { Warning } from '@tame/runtime';
import { showValue } from '../words.ts';
import { chosenCaseOf, labelOf, labelOfApplication, nameOf } from './labels.ts';
import { type Draft, placeOf } from './reason.ts';

type Application = Origin['application'];

export interface Context {
  readonly view: ProgramView;
  /** The node of a name that is read, at these indexes, with this value. */
  named(id: Id, indexes: readonly number[], value: unknown): Draft;
  /** The rows that a query or a lookup used, and its curve. */
  tableParts(evaluation: Evaluation, contents: Contents): { rows: Draft[]; curve?: Draft['curve'] };
}

/**
 * Turns evaluations into reasons. What a library template expands to is not the author's own, so it shows as one node,
 * the application, over what the author put in. `within` is the application that an evaluation's parent belongs to.
 */
export class Calculations {
  readonly #context: Context;
  /** Those of evaluations that have no node, until the node around them takes them. */
  readonly #warnings: Warning[] = [];

  constructor(context: Context) {
    this.#context = context;
  }

  /** For the whole of a body, whose warnings must not be lost even if it has no node of its own. */
  top(evaluation: Evaluation, within: Application): Draft[] {
    const drafts = this.#draftsOf(evaluation, within);
    const warnings = this.#warnings.splice(0);
    const { value } = evaluation.step;
    return warnings.length > 0 ? [{ kind: 'calculation', label: 'value', value, warnings, children: drafts }] : drafts;
  }

  #draftsOf(evaluation: Evaluation, within: Application): Draft[] {
    const start = this.#warnings.length;
    const contents = contentsOf(evaluation, this.#context.view.bodyOf);
    this.#warnings.push(...contents.warnings);
    const { own, others = [] } = this.#describe(evaluation, contents, within);
    if (!own) return others;
    const warnings = this.#warnings.splice(start);
    return [warnings.length > 0 ? { ...own, warnings } : own, ...others];
  }

  #describe(evaluation: Evaluation, contents: Contents, within: Application): { own?: Draft; others?: Draft[] } {
    const { term, step } = evaluation;
    const { value } = step;
    const { range, application } = this.#context.view.originOf(term);
    const isInternal = application !== undefined && application === within;
    if (term.kind === 'loop' && step.index !== undefined)
      return { own: this.#atIndex(term, evaluation, contents, within) };
    if (term.kind === 'name' || term.kind === 'local' || term.kind === 'applies')
      return this.#read(evaluation, contents, isInternal);
    if (term.kind === 'number')
      return isInternal ? {} : { own: { kind: 'const', label: showValue(value), value, description: term.label } };

    const { rows, curve } = this.#context.tableParts(evaluation, contents);
    const children = [...this.#partsOf(evaluation, contents, application), ...rows];
    const isOverMatches = term.kind === 'loop' && term.over.kind === 'applies';
    if (isInternal && !isOverMatches && !curve) return { others: children };

    const isTemplate = application !== undefined && !isInternal;
    const label = isTemplate ? labelOfApplication(application) : labelOf(term, contents.parts, this.#context.view);
    const description = isTemplate ? undefined : (term.label ?? chosenCaseOf(term, contents.parts));
    // A list that one library template makes for another is in their private code.
    const shown = isTemplate && within && term.kind === 'vector' ? undefined : value;
    const note = step.isCut ? 'some steps inside were too many to record' : undefined;
    return {
      own: {
        kind: 'calculation',
        label,
        value: shown,
        note,
        description,
        ...placeOf(range),
        curve,
        children,
        joins: joinsOf(term),
      },
    };
  }

  #each(parts: readonly Evaluation[], within: Application): Draft[] {
    const drafts: Draft[] = [];
    for (const part of parts) for (const draft of this.#draftsOf(part, within)) drafts.push(draft);
    return drafts;
  }

  #partsOf({ term }: Evaluation, { parts, bodies }: Contents, within: Application): Draft[] {
    if (term.kind === 'loop') {
      const isBare = !term.operands?.length;
      if (!isBare) return this.#each(parts, within);
      return term.over.kind === 'name' ? [this.#context.named(term.over.id, [], undefined)] : [];
    }
    const conditions = 'conditions' in term ? term.conditions : [];
    const drafts = conditions.flatMap((condition): Draft | Draft[] => {
      const { range, application } = this.#context.view.originOf(condition);
      const children = this.#each(
        parts.filter((part) => condition.values.includes(part.term)),
        application,
      );
      if (!application || application === within) return children;
      return { kind: 'calculation', label: labelOfApplication(application), ...placeOf(range), children };
    });
    const others = parts.filter((part) => !conditions.some(({ values }) => values.includes(part.term)));
    const all = drafts.concat(this.#each(others, within));
    const label = term.kind === 'call' ? `inside ${term.id}` : '';
    const insides = bodies.map(
      (body): Draft => ({ kind: 'calculation', label, value: body.step.value, open: () => this.top(body, undefined) }),
    );
    return (within ? withoutRepeats(all) : all).concat(insides);
  }

  #read(
    { term, step: { value } }: Evaluation,
    { parts }: Contents,
    isInternal: boolean,
  ): { own?: Draft; others?: Draft[] } {
    const { view } = this.#context;
    const indexes = parts.map(({ step }) => Number(step.value));
    const label = nameOf(term) + indexes.map((index) => `[${index}]`).join('');
    if (term.kind !== 'name') return isInternal ? {} : { own: { kind: 'calculation', label, value } };
    // The library's own constants, and those by which it finds a table's columns, say nothing about the quote.
    const definition = view.find(term.id);
    const isConstant = definition?.kind === 'constant' || definition?.kind === 'item';
    const isPlumbing = isConstant
      ? definition.isHelper || view.model.packageAt(definition.package)?.isLibrary
      : definition?.kind === 'column' || definition?.kind === 'table';
    if (isInternal && isPlumbing) return {};
    const chosenBy = parts.filter(
      ({ term: index }) => index.kind !== 'number' && !(index.kind === 'local' && index.isIndex),
    );
    const others = this.#each(chosenBy, undefined).map((draft) => ({ ...draft, note: `index of ${definition?.name}` }));
    return { own: this.#context.named(term.id, indexes, value), others };
  }

  /** What a loop's operands gave at one index. */
  #atIndex(loop: TermOf<'loop'>, { step }: Evaluation, { parts }: Contents, within: Application): Draft {
    const common = { kind: 'calculation', label: `at ${loop.index} = ${step.index}`, value: step.value } as const;
    const [first] = parts;
    const isGuarded = first?.term.kind === 'product' && first.term.operands?.[0]?.kind === 'applies';
    if (isGuarded && parts.length === 1 && contentsOf(first, this.#context.view.bodyOf).parts[0]?.step.value === 0)
      return { ...common, note: 'the classes do not match here' };
    const children = this.#each(parts, within);
    return { ...common, note: children.length < 2 ? undefined : isGuarded ? 'product' : loop.operator, children };
  }
}

function joinsOf(term: Term): Draft['joins'] {
  if (term.kind === 'loop') return term.operator === 'sum' ? 'indexes' : 'factors';
  return term.kind === 'sum' ? 'terms' : undefined;
}

/** A template may read its argument several times. */
function withoutRepeats(drafts: readonly Draft[]): Draft[] {
  const seen = new Set<string>();
  return drafts.filter(({ label, value, file, line, warnings }) => {
    const key = `${label}:${showValue(value)}:${file}:${line}:${warnings?.length}`;
    return !seen.has(key) && seen.add(key);
  });
}
