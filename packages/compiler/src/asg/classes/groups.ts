import { classes } from '../../diagnostics/catalogue/classes.ts';
import type { Context } from '../calc/context.ts';
import type { Group, Match, Member } from '../definition.ts';
import type { Expr } from '../expression.ts';
import { buildMatch, readIn } from './matches.ts';
import { isOutline, type Outline } from './normal-form.ts';

export function highest(dimensions: readonly number[]): number {
  return dimensions.reduce((a, b) => Math.max(a, b), 0);
}

/** The dimension that other definitions are checked against. A comparand can raise it above the real one. */
export function declaredDimension(member: Member): number {
  if (member.kind === 'group') return highest(member.members.map(declaredDimension));
  const { test, subject } = member;
  const comparand = test.kind === 'compare' && test.against !== 'value' ? readIn(test.comparand) : undefined;
  return Math.max(subject.dim, comparand?.symbol.dim ?? 0);
}

export function buildGroup({ node, isAny, members: outlined }: Outline, context: Context): Group {
  const { scope, symbol } = context.owner;
  const built = outlined.flatMap((member): Member | [] => {
    if (!isOutline(member)) return buildMatch(member, context) ?? [];
    const group = buildGroup(member, context);
    if (declaredDimension(group) > group.dim)
      scope.sink.report(classes.overstated(symbol, 'nested in this way'), member.node);
    return group;
  });
  const members =
    built.length < 2 ? built : [0, 1, 2].reduce((all, dim) => joinValueList(all, dim, isAny, context), built);
  return { kind: 'group', node, isAny, members, dim: highest(members.map(({ dim }) => dim)) };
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
  const joined: Match = { ...first, test: { kind: 'one-of', comparands } };
  return members.flatMap((member) => (member === first ? joined : member.dim === dim ? [] : member));
}

export function matchesIn(member: Member): Match[] {
  return member.kind === 'match' ? [member] : member.members.flatMap(matchesIn);
}
