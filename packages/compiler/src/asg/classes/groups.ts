import { classes } from '../../diagnostics/catalogue/classes.ts';
import { compact } from '../../util/collections.ts';
import type { Context } from '../calc/context.ts';
import type { Group, Match, Member } from '../definition.ts';
import type { Expr } from '../expression.ts';
import { buildMatch, readIn } from './matches.ts';
import { isOutline, type Outline } from './normal-form.ts';

/** The highest dimension among members. */
export function highest(members: readonly Member[], dimensionOf = ({ dim }: Member): number => dim): number {
  let dim = 0;
  for (const member of members) dim = Math.max(dim, dimensionOf(member));
  return dim;
}

/** The dimension that other definitions are checked against. A comparand can raise it above the real one. */
export function declaredDimension(member: Member): number {
  if (member.kind === 'group') return highest(member.members, declaredDimension);
  const { test, subject } = member;
  const comparand = test.kind === 'compare' && test.against !== 'value' ? readIn(test.comparand) : undefined;
  return Math.max(subject.dim, comparand?.symbol.dim ?? 0);
}

export function buildGroup({ node, isAny, members: outlined }: Outline, context: Context): Group {
  let members: Member[] = [];
  for (const outline of outlined) {
    const member = isOutline(outline) ? buildInnerGroup(outline, context) : buildMatch(outline, context);
    if (member) members.push(member);
  }
  const dim = highest(members);
  for (let each = 0; each <= dim && members.length > 1; each++) members = joinValueList(members, each, isAny, context);
  return { kind: 'group', node, isAny, members: compact(members), dim };
}

function buildInnerGroup(outline: Outline, context: Context): Group {
  const { scope, symbol } = context.owner;
  const group = buildGroup(outline, context);
  if (declaredDimension(group) > group.dim)
    scope.sink.report(classes.overstated(symbol, 'nested in this way'), outline.node);
  return group;
}

/** The comparand of a match that asks its subject to equal a literal or a scalar name. */
function listedValue(member: Member): Expr | undefined {
  if (member.kind !== 'match' || member.test.kind !== 'compare' || member.test.operator !== 'eq') return undefined;
  return readIn(member.test.comparand)?.symbol.dim ? undefined : member.test.comparand;
}

/** Makes one member of the members of a dimension, if all they do is ask one subject to equal different names. */
function joinValueList(members: Member[], dim: number, isAny: boolean, { owner }: Context): Member[] {
  const list = members.filter((member) => member.dim === dim);
  const first = list[0];
  const second = list[1];
  if (first?.kind !== 'match' || second?.kind !== 'match' || first.subject !== second.subject) return members;
  const comparands = list.flatMap(
    (member) => (member.kind === 'match' && member.subject === first.subject && listedValue(member)) || [],
  );
  const names = new Set(comparands.flatMap((comparand) => readIn(comparand)?.symbol.name ?? []));
  if (comparands.length < list.length || names.size < 2) return members;

  if (!isAny) {
    const notes = list.slice(1, 2).map(({ node }) => ({ place: node, text: 'and here' }));
    owner.scope.sink.report(classes.contradiction(owner.symbol.bareName, first.subject.name), first.node, ...notes, {
      place: owner.symbol.node,
    });
    return members;
  }
  const { node, subject } = first;
  const joined: Match = { kind: 'match', node, subject, test: { kind: 'one-of', comparands }, dim };
  return members.filter((member) => member === first || member.dim !== dim).with(members.indexOf(first), joined);
}

export function matchesIn(member: Member, found: Match[] = []): Match[] {
  if (member.kind === 'match') found.push(member);
  else for (const inner of member.members) matchesIn(inner, found);
  return found;
}
