import type { Class, Member } from '@tame/compiler';
import type { Criterion, Group, Term } from './model.ts';
import type { TermWriter } from './terms.ts';

const VECTOR_AS_ZERO: Term = { kind: 'number', text: '0', label: 'a single value compared with a list sees 0' };

/** The criteria as they are evaluated, which may be a rewriting of those that were written. */
export function criteriaOf({ isAny, members }: Class['body'], writer: TermWriter): Group {
  return { kind: isAny ? 'any' : 'all', members: members.map((member) => criterionOf(member, writer)) };
}

function criterionOf(member: Member, writer: TermWriter): Criterion {
  if (member.kind === 'group') return criteriaOf(member, writer);
  const { test } = member;
  const subject = writer.use(member.subject);
  switch (test.kind) {
    case 'compare': {
      const value = test.against === 'zero' ? VECTOR_AS_ZERO : writer.term(test.comparand);
      return { kind: 'compare', subject, operator: test.operator, value };
    }
    case 'one-of':
      return { kind: 'one-of', subject, values: test.comparands.map((comparand) => writer.term(comparand)) };
    case 'type':
      return { kind: 'in-type', subject, type: writer.use(test.type) };
    case 'zip':
      return { kind: 'zip', subject, prefixes: test.prefixes };
  }
}
