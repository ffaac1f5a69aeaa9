import type { Ref } from '../../model/model.ts';
import {
  allRefs,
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
    model.yield !== undefined && section('The last steps to the premium', lastSteps(model.yield).map(cardOf)),
    refusals(),
    section('Packages', packages()),
  ];
}

/** The nearest rates behind the premium, each before those that it is made of. */
function lastSteps(premium: Ref): Ref[] {
  const steps = new Set([premium]);
  for (const step of steps) {
    for (const ref of dependsOn(step)) {
      if (steps.size < LAST_STEPS && definitionAt(ownerOf(ref)).kind === 'rate') steps.add(ref);
    }
  }
  return [...steps].sort((a, b) => b - a);
}

function refusals(): Child {
  const all = allRefs.filter((ref) => {
    const definition = definitionAt(ref);
    return definition.kind === 'class' && definition.terminates;
  });
  const rules = all.filter((ref) => !isAssertion(ref));
  const assertions = all.filter(isAssertion);
  const table = (refs: readonly Ref[], title: string): Child =>
    listTable(refs, [
      { title: 'Reason', cell: (ref) => nameLink(ref, definitionAt(ref).desc) },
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
  const kinds = allRefs
    .filter((ref) => isListed(ref) && !isAssertion(ref) && !packageAt(definitionAt(ref).package).isLibrary)
    .map((ref) => definitionAt(ownerOf(ref)).kind);
  const figures = COUNTED_KINDS.map((kind) => {
    const count = kinds.filter((each) => each === kind).length;
    const noun = KIND_NAMES[kind][count === 1 ? 0 : 1];
    return count > 0 && h('li', { class: kind }, h('b', {}, count.toLocaleString('en-US')), noun);
  });
  return h('ul', { class: 'counts' }, figures);
}
