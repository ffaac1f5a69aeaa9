// The words for terms and criteria.
import type { Evaluation, Match, Operator, Origin, ProgramView, Term } from '@tame/compiler';
import { counted, shortened, showValue } from '../words.ts';

const SIGNS: Record<Operator, string> = { eq: '=', ne: '≠', lt: '<', gt: '>', lte: '≤', gte: '≥' };
const WORDS: Partial<Record<Term['kind'], string>> = { dot: 'dot product', vector: 'list' };
const MOST_COMPARANDS = 8;

export function labelOf(term: Term, parts: readonly Evaluation[], view: ProgramView): string {
  switch (term.kind) {
    case 'compare':
      return `(${parts.map(({ step }) => showValue(step.value)).join(` ${SIGNS[term.operator]} `)})`;
    case 'call': {
      const callee = view.find(term.id);
      const given = callee?.kind === 'function' ? callee.params.filter((_, i) => term.operands?.[i]?.key) : [];
      return `${term.id}(${given.map(({ name }) => name).join(', ')})`;
    }
    case 'round':
      return `rounded to ${counted(term.places, 'place')}`;
    case 'let':
      return `let ${term.bindings.map(({ name }) => unprimed(name)).join(', ')}`;
    case 'query':
      return term.selects === 'interpolated' ? 'interpolation' : 'query';
    case 'native':
      return term.name;
    case 'operation':
      return term.words;
    case 'loop':
      return `${term.operator} over ${term.over.kind === 'applies' ? 'the indexes of the classes' : nameOf(term.over)}`;
    default:
      return WORDS[term.kind] ?? term.kind;
  }
}

/** In a tree, it is plain which binding a name means. */
const unprimed = (name: string): string => name.replace(/′+$/, '');

export function nameOf(term: Term): string {
  return term.kind === 'name' ? term.id : term.kind === 'local' ? unprimed(term.name) : '_CMATCH_';
}

export function labelOfApplication({ tag, attributes }: NonNullable<Origin['application']>): string {
  return shortened(tag + attributes.map(([name, value]) => ` ${name}="${value}"`).join(''), 70);
}

export function chosenCaseOf(term: Term, parts: readonly Evaluation[]): string | undefined {
  if (term.kind !== 'cases') return undefined;
  const position = term.cases.findIndex(({ value }) => value === parts.at(-1)?.term);
  const chosen = term.cases[position];
  if (!chosen) return 'no case applies';
  return `${chosen.guards.length > 0 ? `case ${position + 1} applies` : 'otherwise'}${chosen.label ? `: ${chosen.label}` : ''}`;
}

/** What a match tests its subject for. `named` writes a name with its value. */
export function testOf(match: Match, named: (id: string) => string): string {
  const comparand = (term: Term): string => {
    const [first, ...others] = term.operands ?? [];
    if (term.kind === 'number') return showValue(Number(term.text));
    if (term.kind === 'product' && first && others.length > 0) return `${comparand(first)}, with a guard`;
    if (term.kind !== 'name') return 'a value';
    if (term.id === 'TRUE' || term.id === 'FALSE') return term.id;
    return named(term.id) + (term.operands ?? []).map((index) => `[${comparand(index)}]`).join('');
  };
  switch (match.kind) {
    case 'compare':
      return `${match.operator === 'eq' ? '' : `${SIGNS[match.operator]} `}${comparand(match.value)}`;
    case 'one-of': {
      const rest = match.values.length - MOST_COMPARANDS;
      const shown = match.values.slice(0, MOST_COMPARANDS).map(comparand);
      return [...shown, ...(rest > 0 ? [counted(rest, 'other value')] : [])].join(' or ');
    }
    case 'in-type':
      return `any of ${match.type}`;
    case 'zip':
      return 'its ZIP codes';
  }
}
