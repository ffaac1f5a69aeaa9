import type { Class, Group, Match, Member } from '../../../asg/definition.ts';
import type { Expr, Operator } from '../../../asg/expression.ts';
import { isValue } from '../../../symbols/symbol.ts';
import { mapped } from '../../../util/collections.ts';
import { collapseSpace } from '../../../xir/element.ts';
import {
  assign,
  type Code,
  flag,
  helper,
  js,
  list,
  local,
  loop,
  operation,
  orZero,
  Slot,
  sequence,
  shared,
  string,
  verbatim,
} from '../code.ts';
import { type Statement, statement } from '../statement.ts';
import { dataLiteral, isHeldAsMask, variableOf } from '../syntax.ts';
import { lower, SIGNS } from './expressions.ts';
import { constant, globalValue, holds, Names, variable } from './names.ts';

/** Joining more masks than this would nest the calls too deeply. */
const MOST_NESTED_JOINS = 24;
const MOST_INLINE_VALUES = 8;

/** The outcomes that pass, as the runtime's `whereCompares` numbers them. */
const OUTCOMES: Record<Operator, number> = { lt: 2, eq: 4, gt: 16, lte: 2 | 4, gte: 16 | 4, ne: 1 | 2 | 16 };

export function lowerClass({ symbol, value, body, copyOf, terminates }: Class): Statement {
  const lowered = statement(
    variableOf(symbol),
    [value],
    copyOf ? variable(copyOf) : isHeldAsMask(value) ? mask(body) : cellsOfMember(body),
  );
  if (!terminates) return lowered;
  const error = helper(
    'declinedBy',
    string(symbol.bareName),
    js`new Error(${string(collapseSpace(symbol.desc ?? ''))})`,
  );
  lowered.after.push(js`if(canTerminate&&${holds(symbol)})throw ${error}`);
  return lowered;
}

function cellsOfMember(member: Member): Code {
  if (member.dim === 0) return flag(scalar(member));
  if (member.dim === 1) return helper('cellsOfMask', mask(member));
  return member.kind === 'match' ? eachCell(member) : joined(member);
}

function lowerMembers({ members }: Group, dim: number, lowerMember: (member: Member) => Code): Code[] {
  const codes: Code[] = [];
  for (const [position, member] of members.entries()) {
    if (member.dim !== dim) continue;
    const code = lowerMember(member);
    // A group of one member shares that one's code.
    const own = code.expr ? sequence([], code) : code;
    own.expr = { kind: 'member', position, dim };
    codes.push(own);
  }
  return codes;
}

function countOf({ members }: Group, dim: number): number {
  return members.filter((member) => member.dim === dim).length;
}

/** The condition of a scalar match, or of the scalar members of a group. */
function scalar(member: Member): Code {
  if (member.kind === 'match')
    return testOf(
      member,
      () => subjectOf(member),
      (comparand) => comparand,
    );
  if (member.members.length === 0) return verbatim(String(!member.isAny));
  return operation(member.isAny ? '||' : '&&', lowerMembers(member, 0, scalar));
}

/** A function or a type has no value. */
function subjectOf({ subject }: Match): Code {
  return isValue(subject) ? globalValue(subject) : js`undefined`;
}

function comparandOf(expr: Expr): Code {
  return lower(expr, new Names());
}

/** The steps of the language's definition, one vector or matrix at a time. */
function joined(group: Group): Code {
  const isAny = (): Code => verbatim(String(group.isAny));
  const join = (dim: 1 | 2): Code | undefined => {
    const values = lowerMembers(group, dim, cellsOfMember);
    return values.length < 2 ? values[0] : helper(dim === 1 ? 'joinVectors' : 'joinMatrices', isAny(), list(values));
  };
  const [vector, matrix] = [join(1), join(2)];
  const cells = vector && matrix ? helper('joinRows', isAny(), matrix, vector) : ((matrix ?? vector) as Code);
  return countOf(group, 0) === 0 ? cells : helper('joinScalar', isAny(), cells, scalar(group));
}

/** A vector's cells, in the form of the runtime's masks. */
function mask(member: Member): Code {
  if (member.kind === 'match') return maskOfMatch(member) ?? eachCell(member);
  if (countOf(member, 1) > MOST_NESTED_JOINS) return joined(member);
  const vectors = lowerMembers(member, 1, mask);
  const cells = vectors.reduce((a, b) => helper(member.isAny ? 'whereEither' : 'whereBoth', a, b));
  return vectors.length === member.members.length
    ? cells
    : helper(member.isAny ? 'whereElse' : 'whereAlso', cells, scalar(member));
}

function maskOfMatch(match: Match): Code | undefined {
  const { test } = match;
  const subject = subjectOf(match);
  if (subject.depth !== 1) return undefined;
  if (test.kind === 'type' && test.type.items) return helper('whereInSet', subject, constant(test.type));
  if (test.kind === 'one-of') return helper('whereOneOf', subject, list(mapped(test.comparands, comparandOf)));
  if (test.kind !== 'compare' || test.against !== 'value') return undefined;
  const comparand = comparandOf(test.comparand);
  const outcomes = verbatim(String(OUTCOMES[test.operator]));
  return comparand.depth === 0 ? helper('whereCompares', subject, outcomes, comparand) : undefined;
}

/** Tests each cell of a vector or a matrix. The comparands are evaluated once, before the loop. */
function eachCell(match: Match): Code {
  const comparands: Code[] = [];
  const once = (comparand: Code): Code => {
    const slot = new Slot();
    comparands.push(assign(slot, comparand));
    return local(slot);
  };
  const cellsOf = (row: () => Code): Code =>
    loop('numbers', row(), (index) => flag(testOf(match, () => js`${row()}[${local(index)}]`, once, index)));
  const rowAt = (index: Slot): Code => {
    const row = new Slot();
    const cells = helper('cellsOfRow', js`${subjectOf(match)}[${local(index)}]`);
    return sequence(
      [assign(row, cells)],
      cellsOf(() => local(row)),
    );
  };
  const subject = once(subjectOf(match));
  const cells = match.dim === 1 ? cellsOf(() => subject) : loop('list', subject, rowAt);
  return sequence(comparands, cells);
}

function testOf({ test }: Match, cell: () => Code, once: (comparand: Code) => Code, index = new Slot()): Code {
  switch (test.kind) {
    case 'compare': {
      const sign = test.operator === 'eq' ? '===' : test.operator === 'ne' ? '!==' : SIGNS[test.operator];
      if (test.against === 'zero') return operation(sign, [cell(), js`0`]);
      const comparand = once(comparandOf(test.comparand));
      return operation(sign, [
        cell(),
        test.against === 'value' ? comparand : orZero(js`${comparand}[${local(index)}]`),
      ]);
    }
    case 'one-of': {
      const values = mapped(test.comparands, comparandOf);
      if (values.length > MOST_INLINE_VALUES) return js`(${once(list(values))}.indexOf(${cell()})>=0)`;
      return operation(
        '||',
        mapped(values, (value) => operation('===', [cell(), once(value)])),
      );
    }
    case 'type':
      if (test.type.name === 'float' || test.type.name === 'empty') return verbatim(String(test.type.name === 'float'));
      return test.type.name === 'integer' ? js`(${cell()}%1===0)` : helper('isInSet', constant(test.type), cell());
    case 'zip':
      return helper('hasZipPrefix', shared(verbatim(`new Set(${dataLiteral(test.prefixes)})`)), cell());
  }
}
