// What a definition says, which its own page and its package's both show.
import type { Id } from '@tame/compiler/portable';
import type { DefinitionOf, Param } from '../../model/model.ts';
import { definitionAt, hasDefinition } from '../catalogue.ts';
import { type Child, h, joined } from '../dom.ts';
import { formatNumber } from '../format.ts';
import type { Symbols } from '../math/symbols.ts';
import { cellFormatOf } from '../quote/values.ts';
import { shapeName } from '../words.ts';
import { criteriaOf, predicatesOf } from './criteria.ts';
import { equationOf, factorsWhereItApplies } from './equation.ts';
import { listTable, nameLink, quiet } from './parts.ts';
import { tablePreview } from './table.ts';

const PREVIEW_ROWS = 12;

export function substanceOf(id: Id, symbols: Symbols): Child {
  const definition = definitionAt(id);
  switch (definition.kind) {
    case 'param':
      return paramFacts(id, definition);
    case 'table':
      return tablePreview(id, PREVIEW_ROWS);
    case 'type':
      return typeItems(definition);
    case 'class':
      return criteriaOf(id, definition);
    case 'function':
      return equationOf(id, symbols);
    case 'rate': {
      const { body } = definition;
      const isEach = body?.kind === 'loop' && body.generator !== undefined && factorsWhereItApplies(body);
      return [predicatesOf(definition, isEach ? body.index : undefined), equationOf(id, symbols)];
    }
    default:
      return undefined;
  }
}

function paramFacts(id: Id, { type, dim, default: fallback }: Param): HTMLElement {
  const fact = (title: string, content: Child): Child => h('div', {}, h('dt', {}, title), h('dd', {}, content));
  return h(
    'dl',
    { class: 'facts' },
    type !== undefined && fact('Type', nameLink(type)),
    fact('Shape', shapeName(dim)),
    fact('Default', fallback === undefined ? 'none, so 0' : cellFormatOf(id)(fallback)),
  );
}

function typeItems({ words: items = [], members }: DefinitionOf<'type'>): Child {
  if (items.length === 0) return quiet('It lists no items.');
  const links = members.map((member) => nameLink(member));
  return [
    members.length > 0 && h('p', {}, 'The union of ', joined(links, ', '), '.'),
    listTable(items, [
      // The items of a column's type are linked only if something names them.
      { title: 'Name', cell: ([, name]) => (hasDefinition(name) ? nameLink(name) : name) },
      { title: 'Description', cell: ([, , description]) => description },
      { title: 'Value', cell: ([value]) => formatNumber(value), style: 'numeric' },
    ]),
  ];
}
