// What the names, numbers and labelled parts of an equation stand for.

import { allTerms, type Id, type Term } from '@tame/compiler/portable';
import { definitionAt } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { Formula } from '../math/formula.ts';
import { flowing } from '../math/layout.ts';
import type { Symbols } from '../math/symbols.ts';
import { shapeName } from '../words.ts';
import { type Column, DESCRIPTION_COLUMN, listTable, NAME_COLUMN, VALUE_COLUMN } from './parts.ts';

const SHAPE_COLUMN: Column<Id> = {
  title: 'Shape',
  style: 'minor',
  cell: (id) => (definitionAt(id).kind === 'function' ? 'function' : shapeName(definitionAt(id).dim)),
};

/** The definitions that an equation names. */
export function namesIn(body: Term): Id[] {
  const ids = allTerms(body).flatMap((term) => {
    if (term.kind === 'name' || term.kind === 'call') return term.id;
    if (term.kind === 'loop' && term.over.kind === 'name') return term.over.id;
    return 'table' in term ? term.table : [];
  });
  return [...new Set(ids)];
}

export function legendOf(own: readonly Id[], body: Term, symbols: Symbols): Child {
  const used = namesIn(body).filter((id) => !own.includes(id) && !['TRUE', 'FALSE'].includes(definitionAt(id).name));
  const ids = [...own.filter((id) => symbols.symbolOf(id)), ...used];
  const symbolColumn: Column<Id>[] = ids.some((id) => symbols.symbolOf(id))
    ? [{ title: 'Symbol', cell: (id) => symbols.symbolOf(id) }]
    : [];

  const formula = new Formula(symbols);
  const distinct = new Map<unknown, Term>();
  for (const term of allTerms(body)) {
    if (term.label) distinct.set(term.kind === 'number' ? `${term.text} ${term.label}` : term, term);
  }
  const parts = [...distinct.values()];

  const tables = [
    ids.length > 0 &&
      listTable(ids, [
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
