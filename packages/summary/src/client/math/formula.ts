import type { Case, Id, Term, TermOf } from '@tame/compiler/portable';
import { tableAt } from '../catalogue.ts';
import { mathml } from '../dom.ts';
import { formatNumber } from '../format.ts';
import { isPlainTest, signOf } from '../terms.ts';
import { counted, OPERATOR_SIGNS, spacedOut } from '../words.ts';
import {
  breakable,
  fenced,
  folded,
  isLong,
  listed,
  operator,
  row,
  separated,
  type Tokens,
  table,
  words,
} from './layout.ts';
import type { Symbols } from './symbols.ts';

/** How tightly a term holds together. One that is looser than its place needs brackets. */
const LOOP = 0;
const SUM = 1;
const PRODUCT = 2;
const SIGNED = 3;
const ATOM = 4;

function tightnessOf(term: Term): number {
  const [first] = term.operands ?? [];
  if (term.kind === 'let' && first) return tightnessOf(first);
  if (term.kind === 'loop') return LOOP;
  if (term.kind === 'sum' || term.kind === 'dot') return SUM;
  if (term.kind === 'product') return PRODUCT;
  if (term.kind === 'number' && term.text.startsWith('-')) return SIGNED;
  const isStacked = term.kind === 'operation' && (term.name === 'quotient' || term.name === 'power');
  return isStacked || term.kind === 'cases' ? SIGNED : ATOM;
}

/** The language has no subtraction, so authors add a negative number, or multiply by -1. Gives the factors to take away. */
function negatedFactors(term: Term): Term[] | undefined {
  if (term.kind === 'number') return term.text.startsWith('-') ? [{ ...term, text: term.text.slice(1) }] : undefined;
  const { kind, operands = [] } = term;
  const position = operands.findIndex((factor) => factor.kind === 'number' && factor.text === '-1');
  return kind === 'product' && position >= 0 && operands.length > 1 ? operands.toSpliced(position, 1) : undefined;
}

function numeral(value: number): Element {
  return mathml('mn', { class: 'spelt' }, formatNumber(value));
}

export function variable(name: string): Element {
  return mathml('mi', { class: name.length > 1 && 'spelt local' }, name);
}

export function subscripted(base: Element, indexes: readonly Tokens[]): Element {
  return indexes.length === 0 ? base : mathml('msub', {}, base, row(listed(indexes)));
}

export function applied(name: Element, args: readonly Tokens[]): Tokens {
  return [name, ...fenced('(', listed(args), ')')];
}

/** Typesets terms. A binding is drawn as its name, and is left for the caller to explain. */
export class Formula {
  readonly #symbols: Symbols;

  constructor(symbols: Symbols) {
    this.#symbols = symbols;
  }

