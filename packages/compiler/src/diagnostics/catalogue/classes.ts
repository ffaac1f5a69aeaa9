import { compat, error, quote, warning } from '../message.ts';

const badMatch = (subject: string, fault: string, help?: string) =>
  error('bad-match', `the match on ${quote(subject)} ${fault}`, help);
const matchCompat = (text: string, reference: string) => compat('compat-match', text, reference);

interface ClassOrValue {
  bareName: string;
  yields: string | undefined;
  parent: string | undefined;
}

export const classes = {
  severalComparisons: (subject: string) =>
    badMatch(subject, 'has more than one comparison', 'a range takes two matches'),
  badComparand: (subject: string) =>
    badMatch(
      subject,
      'must compare with one `c:value-of`, or one `c:const` without guards',
      'compute the value in a rate, and name that',
    ),
  matrixComparand: (subject: string, comparand: string) =>
    badMatch(subject, `compares with the whole matrix ${quote(comparand)}`),
  matrixAgainstVector: (subject: string, comparand: string) =>
    badMatch(subject, `compares a matrix with the vector ${quote(comparand)}`),
  notEnumerable: (type: string) => error('bad-type', `\`anyOf\` cannot test for the base type ${quote(type)}`),
  contradiction: (name: string, subject: string) =>
    error(
      'contradiction',
      `the class ${quote(name)} needs ${quote(subject)} to equal several values at once`,
      'put these matches in an `any`',
    ),
  emptyGroup: (tag: string, name: string) =>
    error('empty-group', `this ${quote(tag)} of the class ${quote(name)} has no members`),
  overstated: ({ bareName, yields, parent }: ClassOrValue, use: string) =>
    error(
      'overstated-class',
      `the class ${quote(parent?.replace(':class:', '') ?? bareName)} (${quote(yields ?? bareName)}) compares a subject with something of more dimensions, so it cannot be ${use}`,
      'give the comparand an index',
    ),
  missingMessage: (name: string) =>
    error('missing-attribute', `the terminating class ${quote(name)} needs a \`desc\`, which is its message`),
  absentSubject: (name: string) => warning('absent-subject', `${quote(name)} has no value to match`),
  comparedWithZero: (subject: string, comparand: string) =>
    warning(
      'vector-as-number',
      `the scalar ${quote(subject)} is compared with 0, since ${quote(comparand)} is a vector`,
    ),

  hoistedIntoAny: () =>
    compat('compat-hoisting', 'the branches of this nested `any` share a match', 'makes that match enough by itself'),
  hoistedWithLoss: () =>
    compat('compat-hoisting', 'the branches here share a match that has a group beside it', 'loses that group'),
  throwOrder: (first: string, second: string) =>
    compat(
      'compat-termination',
      `a quote for which both ${quote(first)} and ${quote(second)} hold is declined by ${quote(first)}`,
      `may decline it by ${quote(second)}, as a sequence changes the order in which templates make them`,
    ),
  ignoredTest: () =>
    matchCompat('this sole match tests a class value against 1', 'copies the value, whatever the test'),
  elementComparand: () => matchCompat('this match compares with an element', 'compares with 0'),
  unevenItem: (item: string) =>
    matchCompat(`the item ${quote(item)} is not written as JavaScript prints it`, 'never matches it'),
  nestedUnion: (type: string) =>
    matchCompat(`the union ${quote(type)} holds another union`, 'never matches the items of that one'),
  nearlyWhole: () => matchCompat('this constant is very near 1 or 0', 'rounds it to that'),
  guardedComparand: () => matchCompat('this comparand has a guard', 'may ignore it'),
};
