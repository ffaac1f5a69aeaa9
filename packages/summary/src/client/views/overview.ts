import type { Id } from '@tame/compiler/portable';
import {
  allIds,
  definitionAt,
  isAssertion,
  isListed,
  listedIn,
  model,
  ownerOf,
  packageAt,
  shownPackages,
} from '../catalogue.ts';
import { dependsOn } from '../dependencies.ts';
import { type Child, h } from '../dom.ts';
import { counted, KIND_NAMES } from '../words.ts';
import { cardOf } from './card.ts';
import {
  disclosure,
  listTable,
  nameLink,
  PACKAGE_COLUMN,
  packageLink,
  pageHeader,
  prose,
  section,
  VALUE_COLUMN,
} from './parts.ts';

const COUNTED_KINDS = ['param', 'table', 'constant', 'class', 'rate'] as const;
const LAST_STEPS = 5;

export function overviewPage(): Child {
  const { outline, path } = packageAt(0);
  const [opening] = outline;
  return [
    pageHeader(model.title, undefined, [h('span', { class: 'badge' }, 'Rater'), h('span', { class: 'place' }, path)]),
    opening?.kind === 'prose' && prose(opening.paragraphs),
    counts(),
    model.premium !== undefined && section('The last steps to the premium', lastSteps(model.premium).map(cardOf)),
    refusals(),
    section('Packages', packages()),
  ];
}

/** The nearest rates behind the premium, each before those that it is made of. */
function lastSteps(premium: Id): Id[] {
  const steps = new Set([premium]);
  for (const step of steps) {
    for (const id of dependsOn(step)) {
      if (steps.size < LAST_STEPS && definitionAt(ownerOf(id)).kind === 'rate') steps.add(id);
    }
  }
  return allIds.filter((id) => steps.has(id)).reverse();
}

function refusals(): Child {
  const all = allIds.filter((id) => {
    const definition = definitionAt(id);
    return definition.kind === 'class' && definition.terminates;
  });
  const rules = all.filter((id) => !isAssertion(id));
  const assertions = all.filter(isAssertion);
  const table = (ids: readonly Id[], title: string): Child =>
    listTable(ids, [
      { title: 'Reason', cell: (id) => nameLink(id, definitionAt(id).description) },
      PACKAGE_COLUMN,
      { ...VALUE_COLUMN, title },
    ]);
  const aside =
    assertions.length > 0 && disclosure(counted(assertions.length, 'assertion'), () => table(assertions, 'This quote'));
  return (
    all.length > 0 &&
    section('Reasons to decline', rules.length > 0 && table(rules, 'Holds'), h('div', { class: 'asides' }, aside))
  );
}

function packages(): Child {
  const own = shownPackages.filter((position) => position === 0 || !packageAt(position).isLibrary);
  return listTable(own, [
    { title: 'Package', cell: packageLink },
    { title: 'File', cell: (position) => h('span', { class: 'place' }, packageAt(position).path) },
    { title: 'Definitions', cell: (position) => String(listedIn(packageAt(position)).length), style: 'numeric' },
  ]);
}

function counts(): HTMLElement {
  const kinds = allIds
    .filter((id) => isListed(id) && !isAssertion(id) && !packageAt(definitionAt(id).package).isLibrary)
    .map((id) => definitionAt(ownerOf(id)).kind);
  const figures = COUNTED_KINDS.map((kind) => {
    const count = kinds.filter((each) => each === kind).length;
    const noun = KIND_NAMES[kind][count === 1 ? 0 : 1];
    return count > 0 && h('li', { class: kind }, h('b', {}, count.toLocaleString('en-US')), noun);
  });
  return h('ul', { class: 'counts' }, figures);
}
