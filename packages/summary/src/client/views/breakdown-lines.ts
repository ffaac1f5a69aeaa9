// The lines of a breakdown: the parts of an equation, and what each is called.
import type { Case, Term, TermOf } from '@tame/compiler/portable';
import { definitionAt, descriptionOf, labelOf } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { Formula, variable } from '../math/formula.ts';
import { flowing, words } from '../math/layout.ts';
import type { Symbols } from '../math/symbols.ts';
import { isPlainTest, signOf } from '../terms.ts';
import { counted, spacedOut } from '../words.ts';
import { nameLink } from './parts.ts';

const CAPTIONS: Partial<Record<Term['kind'], string>> = {
  sum: 'Sum of',
  product: 'Product of',
  dot: 'Dot product of',
  vector: 'List of',
  cases: 'First case that holds',
  let: 'With named parts',
};

const LEADS_OF_SECOND_OPERANDS: Partial<Record<TermOf<'operation'>['name'], string>> = {
  quotient: 'divided by',
  power: 'to the power',
  cons: 'followed by',
};

interface Part {
  readonly term: Term;
  /** What it is to the term that holds it. */
  readonly lead?: Child;
  readonly note?: string | undefined;
}

export interface Line extends Part {
  readonly depth: number;
  /** It has a value for each column, as all of a function does. */
  readonly isInLoop: boolean;
}

export function linesOf(part: Part, depth: number, isInLoop: boolean, lines: Line[]): Line[] {
  lines.push({ ...part, depth, isInLoop });
  for (const inner of partsOf(part.term)) linesOf(inner, depth + 1, isInLoop || part.term.kind === 'loop', lines);
  return lines;
}

function partsOf(term: Term): Part[] {
  const operands = term.operands ?? [];
  switch (term.kind) {
    case 'name':
    case 'local':
    case 'applies':
      return operands.filter((index) => !isEvident(index)).map((index) => ({ term: index, lead: 'at index' }));
    case 'compare':
      return isPlainTest(term) ? [] : operands.filter(({ kind }) => kind !== 'number').map((side) => ({ term: side }));
    case 'cases':
      return term.cases.flatMap(partsOfCase);
    case 'let':
      return [
        ...term.bindings.map(({ name, value, description }) => ({ term: value, lead: `${name} =`, note: description })),
        ...operands.flatMap((body) => (body.kind === 'let' ? partsOf(body) : { term: body, lead: 'result:' })),
      ];
    case 'call': {
      const callee = definitionAt(term.id);
      const params = callee.kind === 'function' ? callee.params : [];
      return operands.map((arg, i) => ({ term: arg, lead: params[i] && `${params[i].name} =` }));
    }
    case 'query':
    case 'lookup': {
      const leadOfOperand = term.kind === 'lookup' ? 'or else' : term.selects === 'interpolated' ? 'at' : 'column';
      return [
        ...term.conditions.flatMap((condition) =>
          condition.values.map((value, i) => ({
            term: value,
            lead: `${i === 0 ? 'where' : 'or'} ${condition.name} ${signOf(condition)}`,
          })),
        ),
        ...operands.map((operand) => ({ term: operand, lead: leadOfOperand })),
      ];
    }
    default:
      return operands.map((operand, i) => ({
        term: operand,
        lead: i === 1 && term.kind === 'operation' && LEADS_OF_SECOND_OPERANDS[term.name],
      }));
  }
}

/** An index that the name's own line already shows. */
function isEvident({ kind, operands }: Term): boolean {
  return kind === 'number' || (kind === 'local' && !operands);
}

function partsOfCase({ guards, value, label }: Case): Part[] {
  return [
    ...guards.map((guard, i) => ({ term: guard, lead: i === 0 ? 'if' : 'and' })),
    { term: value, lead: guards.length > 0 ? 'then' : 'otherwise', note: label },
  ];
}

export function captionCell({ term, lead, note, depth }: Line, symbols: Symbols): HTMLElement {
  const description =
    term.kind === 'name' ? (descriptionOf(term.id) ?? (symbols.symbolOf(term.id) && labelOf(term.id))) : undefined;
  const notes = [...new Set([note, term.label, description])].filter(Boolean).join(' · ');
  return h(
    'th',
    { scope: 'row', style: `--depth:${depth}` },
    lead && [h('span', { class: 'role' }, lead), ' '],
    captionOf(term, new Formula(symbols)),
    notes && [' ', h('span', { class: 'note' }, notes)],
  );
}

function captionOf(term: Term, formula: Formula): Child {
  switch (term.kind) {
    case 'compare':
      return flowing(formula.condition(term));
    case 'call':
      return [nameLink(term.id), ' of'];
    case 'round':
      return `Rounded to ${term.places === 0 ? 'a whole number' : counted(term.places, 'place')}`;
    case 'operation':
      return term.words.replace(/^./, (first) => first.toUpperCase());
    case 'native':
      return spacedOut(term.name);
    case 'query':
    case 'lookup':
      return ['Look up ', flowing(formula.lookupHeading(term))];
    case 'loop': {
      const range = term.over.kind === 'applies' ? [] : [words(' of '), ...formula.tokens(term.over)];
      return [
        term.operator === 'sum' ? 'Sum' : 'Product',
        ' over each index ',
        flowing([variable(term.index), ...range]),
      ];
    }
    default:
      return CAPTIONS[term.kind] ?? flowing(formula.tokens(term));
  }
}
