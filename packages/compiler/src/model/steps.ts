// Pairs a trace with terms. Every tool that explains a quote reads the trace through here.
import type { Step, Trace, Warning } from '@tame/runtime';
import { type Term, termsIn } from './terms.ts';

/** One evaluation of a term. */
export interface Evaluation {
  readonly term: Term;
  readonly step: Step;
}

/** What an evaluation is made of. Steps of what terms leave out count as its own. */
export interface Contents {
  /** Of the terms inside it that were evaluated, in reading order. Those of a whole loop are itself at each index. */
  readonly parts: readonly Evaluation[];
  /** Of a call: the function's body, once for each round if it is guided. The library's functions have none. */
  readonly bodies: readonly Evaluation[];
  /** The positions of the rows that a query or a lookup used. */
  readonly rows: readonly number[];
  readonly warnings: NonNullable<Step['warnings']>;
}

export type BodyOf = (id: string) => Term | undefined;

export function contentsOf({ term, step }: Evaluation, bodyOf: BodyOf): Contents {
  const isWholeLoop = term.kind === 'loop' && step.index === undefined;
  const body = term.kind === 'call' ? bodyOf(term.id) : undefined;
  const inner = isWholeLoop ? [] : termsIn(term);
  const found = new Map<Term['key'], Step | undefined>(inner.map(({ key }) => [key, undefined]));
  const [indexes, bodies]: [Evaluation[], Evaluation[]] = [[], []];
  const own = [step];
  for (const { parts } of own) {
    for (const part of parts) {
      if (isWholeLoop && part.key === term.key) indexes.push({ term, step: part });
      else if (found.has(part.key)) found.set(part.key, part);
      else if (part.key === body?.key) bodies.push({ term: body, step: part });
      else own.push(part);
    }
  }
  const parts = inner.flatMap((each) => {
    const evaluated = found.get(each.key);
    return evaluated ? { term: each, step: evaluated } : [];
  });
  const rows = own.find((each) => each.rows)?.rows ?? [];
  return { parts: isWholeLoop ? indexes : parts, bodies, rows, warnings: own.flatMap(({ warnings = [] }) => warnings) };
}

/** The evaluation of a rate's body, given the rate's step. There is none if its classes did not hold. */
export function evaluationOf(body: Term | undefined, definition: Step | undefined): Evaluation | undefined {
  const step = definition?.parts.find(({ key }) => key === body?.key);
  return body && step && { term: body, step };
}

/** An evaluation and all those inside it, in reading order, with the index of the outermost loop around each. */
export function* allEvaluations(
  top: Evaluation,
  bodyOf: BodyOf,
): Generator<Evaluation & Contents & { index?: number }> {
  // A recursion may be thousands deep.
  const stack: (Evaluation & { index?: number })[] = [top];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const contents = contentsOf(next, bodyOf);
    const index = next.index ?? next.step.index;
    yield { ...next, ...contents, index };
    for (const inner of [...contents.parts, ...contents.bodies].reverse()) stack.push({ ...inner, index });
  }
}

/** A result has one warning for each code and place, though several steps may have raised it. */
export function keyOfWarning({ code, file, line }: Warning): string {
  return `${code}:${file}:${line}`;
}

/** The first rate or class in which each warning arose, by its key. Those about the input arise in none. */
export function ownersOfWarnings(trace: Trace): Map<string, string> {
  const owners = new Map<string, string>();
  for (const [id, top] of trace) {
    const steps = [top];
    for (const { parts, warnings = [] } of steps) {
      for (const key of warnings.map(keyOfWarning)) if (!owners.has(key)) owners.set(key, id);
      for (const part of parts) steps.push(part);
    }
  }
  return owners;
}
