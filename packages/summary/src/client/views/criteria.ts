// A classification's criteria, in words.
import type { Criterion, Group, Id, Match, Term } from '@tame/compiler/portable';
import type { DefinitionOf } from '../../model/model.ts';
import { definitionAt, isAssertion, packageAt } from '../catalogue.ts';
import { type Child, h, joined } from '../dom.ts';
import { formatNumber } from '../format.ts';
import { Formula } from '../math/formula.ts';
import { flowing } from '../math/layout.ts';
import { Symbols } from '../math/symbols.ts';
import { isYesOrNo } from '../quote/values.ts';
import { fixedValueOf } from '../terms.ts';
import { counted, OPERATOR_WORDS } from '../words.ts';
import { describedLink, disclosure, liveValue } from './parts.ts';

const MOST_IN_A_SENTENCE = 3;
const MOST_UNFOLDED = 12;
/** Helpers can name each other without end, and each may be named many times. */
const MOST_HELPERS_OPENED = 2;

export function criteriaOf(id: Id, { criteria, terminates }: DefinitionOf<'class'>): HTMLElement {
  const lead = terminates ? 'The quote is declined' : 'Holds';
  if (criteria.members.length === 0) return h('p', {}, `${lead} ${criteria.kind === 'all' ? 'always' : 'never'}.`);
  const asserted = isAssertion(id) ? assertedBy(criteria) : undefined;
  return h(
    'div',
    { class: 'criteria' },
    asserted ? group(asserted, `${lead} unless`, 1) : group(criteria, `${lead} if`, 0),
  );
}

/** An assertion holds if the switches that disarm it are off, and a last class with its real criteria fails. */
function assertedBy({ kind, members }: Group): Group | undefined {
  const denied = members.flatMap((member) => {
    return 'subject' in member && answerAskedOf(member) === false ? definitionAt(member.subject) : [];
  });
  const passed = denied.pop();
  const switches = denied.filter((each) => each.kind === 'param' && packageAt(each.package).isLibrary);
  const isUsual = kind === 'all' && switches.length === members.length - 1;
  return isUsual && passed?.kind === 'class' ? passed.criteria : undefined;
}

/** A group of one is its member. */
function unwrapped(criterion: Criterion): Criterion {
  const [only, second] = 'members' in criterion ? criterion.members : [];
  return only && !second ? unwrapped(only) : criterion;
}

function group(written: Group, lead: Child, opened: number): Child {
  const inner = unwrapped(written);
  const members = 'members' in inner ? inner.members : [inner];
  const quantifier = 'members' in inner && [
    lead && ' ',
    h('strong', {}, inner.kind),
    ' of these ',
    inner.kind === 'all' ? 'are' : 'is',
    ' so',
  ];
  const items = members.map(unwrapped).map((member) => {
    return h('li', {}, 'members' in member ? group(member, '', opened) : match(member, opened));
  });
  return [h('p', {}, lead, quantifier, ':'), h('ul', {}, items)];
}

function match(criterion: Match, opened: number): Child {
  const { subject } = criterion;
  const definition = definitionAt(subject);
  const answer = answerAskedOf(criterion);
  if (definition.kind === 'class' && definition.isHelper && answer !== undefined && opened < MOST_HELPERS_OPENED)
    return group(
      definition.criteria,
      ['it is ', !answer && [h('strong', {}, 'not'), ' '], 'the case that'],
      opened + 1,
    );
  return h('div', { class: 'match' }, h('div', {}, describedLink(subject), ' ', test(criterion)), liveValue(subject));
}

/** Whether a match asks for a yes or for a no, if it does either. */
function answerAskedOf(criterion: Match): boolean | undefined {
  if (criterion.kind !== 'compare' || criterion.operator !== 'eq' || !isYesOrNo(criterion.subject)) return undefined;
  const value = fixedValueOf(criterion.value);
  return value === 1 || value === 0 ? value === 1 : undefined;
}

function test(criterion: Match): Child {
  const answer = answerAskedOf(criterion);
  if (answer !== undefined) {
    if (definitionAt(criterion.subject).kind === 'class')
      return answer ? 'holds' : ['does ', h('strong', {}, 'not'), ' hold'];
    return ['is ', h('strong', {}, answer ? 'yes' : 'no')];
  }
  switch (criterion.kind) {
    case 'compare':
      return [OPERATOR_WORDS[criterion.operator], ' ', comparand(criterion.value)];
    case 'one-of':
      return ['is one of ', choices(criterion.values, comparand)];
    case 'in-type':
      return ['is in ', describedLink(criterion.type)];
    case 'zip':
      return ['starts with one of ', choices(criterion.prefixes, (prefix) => prefix)];
  }
}

function choices<T>(items: readonly T[], draw: (item: T) => Child): Child {
  if (items.length <= MOST_IN_A_SENTENCE) return joined(items.map(draw), ', ');
  const list = (): Child =>
    h(
      'ul',
      { class: 'choices' },
      items.map((item) => h('li', {}, draw(item))),
    );
  return disclosure(counted(items.length, 'value'), list, items.length <= MOST_UNFOLDED);
}

function comparand(term: Term): Child {
  const aside = (text: string | undefined): Child => text && h('span', { class: 'quiet' }, `\u00a0(${text})`);
  if (term.kind === 'number') return [h('strong', {}, formatNumber(Number(term.text))), aside(term.label)];
  if (term.kind !== 'name' || term.operands) return flowing(new Formula(new Symbols()).tokens(term));
  const value = fixedValueOf(term);
  return [describedLink(term.id), value === undefined ? [' ', liveValue(term.id)] : aside(formatNumber(value))];
}

/** The classes under which a rate applies, as a sentence. */
export function predicatesOf({ classes, excluded, isGentle }: DefinitionOf<'rate'>, index?: string): Child {
  if (classes.length + excluded.length === 0) return undefined;
  const links = (ids: readonly Id[], word: string): Child => joined(ids.map(describedLink), ` ${word} `);
  const where = index ? ['At each index ', h('var', {}, index), ' where'] : 'Applies if';
  const wanted = classes.length > 0 && [' ', links(classes, 'and'), classes.length > 1 ? ' hold' : ' holds'];
  const lead = isGentle && !index ? ', leaving out the indexes where ' : ', unless ';
  const unwanted = excluded.length > 0 && [wanted ? lead : '', links(excluded, 'or'), ' holds'];
  const opening = wanted ? where : [index ? ['At each index ', h('var', {}, index)] : 'Applies', lead];
  return h(
    'p',
    { class: 'predicates' },
    opening,
    wanted,
    unwanted,
    !isGentle && unwanted && ' anywhere',
    '. Otherwise 0.',
  );
}
