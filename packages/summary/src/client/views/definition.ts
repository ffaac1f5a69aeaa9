// The page of one definition.

import { allTerms, type Id, type Term } from '@tame/compiler/portable';
import type { DefinitionOf } from '../../model/model.ts';
import { definitionAt, descriptionOf, faceOf, labelOf, ownerOf, packageAt } from '../catalogue.ts';
import { dependsOn, readsTable, usedBy } from '../dependencies.ts';
import { type Child, fill, h } from '../dom.ts';
import { Symbols, usesLetters, writtenSymbol } from '../math/symbols.ts';
import { remember } from '../storage.ts';
import { shapeName } from '../words.ts';
import { breakdownOf } from './breakdown.ts';
import { legendOf, namesIn } from './legend.ts';
import { neighbourhoodOf } from './neighbourhood.ts';
import {
  gradually,
  kindBadge,
  listTable,
  liveValue,
  nameLink,
  packageLink,
  pageHeader,
  prose,
  quiet,
  section,
} from './parts.ts';
import { rowsFoundBy } from './reads.ts';
import { substanceOf } from './substance.ts';
import { tableOf } from './table.ts';
import { valuePanel } from './value.ts';

export function definitionPage(asked: Id): Child {
  const id = ownerOf(asked);
  const face = faceOf(id);
  return [header(id, face), proseBefore(id), askedItem(asked), body(id), relations(face)];
}

function header(id: Id, face: Id): HTMLElement {
  const definition = definitionAt(id);
  const { line, template, package: position } = definition;
  const generators = definition.kind === 'rate' ? definition.generators : [];
  const description = [face, ...generators].map(descriptionOf).find(Boolean);
  const place = h('span', { class: 'place' }, `${packageAt(position).path}:${line}`, template && ` · ${template}`);
  const element = pageHeader(labelOf(face), description, [kindBadge(id), packageLink(position), place]);
  const symbol = writtenSymbol(face);
  if (symbol) element.querySelector('h1')?.append(h('span', { class: 'symbol' }, symbol));
  return element;
}

/** What its package says just before it. */
function proseBefore(id: Id): Child {
  const { outline } = packageAt(definitionAt(id).package);
  const before = outline.find((_, i) => {
    const next = outline[i + 1];
    return next?.kind === 'definitions' && next.ids.includes(id);
  });
  return before?.kind === 'prose' && prose(before.paragraphs);
}

/** An item has no page but its type's, where it may be one of thousands. */
function askedItem(id: Id): Child {
  const { kind, name, description } = definitionAt(id);
  return kind === 'item' && valuePanel([id], description ? `${name}: ${description}` : name);
}

function body(id: Id): Child {
  const definition = definitionAt(id);
  const plain = new Symbols();
  switch (definition.kind) {
    case 'constant':
      return valuePanel([id], 'Value');
    case 'table':
      return section('Rows', tableOf(id));
    case 'type':
      return section('Items', substanceOf(id, plain));
    case 'param':
      return [valuePanel([id], 'In this quote'), substanceOf(id, plain)];
    case 'class': {
      const { valueName, dim } = definition;
      const isNamed = !valueName.startsWith('__');
      const value = quiet('Its value', isNamed && [', ', h('code', {}, valueName), ','], ` is a ${shapeName(dim)}.`);
      return [valuePanel([id]), section('Criteria', substanceOf(id, plain), value)];
    }
    case 'function':
      return calculation(id, [], definition.body, paramsOf(definition));
    case 'rate': {
      const own = [...definition.generators, ...(definition.alias === undefined ? [id] : [])];
      const values = valuePanel(own);
      return [values, definition.body ? calculation(id, own, definition.body) : substanceOf(id, plain)];
    }
    default:
      return undefined;
  }
}

function paramsOf({ params }: DefinitionOf<'function'>): Child {
  const table = listTable(params, [
    { title: 'Name', cell: ({ name }) => h('var', {}, name) },
    { title: 'Description', cell: ({ description }) => description },
    { title: 'Shape', cell: ({ dim }) => shapeName(dim) },
  ]);
  return params.length > 0 && section('Params', table);
}

function calculation(id: Id, own: readonly Id[], term: Term, params?: Child): Child {
  const terms = allTerms(term);
  const locals = terms.flatMap((each) => (each.kind === 'local' ? each.name : []));
  const isTraced = definitionAt(id).kind === 'rate' && readsTable(id);
  const equation = h('div');
  const explanation = h('div');
  const draw = (): void => {
    const symbols = new Symbols(usesLetters() ? { names: [...own, ...namesIn(term)], locals } : undefined);
    fill(equation, substanceOf(id, symbols));
    const legend = legendOf(own, term, symbols);
    fill(
      explanation,
      legend && section('Legend', legend),
      section('Breakdown', breakdownOf(id, term, symbols)),
      isTraced && section('Rows looked up', rowsFoundBy(id)),
    );
  };
  const change = (): void => {
    remember('letters', letters.checked);
    draw();
  };
  const letters = h('input', { type: 'checkbox', checked: usesLetters(), change });
  draw();
  const title = h(
    'div',
    { class: 'titled' },
    h('h2', {}, 'Equation'),
    h('label', { class: 'check' }, letters, 'Letters for names'),
  );
  return [h('section', {}, title, equation), params, explanation];
}

function relations(id: Id): Child {
  const [before, after] = [dependsOn(id), usedBy(id)];
  return [
    before.length + after.length > 0 && section('Neighbourhood', neighbourhoodOf(id, before, after)),
    h('div', { class: 'relations' }, section('Depends on', linkList(before)), section('Used by', linkList(after))),
  ];
}

function linkList(ids: readonly Id[]): Child {
  if (ids.length === 0) return quiet('Nothing.');
  const list = h('ul', { class: 'links' });
  const more = gradually(list, ids, (id) => {
    const description = descriptionOf(id);
    return h('li', {}, nameLink(id), liveValue(id), description && h('small', {}, description));
  });
  return [list, more];
}
