import type { Term, TermOf } from '@tame/compiler/portable';
import { type Child, h } from '../dom.ts';
import { Formula } from '../math/formula.ts';
import { flowing } from '../math/layout.ts';
import { Symbols } from '../math/symbols.ts';
import { KIND_NAMES } from '../words.ts';
import { listTable, pageHeader, prose, section } from './parts.ts';

const local = (name: string, ...operands: Term[]): Term => ({ kind: 'local', name, operands });
const operation = (name: TermOf<'operation'>['name'], ...operands: Term[]): Term => ({
  kind: 'operation',
  name,
  words: name,
  operands,
});
const [a, b, k, x, y] = [local('a'), local('b'), local('k'), local('x'), local('y')];
const isGreater: Term = { kind: 'compare', operator: 'gt', operands: [x, y] };

const EXAMPLES: readonly [Term, string][] = [
  [local('x', k), 'The element of a vector at index k, counted from 0. An element that is not there is 0.'],
  [local('x', k, local('j')), 'The cell of a matrix in row k and column j.'],
  [
    { kind: 'loop', operator: 'sum', index: 'k', over: x, operands: [local('y', k)] },
    'A sum with one term for each index of x.',
  ],
  [
    { kind: 'loop', operator: 'product', index: 'k', over: x, operands: [local('y', k)] },
    'A product with one factor for each index of x.',
  ],
  [isGreater, '1 if the condition is so, and 0 if not. A class or a yes-or-no param alone asks if it holds.'],
  [{ kind: 'applies', operands: [k] }, '1 at each index where the classes of the rate hold, and 0 elsewhere.'],
  [
    {
      kind: 'cases',
      cases: [
        { guards: [isGreater], value: a },
        { guards: [], value: b },
      ],
    },
    'The value beside the first condition that is so.',
  ],
  [operation('quotient', x, y), 'Division. Dividing by 0 gives 0.'],
  [operation('power', x, y), 'A power. Any power of 0 is 0.'],
  [operation('floor', x), 'Rounded down to a whole number.'],
  [operation('ceil', x), 'Rounded up to a whole number.'],
  [{ kind: 'vector', operands: [a, b] }, 'A vector of these elements.'],
  [{ kind: 'dot', operands: [x, y] }, 'The dot product: the vectors multiplied index by index, and summed.'],
];

const KINDS = [
  ['param', 'An input of the quote.'],
  ['type', 'A list of the values that a param may take.'],
  ['constant', 'A fixed number, or a fixed vector.'],
  [
    'table',
    'Fixed rows. A lookup gives a cell of the first row that meets its conditions. If none does, that is a warning or an error.',
  ],
  ['class', 'A yes-or-no test, made at each index of what it tests. It holds if it is yes at any index.'],
  ['function', 'A calculation with params of its own.'],
  ['rate', 'A calculated number.'],
  ['generator', 'The terms of a rate’s sum, kept as a vector.'],
] as const;

export function notationPage(): Child {
  const formula = new Formula(new Symbols());
  return [
    pageHeader('Notation', 'How to read the equations on these pages.'),
    section(
      'Names',
      listTable(KINDS, [
        { title: 'Kind', cell: ([kind]) => h('span', { class: `name ${kind}` }, KIND_NAMES[kind][0]) },
        { title: 'What it is', cell: ([, meaning]) => meaning },
      ]),
    ),
    section(
      'Equations',
      listTable(EXAMPLES, [
        { title: 'Written', cell: ([term]) => flowing(formula.tokens(term)) },
        { title: 'Meaning', cell: ([, meaning]) => meaning },
      ]),
    ),
    section(
      'Numbers',
      prose([
        'A scalar is one number. A vector has a number for each index, which is often a location. A matrix has a vector for each index.',
        'Every rate is rounded to eight decimal places, and so as a rule is each term of a sum or product over indexes. The premium is rounded to two. In rounding to places, a half goes up.',
        'In a breakdown, a dash marks a step that was not worked out, because its case was not chosen or its rate does not apply.',
      ]),
    ),
  ];
}
