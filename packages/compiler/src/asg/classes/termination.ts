import { classes } from '../../diagnostics/catalogue/classes.ts';
import type { Sink } from '../../diagnostics/sink.ts';
import type { OrderDoubts } from '../../expand/doubt.ts';
import { placeInProject } from '../../source/source.ts';
import type { Sym } from '../../symbols/symbol.ts';
import type { Class, Member } from '../definition.ts';
import type { Operator } from '../expression.ts';
import { COMPARE_BY, constantValue } from '../shapes.ts';

/** A scalar must stand in this relation to one of some numbers. */
interface Requirement {
  readonly subject: Sym;
  readonly operator: Operator;
  readonly values: readonly number[];
}

/** Warns, once for a package, if a quote could be declined by another of its classes than in the reference. */
export function warnOfThrowOrder(terminating: readonly Class[], doubts: OrderDoubts, sink: Sink): void {
  const all = terminating.map(({ symbol, body }) => ({ symbol, needs: requirementsOf(body) }));
  for (const [i, { symbol, needs }] of all.entries()) {
    if (!doubts.isMade(symbol)) continue;
    const rival = all.find(
      (other, j) =>
        j < i &&
        doubts.mayOvertake(symbol, other.symbol) &&
        !needs.some((need) => other.needs.some((otherNeed) => contradict(need, otherNeed))),
    )?.symbol;
    if (!rival) continue;
    const note = { place: placeInProject(rival.node), text: 'here this one throws first' };
    sink.report(classes.throwOrder(rival.bareName, symbol.bareName), placeInProject(symbol.node), note);
    return;
  }
}

/** What plainly must be so for a member to hold. A vector could meet two opposite matches, at two indexes. */
function requirementsOf(member: Member): Requirement[] {
  if (member.kind === 'group')
    return member.isAny && member.members.length > 1 ? [] : member.members.flatMap(requirementsOf);
  const { subject, test } = member;
  if (member.dim > 0) return [];
  const comparands = test.kind === 'compare' ? [test.comparand] : test.kind === 'one-of' ? test.comparands : [];
  const values = comparands.map(constantValue);
  if (values.length === 0 || !values.every((value) => value !== undefined)) return [];
  return [{ subject, operator: test.kind === 'compare' ? test.operator : 'eq', values }];
}

/** If any number meets both, then so does one of their own, one between those, or an infinite one. */
function contradict(a: Requirement, b: Requirement): boolean {
  if (a.subject !== b.subject) return false;
  const meets = (x: number, { operator, values }: Requirement): boolean =>
    values.some((value) => COMPARE_BY[operator](x, value));
  const between = ((a.values[0] ?? 0) + (b.values[0] ?? 0)) / 2;
  return ![...a.values, ...b.values, between, Infinity, -Infinity].some((x) => meets(x, a) && meets(x, b));
}