  tokens(term: Term): Tokens {
    const operands = term.operands ?? [];
    const [first] = operands as [Term];
    switch (term.kind) {
      case 'number':
        return [numeral(Number(term.text))];
      case 'name':
        return [subscripted(this.name(term.id), this.#each(operands))];
      case 'local':
        return [subscripted(variable(term.name), this.#each(operands))];
      case 'applies':
        return [subscripted(words('applies'), this.#each(operands))];
      case 'sum':
        return this.sum(operands);
      case 'product':
        return this.product(operands);
      case 'dot':
        return separated(this.#each(operands), '⋅');
      case 'vector':
        return fenced('⟨', listed(this.#each(operands)), '⟩');
      case 'operation':
        return this.#operation(term);
      case 'compare':
        return fenced('[', this.condition(term), ']');
      case 'let':
        return this.tokens(first);
      case 'native':
        return applied(words(spacedOut(term.name)), this.#each(operands));
      case 'call':
        return applied(this.name(term.id), this.#each(operands));
      case 'round': {
        const places = term.places === 0 ? [] : [[words(counted(term.places, 'place'))]];
        const name = term.id === undefined ? words('round') : this.#symbols.link(term.id, 'round');
        return applied(name, [this.tokens(first), ...places, ...(term.mode ? [[words(term.mode)]] : [])]);
      }
      case 'loop':
        return this.#loop(term);
      case 'cases':
        return [this.#cases(term.cases)];
      case 'query':
      case 'lookup':
        return [this.#lookup(term)];
    }
  }

  name(id: Id): Element {
    return this.#symbols.link(id);
  }

  /** A comparison without its brackets. */
  condition(term: Term): Tokens {
    if (term.kind !== 'compare') return this.tokens(term);
    const [left = [], right = []] = this.#each(term.operands ?? []);
    return isPlainTest(term) ? left : [...left, operator(OPERATOR_SIGNS[term.operator]), ...right];
  }

  sum(terms: readonly Term[]): Tokens {
    return terms.flatMap((term, i) => {
      const negated = i > 0 ? negatedFactors(term) : undefined;
      const tokens = negated ? this.#factors(negated) : this.#operand(term, terms.length > 1 ? PRODUCT : LOOP);
      return i === 0 ? tokens : breakable(operator(negated ? '−' : '+'), ...tokens);
    });
  }

  product(factors: readonly Term[]): Tokens {
    return factors[0] && factors.length === 1 ? this.tokens(factors[0]) : this.#factors(factors);
  }

  /** An operator that has no notation of its own is written as a function. */
  #operation({ name, words: title, operands = [] }: TermOf<'operation'>): Tokens {
    const [first, second] = operands as [Term, Term];
    switch (name) {
      case 'quotient':
        return [mathml('mfrac', {}, folded(this.tokens(first)), folded(this.tokens(second)))];
      case 'power':
        return [mathml('msup', {}, folded(this.#operand(first, ATOM)), row(this.tokens(second)))];
      case 'ceil':
        return fenced('⌈', this.tokens(first), '⌉');
      case 'floor':
        return fenced('⌊', this.tokens(first), '⌋');
      default:
        return applied(words(title), this.#each(operands));
    }
  }

  #factors(factors: readonly Term[]): Tokens {
    // Without brackets, what follows a set of cases would seem to be part of their conditions.
    const isOpenEnded = (factor: Term, i: number): boolean => factor.kind === 'cases' && i < factors.length - 1;
    return separated(
      factors.map((factor, i) => this.#operand(factor, isOpenEnded(factor, i) ? ATOM : PRODUCT)),
      '×',
    );
  }

  #each(terms: readonly Term[]): Tokens[] {
    return terms.map((term) => this.tokens(term));
  }

  #operand(term: Term, tightness: number): Tokens {
    const tokens = this.tokens(term);
    return tightnessOf(term) < tightness ? fenced('(', tokens, ')') : tokens;
  }

  /** The sign of a loop, with the vector whose indexes it runs over as its bound. */
  loopSign({ operator: kind, index, over }: TermOf<'loop'>): Element {
    const range = over.kind === 'applies' ? [] : [words(' in '), ...this.tokens(over)];
    return mathml('munder', {}, mathml('mo', {}, kind === 'sum' ? '∑' : '∏'), row(variable(index), range));
  }

  #loop(loop: TermOf<'loop'>): Tokens {
    const { operands = [], over, index } = loop;
    const [only] = operands;
    if (!only) return [this.loopSign(loop), subscripted(row(this.tokens(over)), [[variable(index)]])];
    if (operands.length === 1) return [this.loopSign(loop), ...this.#operand(only, PRODUCT)];
    return [
      this.loopSign(loop),
      ...fenced('(', loop.operator === 'sum' ? this.sum(operands) : this.product(operands), ')'),
    ];
  }

  #cases(cases: readonly Case[]): Element {
    const rows = cases.map(({ guards, value }) => {
      const tests = guards.flatMap((guard, i) => breakable(words(i === 0 ? 'if ' : ' and '), ...this.condition(guard)));
      return [folded(this.tokens(value)), guards.length === 0 ? words('otherwise') : folded(tests)];
    });
    if (cases.at(-1)?.guards.length !== 0) rows.push([numeral(0), words('otherwise')]);
    return row(mathml('mo', { form: 'prefix', stretchy: 'true' }, '{'), table('cases', rows));
  }

  #lookup(lookup: TermOf<'query' | 'lookup'>): Element {
    const conditions = lookup.conditions.map((condition, i) => {
      const choices = condition.values.flatMap((value, j) =>
        (j === 0 ? [] : breakable(words(' or '))).concat(this.tokens(value)),
      );
      const sign = 'form' in condition ? words(` ${signOf(condition)} `) : operator(signOf(condition));
      const tokens = [words(i === 0 ? 'where ' : 'and '), column(condition.name), sign, ...choices];
      return [isLong(choices) ? folded(tokens) : row(tokens)];
    });
    const defaults = lookup.kind === 'lookup' ? this.#each(lookup.operands ?? []) : [];
    return table('lookup', [
      [row(this.lookupHeading(lookup))],
      ...conditions,
      ...defaults.map((value) => [row(words('or else '), value)]),
    ]);
  }

  lookupHeading(lookup: TermOf<'query' | 'lookup'>): Tokens {
    const from = [words(' from '), this.name(lookup.table)];
    if (lookup.kind === 'lookup') {
      const { sheet } = tableAt(lookup.rows);
      const field = lookup.field === undefined ? words('the cell') : column(lookup.field);
      return [field, ...from, ...(sheet === undefined ? [] : [words(`, sheet ${sheet}`)])];
    }
    const { selects, field, operands: [operand] = [] } = lookup;
    if (selects === 'rows') return [words('rows of '), this.name(lookup.table)];
    const given = operand ? this.tokens(operand) : [];
    const heading = [...(field === undefined ? [words('column '), ...given] : [column(field)]), ...from];
    if (selects === 'interpolated') return [...heading, words(', interpolated at '), ...given];
    return selects === 'each' ? [words('each '), ...heading] : heading;
  }
}

function column(name: string): Element {
  return mathml('mi', { class: 'spelt column', mathvariant: 'normal' }, name);
}
