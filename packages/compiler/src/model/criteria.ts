import type { Group as ClassBody, Member } from '../asg/definition.ts';
import type { TermWriter } from './term-writer.ts';
import type { Criterion, Group, Term } from './terms.ts';

const VECTOR_AS_ZERO: Term = { kind: 'number', text: '0', label: 'a single value compared with a list sees 0' };

export function groupOf({ isAny, members }: ClassBody, writer: TermWriter): Group {
  return { kind: isAny ? 'any' : 'all', members: members.map((member) => criterionOf(member, writer)) };
}

function criterionOf(member: Member, writer: TermWriter): Criterion {
  if (member.kind === 'group') return groupOf(member, writer);
  const { test } = member;
  const subject = writer.use(member.subject);
  switch (test.kind) {
    case 'compare': {
      const value = test.against === 'zero' ? VECTOR_AS_ZERO : writer.term(test.comparand);
      return { kind: 'compare', subject, operator: test.operator, value };
    }
    case 'one-of':
      return { kind: 'one-of', subject, values: writer.terms(test.comparands) };
    case 'type':
      return { kind: 'in-type', subject, type: writer.use(test.type) };
    case 'zip':
      return { kind: 'zip', subject, prefixes: test.prefixes };
  }
}
