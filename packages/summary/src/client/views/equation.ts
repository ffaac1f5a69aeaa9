import { allTerms, type Id, type Term, type TermOf } from '@tame/compiler/portable';
import type { DefinitionOf } from '../../model/model.ts';
import { definitionAt } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { applied, Formula, subscripted, variable } from '../math/formula.ts';
import { breakable, flowing, operator, type Tokens, words } from '../math/layout.ts';
import type { Symbols } from '../math/symbols.ts';

/** The equation of a rate or a function, and under it those of the names that it binds or generates. */
export function equationOf(id: Id, symbols: Symbols): HTMLElement | undefined {
  const definition = definitionAt(id);
  if (definition.kind !== 'rate' && definition.kind !== 'function') return undefined;
  const formula = new Formula(symbols);
  const main = definition.kind === 'rate' ? rateLines(id, definition, formula) : functionLine(id, definition, formula);

  const inner = (definition.body ? allTerms(definition.body) : []).flatMap((term) => {
    if (term.kind === 'loop' && term !== definition.body) return generatorLine(term, formula, 'with ') ?? [];
    if (term.kind !== 'let') return [];
    return term.bindings.map(({ name, value, description }) =>
      line([words('where '), variable(name)], formula.tokens(value), description),
    );
  });
  return h('div', { class: 'equation' }, main, inner.length > 0 && h('div', { class: 'bindings' }, inner));
}

function line(left: Tokens, right: Tokens, note?: string): HTMLElement {
  const formula = flowing([...left, operator('='), ...breakable(...right)]);
  if (note) formula.append(h('span', { class: 'note' }, note));
  return h('div', { class: 'line' }, formula);
}

function functionLine(id: Id, { params, body }: DefinitionOf<'function'>, formula: Formula): Child {
  const names = params.map(({ name }) => [variable(name)]);
  return line(applied(formula.name(id), names), formula.tokens(body));
}

function rateLines(id: Id, { body, alias }: DefinitionOf<'rate'>, formula: Formula): Child {
  if (body?.kind !== 'loop' || body.generator === undefined)
    return line([formula.name(id)], formula.tokens(body ?? { kind: 'number', text: '0' }));
  const terms = generatorLine(body, formula);
  if (alias !== undefined) return terms;
  return [terms, line([formula.name(id)], [formula.loopSign(body), termOf(body, body.generator, formula)])];
}

function termOf({ index }: TermOf<'loop'>, generator: Id, formula: Formula): Element {
  return subscripted(formula.name(generator), [[variable(index)]]);
}

function generatorLine(loop: TermOf<'loop'>, formula: Formula, lead?: string): HTMLElement | undefined {
  const { generator, operator: kind, operands = [], over, index } = loop;
  if (generator === undefined) return undefined;
  const left = [...(lead ? [words(lead)] : []), termOf(loop, generator, formula)];
  const factors = factorsWhereItApplies(loop);
  if (factors) return line(left, formula.product(factors));

  const element = line(left, kind === 'sum' ? formula.sum(operands) : formula.product(operands));
  const range = flowing([words('for each index '), variable(index), words(' of '), ...formula.tokens(over)]);
  element.append(h('div', { class: 'range' }, range));
  return element;
}

/** Each term of a `rate-each` has a first factor that is 1 where its classes match. A sentence says that better. */
export function factorsWhereItApplies({ over, index, operands = [] }: TermOf<'loop'>): readonly Term[] | undefined {
  const [only] = operands;
  if (over.kind !== 'applies' || operands.length !== 1 || only?.kind !== 'product') return undefined;
  const [first, ...others] = only.operands ?? [];
  const at = first?.operands?.[0];
  return first?.kind === 'applies' && at?.kind === 'local' && at.name === index ? others : undefined;
}
