// The page of one definition.

import type { DefinitionOf, Ref, Term } from '../../model/model.ts';
import { allTerms } from '../../model/walk.ts';
import { definitionAt, descriptionOf, faceOf, labelOf, ownerOf, packageAt } from '../catalogue.ts';
import { dependsOn, usedBy } from '../dependencies.ts';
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
import { substanceOf } from './substance.ts';
import { rowsFoundBy, tableOf } from './table.ts';
import { valuePanel } from './value.ts';

export function definitionPage(asked: Ref): Child {
  const ref = ownerOf(asked);
  const face = faceOf(ref);
  return [header(ref, face), proseBefore(ref), askedItem(asked), body(ref), relations(face)];
}

function header(ref: Ref, face: Ref): HTMLElement {
  const definition = definitionAt(ref);
  const { line, template, package: position } = definition;
  const generators = definition.kind === 'rate' ? definition.generators : [];
  const desc = [face, ...generators].map(descriptionOf).find(Boolean);
  const place = h('span', { class: 'place' }, `${packageAt(position).path}:${line}`, template && ` · ${template}`);
  const element = pageHeader(labelOf(face), desc, [kindBadge(ref), packageLink(position), place]);
  const symbol = writtenSymbol(face);
  if (symbol) element.querySelector('h1')?.append(h('span', { class: 'symbol' }, symbol));
  return element;
}

/** What its package says just before it. */
function proseBefore(ref: Ref): Child {
  const { outline } = packageAt(definitionAt(ref).package);
  const before = outline.find((_, i) => {
    const next = outline[i + 1];
    return next?.kind === 'definitions' && next.refs.includes(ref);
  });
  return before?.kind === 'prose' && prose(before.paragraphs);
}

/** An item has no page but its type's, where it may be one of thousands. */
function askedItem(ref: Ref): Child {
  const { kind, name, desc } = definitionAt(ref);
  return kind === 'item' && valuePanel([ref], desc ? `${name}: ${desc}` : name);
}

function body(ref: Ref): Child {
  const definition = definitionAt(ref);
  const plain = new Symbols();
  switch (definition.kind) {
    case 'constant':
      return valuePanel([ref], 'Value');
    case 'table':
      return section('Rows', tableOf(ref));
    case 'type':
      return section('Items', substanceOf(ref, plain));
    case 'param':
      return [valuePanel([ref], 'In this quote'), substanceOf(ref, plain)];
    case 'class': {
      const { yields, dim } = definition;
      const isNamed = !yields.startsWith('__');
      const value = quiet('Its value', isNamed && [', ', h('code', {}, yields), ','], ` is a ${shapeName(dim)}.`);
      return [valuePanel([ref]), section('Criteria', substanceOf(ref, plain), value)];
    }
    case 'function':
      return calculation(ref, [], definition.body, paramsOf(definition));
    case 'rate': {
      const own = [...definition.generators, ...(definition.alias === undefined ? [ref] : [])];
      const values = valuePanel(own);
      return [values, definition.body ? calculation(ref, own, definition.body) : substanceOf(ref, plain)];
    }
    default:
      return undefined;
  }
}

function paramsOf({ params }: DefinitionOf<'function'>): Child {
  const table = listTable(params, [
    { title: 'Name', cell: ({ name }) => h('var', {}, name) },
    { title: 'Description', cell: ({ desc }) => desc },
    { title: 'Shape', cell: ({ dim }) => shapeName(dim) },
  ]);
  return params.length > 0 && section('Params', table);
}

function calculation(ref: Ref, own: readonly Ref[], term: Term, params?: Child): Child {
  const terms = allTerms(term);
  const locals = terms.flatMap((each) => (each.kind === 'local' ? each.name : []));
  const isTraced = definitionAt(ref).kind === 'rate' && terms.some(({ kind }) => kind === 'lookup');
  const equation = h('div');
  const explanation = h('div');
  const draw = (): void => {
    const symbols = new Symbols(usesLetters() ? { names: [...own, ...namesIn(term)], locals } : undefined);
    fill(equation, substanceOf(ref, symbols));
    const legend = legendOf(own, term, symbols);
    fill(
      explanation,
      legend && section('Legend', legend),
      section('Breakdown', breakdownOf(ref, term, symbols)),
      isTraced && section('Rows looked up', rowsFoundBy(ref)),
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

function relations(ref: Ref): Child {
  const [before, after] = [dependsOn(ref), usedBy(ref)];
  return [
    before.length + after.length > 0 && section('Neighbourhood', neighbourhoodOf(ref, before, after)),
    h('div', { class: 'relations' }, section('Depends on', linkList(before)), section('Used by', linkList(after))),
  ];
}

function linkList(refs: readonly Ref[]): Child {
  if (refs.length === 0) return quiet('Nothing.');
  const list = h('ul', { class: 'links' });
  const more = gradually(list, refs, (ref) => {
    const desc = descriptionOf(ref);
    return h('li', {}, nameLink(ref), liveValue(ref), desc && h('small', {}, desc));
  });
  return [list, more];
}
