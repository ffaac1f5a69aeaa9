import { compat, error, quote, warning } from '../message.ts';

const numeralCompat = (text: string, reference: string) =>
  compat('compat-numeral', `the numeral ${quote(text)} is miscompiled by the reference`, reference);
const constantCompat = (name: string, what: string, reference: string) =>
  compat('compat-constant', `${quote(name)} has ${what}`, reference);

export const definitions = {
  notANumeral: (text: string) =>
    error(
      'bad-number',
      `${quote(text)} is not a number`,
      text.includes(',')
        ? 'use no commas: write decimals as `0.5`, and thousands as `1000`, `1_000` or `1k`'
        : undefined,
    ),
  badDefault: (value: string, param: string, type: string) =>
    error(
      'bad-default',
      `the default ${quote(value)} of ${quote(param)} is not a value of ${quote(type)}`,
      'a default is a numeral, written as the type writes it',
    ),
  wordAsDefault: (value: string, param: string) =>
    warning('bad-default', `the default ${quote(value)} of ${quote(param)} is no numeral, so it means 0`),
  emptyType: (name: string) =>
    error('bad-type', `the type ${quote(name)} needs an \`enum\`, a \`union\` or a \`base-type\``),
  badEnumType: (type: string, name: string) =>
    error('bad-type', `the items of ${quote(name)} cannot be of the type ${quote(type)}`, 'use `integer` or `float`'),
  mixedUnion: (member: string, type: string, previous: string, previousType: string, union: string) =>
    error(
      'bad-type',
      `in ${quote(union)}, ${quote(member)} is ${quote(type)} but ${quote(previous)} is ${quote(previousType)}`,
    ),
  emptyName: (tag: string, name: string) =>
    error('missing-attribute', `the ${quote(name)} of this ${quote(tag)} is empty`),
  nestedRate: (inner: string, outer: string) =>
    error(
      'nested-rate',
      `the rate ${quote(inner)} stands inside the rate ${quote(outer)}`,
      'define it outside, and read it with `c:value-of`',
    ),
  emptyRate: (name: string) => warning('empty-rate', `the rate ${quote(name)} has no calculation, so it is 0`),

  leadingZero: (text: string) => numeralCompat(text, 'may read a leading zero as octal'),
  negativeExponent: (text: string) => numeralCompat(text, 'drops a negative lower-case exponent'),
  leadingPoint: (text: string) => numeralCompat(text, 'garbles a leading point with a suffix or exponent'),
  joinedNumerals: (text: string) => numeralCompat(text, 'pastes the two numerals without brackets'),
  suffixInDefault: (text: string) => numeralCompat(text, 'takes this default for a word, which means 0'),
  textlessRow: (name: string) => constantCompat(name, 'a `set` with no text in it', 'drops the row'),
  singleRow: (name: string) => constantCompat(name, 'rows without any `;`', 'gives no rows'),
  untypedText: (name: string) => constantCompat(name, '`values="-"` without a `type`', 'gives no rows'),
  emptyCell: (name: string) => constantCompat(name, 'an empty cell', 'leaves a hole that loops skip'),
};
