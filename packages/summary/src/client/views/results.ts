// What the quote in the form comes to.
import type { Id } from '@tame/compiler/portable';
import { allIds, definitionAt, findClass, model, valueNameOf } from '../catalogue.ts';
import { type Child, fill, h } from '../dom.ts';
import { formatPremium } from '../format.ts';
import { follow, live } from '../live.ts';
import { currentRating } from '../quote/quote.ts';
import { holds } from '../quote/values.ts';
import {
  type Column,
  DESCRIPTION_COLUMN,
  listTable,
  NAME_COLUMN,
  nameLink,
  PACKAGE_COLUMN,
  pageHeader,
  quiet,
  section,
  VALUE_COLUMN,
} from './parts.ts';
import { warningList } from './warnings.ts';

const OF_INTEREST = /^(prem|min|surcharge|cov|credit|percent|factor|rate)|^(?!_).*(Prem|total|Total)/;

export function resultsPage(): Child {
  const candidates = allIds.filter(hasInterestingName);
  // A factor of 0 may be the very thing that is wrong.
  const isShown = (id: Id): boolean => definitionAt(id).kind !== 'class' || isMatchedClass(id);
  return [
    pageHeader('Results', 'For the quote in the form.'),
    live(h('div', { class: 'value-panel' }), outcome),
    warningList(false),
    section(
      'Values of interest',
      changingList(() => candidates.filter(isShown), [NAME_COLUMN, PACKAGE_COLUMN, VALUE_COLUMN]),
    ),
    section(
      'Classes that matched',
      changingList(() => allIds.filter(isMatchedClass), [NAME_COLUMN, DESCRIPTION_COLUMN, VALUE_COLUMN]),
    ),
  ];
}

function hasInterestingName(id: Id): boolean {
  const definition = definitionAt(id);
  const isOfQuote = ['param', 'class', 'rate', 'generator'].includes(definition.kind);
  return isOfQuote && !definition.isHelper && OF_INTEREST.test(valueNameOf(definition));
}

function isMatchedClass(id: Id): boolean {
  const definition = definitionAt(id);
  return definition.kind === 'class' && !definition.isHelper && !definition.name.startsWith('-') && holds(definition);
}

/** A table that is drawn again only when its rows change, so that what was unfolded stays so. */
function changingList(select: () => Id[], columns: readonly Column<Id>[]): HTMLElement {
  const element = h('div');
  let shown: string | undefined;
  return follow(element, () => {
    const ids = select();
    if (ids.join() !== shown) fill(element, ids.length > 0 ? listTable(ids, columns) : quiet('None.'));
    shown = ids.join();
  });
}

function outcome(): Child {
  const { result, refusal, failure } = currentRating();
  const reason = refusal && findClass(refusal.classification);
  const premium = result && model.premium !== undefined && formatPremium(result.premium);
  const figure = (caption: string, content: Child): Child => [
    h('div', { class: 'caption' }, caption),
    h('div', { class: 'figure' }, h('b', {}, content)),
  ];
  if (refusal) {
    const message = reason === undefined ? refusal.message : nameLink(reason, refusal.message);
    return [
      figure('Declined', message),
      premium && quiet(`Rated on regardless, it comes to ${premium}, with the values below.`),
    ];
  }
  if (failure !== undefined) return figure(result ? 'No premium' : 'The rater failed', failure);
  return figure(
    'Premium',
    premium && model.premium !== undefined ? nameLink(model.premium, premium) : 'This package yields none',
  );
}
