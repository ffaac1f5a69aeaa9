// What the names, numbers and labelled parts of an equation stand for.

import type { Ref, Term } from '../../model/model.ts';
import { allTerms } from '../../model/walk.ts';
import { definitionAt } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { Formula } from '../math/formula.ts';
import { flowing } from '../math/layout.ts';
import type { Symbols } from '../math/symbols.ts';
import { shapeName } from '../words.ts';
import { type Column, DESCRIPTION_COLUMN, listTable, NAME_COLUMN, VALUE_COLUMN } from './parts.ts';

const SHAPE_COLUMN: Column<Ref> = {
  title: 'Shape',
  style: 'minor',
  cell: (ref) => (definitionAt(ref).kind === 'function' ? 'function' : shapeName(definitionAt(ref).dim)),
};

/** The definitions that an equation names. */
export function namesIn(body: Term): Ref[] {
  const refs = allTerms(body).flatMap((term) => {
    if (term.kind === 'name' || term.kind === 'call') return term.ref;
    if (term.kind === 'loop' && term.over.kind === 'name') return term.over.ref;
    return term.kind === 'lookup' ? term.table : [];
  });
  return [...new Set(refs)];
}

export function legendOf(own: readonly Ref[], body: Term, symbols: Symbols): Child {
  const used = namesIn(body).filter((ref) => !own.includes(ref) && !['TRUE', 'FALSE'].includes(definitionAt(ref).name));
  const refs = [...own.filter((ref) => symbols.symbolOf(ref)), ...used];
  const symbolColumn: Column<Ref>[] = refs.some((ref) => symbols.symbolOf(ref))
    ? [{ title: 'Symbol', cell: (ref) => symbols.symbolOf(ref) }]
    : [];

  const formula = new Formula(symbols);
  const distinct = new Map<unknown, Term>();
  for (const term of allTerms(body)) {
    if (term.label) distinct.set(term.kind === 'number' ? `${term.text} ${term.label}` : term, term);
  }
  const parts = [...distinct.values()];

  const tables = [
    refs.length > 0 &&
      listTable(refs, [
        ...symbolColumn,
        NAME_COLUMN,
        { ...DESCRIPTION_COLUMN, style: 'minor' },
        SHAPE_COLUMN,
        VALUE_COLUMN,
      ]),
    parts.length > 0 &&
      h(
        'div',
        { class: 'labelled' },
        listTable(parts, [
          { title: 'Number or part', cell: (term) => flowing(formula.tokens(term)) },
          { title: 'Stands for', cell: ({ label }) => label },
        ]),
      ),
  ];
  return tables.some(Boolean) && tables;
}
