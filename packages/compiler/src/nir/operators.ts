import type { HelperName } from '@tame/runtime';

/** A calculation that is a function of a fixed number of operands. */
export interface OperatorFacts {
  readonly element: `c:${string}`;
  readonly operands: 1 | 2;
  /** With `numbers` a vector draws a warning. With `list` an operand may be a matrix's row, or a whole vector. */
  readonly takes: 'numbers' | 'list' | 'anything';
  readonly gives: 'number' | 'vector' | 'anything';
  /** The function of the runtime that evaluates it. */
  readonly helper: HelperName;
  readonly takesLabel: boolean;
  /** What the tools call it. */
  readonly words: string;
  /** For the XML schema. */
  readonly description: string;
}

/** The grammar, the XML schema, evaluation and the tools' wording all follow from this table. */
export const OPERATORS = {
  quotient: {
    element: 'c:quotient',
    operands: 2,
    takes: 'numbers',
    gives: 'number',
    helper: 'quotient',
    takesLabel: true,
    words: 'quotient',
    description: 'The first child divided by the second, or 0 if that is 0.',
  },
  power: {
    element: 'c:expt',
    operands: 2,
    takes: 'numbers',
    gives: 'number',
    helper: 'power',
    takesLabel: false,
    words: 'power',
    description: 'The first child to the power of the second, or 0 if the first is 0.',
  },
  ceil: {
    element: 'c:ceil',
    operands: 1,
    takes: 'numbers',
    gives: 'number',
    helper: 'roundedUp',
    takesLabel: true,
    words: 'rounded up',
    description: 'Rounds up to a whole number.',
  },
  floor: {
    element: 'c:floor',
    operands: 1,
    takes: 'numbers',
    gives: 'number',
    helper: 'roundedDown',
    takesLabel: true,
    words: 'rounded down',
    description: 'Rounds down to a whole number.',
  },
  cons: {
    element: 'c:cons',
    operands: 2,
    takes: 'list',
    gives: 'vector',
    helper: 'prepended',
    takesLabel: false,
    words: 'prepended',
    description: 'The first child, followed by the elements of the second.',
  },
  car: {
    element: 'c:car',
    operands: 1,
    takes: 'anything',
    gives: 'anything',
    helper: 'firstElement',
    takesLabel: true,
    words: 'first element',
    description: 'The first element, or 0.',
  },
  cdr: {
    element: 'c:cdr',
    operands: 1,
    takes: 'anything',
    gives: 'vector',
    helper: 'withoutFirst',
    takesLabel: true,
    words: 'all but the first',
    description: 'All elements but the first.',
  },
  length: {
    element: 'c:length-of',
    operands: 1,
    takes: 'list',
    gives: 'number',
    helper: 'lengthOf',
    takesLabel: false,
    words: 'length',
    description: 'The number of elements, or of rows.',
  },
  log: {
    element: 'c:debug-to-console',
    operands: 1,
    takes: 'anything',
    gives: 'anything',
    helper: 'logged',
    takesLabel: false,
    words: 'log',
    description: 'Logs its child, and has its value.',
  },
} as const satisfies Record<string, OperatorFacts>;

export type OperatorName = keyof typeof OPERATORS;
export type OperatorElement = (typeof OPERATORS)[OperatorName]['element'];

export const OPERATOR_OF_ELEMENT = Object.fromEntries(
  Object.entries(OPERATORS).map(([name, { element }]) => [element, name]),
) as Readonly<Record<OperatorElement, OperatorName>>;
