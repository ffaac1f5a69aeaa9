import { error, type Help, type Message, quote, quoteAll } from '../message.ts';

/** What a name is expected to stand for. */
export type Sought = 'value' | 'class' | 'type' | 'function' | 'template';

const UNKNOWN: Record<Sought, (name: string) => [code: string, text: string]> = {
  value: (name) => ['unknown-name', `${quote(name)} is not defined`],
  class: (name) => ['unknown-class', `the class ${quote(name)} is not defined`],
  type: (name) => ['unknown-type', `the type ${quote(name)} is not defined`],
  function: (name) => ['unknown-function', `the function ${quote(name)} is not defined`],
  template: (name) => ['unknown-template', `the template ${quote(name)} is not defined`],
};

const KINDS: Record<string, string> = {
  param: 'a param',
  const: 'a constant',
  type: 'a type',
  rate: 'a rate',
  gen: 'a generator',
  class: 'a class',
  cgen: 'the value of a class',
  func: 'a function',
  lparam: "a function's param",
  tpl: 'a template',
};

export const names = {
  unknown: (sought: Sought, name: string, help: Help | undefined) => error(...UNKNOWN[sought](name), help),
  unknownTypeOf: (owner: string, name: string, unknown: Message): Message => ({
    ...unknown,
    text: `the type ${quote(name)} of ${quote(owner)} is not defined`,
  }),
  wrongKind: (name: string, type: string, sought: Sought) =>
    error('wrong-kind', `${quote(name)} is ${KINDS[type] ?? type}, not a ${sought}`),
  duplicate: (name: string) => error('duplicate-name', `${quote(name)} is defined twice`),
  twoYields: () =>
    error('duplicate-name', 'there are two `yield`s: `___yield` is defined twice', 'a program has one at most'),
  clashingYields: (classes: readonly string[], name: string) =>
    error(
      'duplicate-name',
      `the values of the classes ${quoteAll(classes)} are both named ${quote(name)}`,
      'give one a `yields`',
    ),
  circle: (members: readonly string[]) =>
    error(
      'circular-definition',
      members.length === 1 ? `${quoteAll(members)} depends on itself` : `${quoteAll(members)} depend on each other`,
    ),
};

export const hints = {
  classValue: (yields: string) => `that is a class; its value is named ${quote(yields)}`,
  className: (name: string) => `that is the value of the class ${quote(name)}, which is the name to use here`,
  tableName: () => 'a query names a table by its file name, without folder or extension',
  columns: (columns: readonly string[]) => `the table has the columns ${quoteAll(columns.slice(0, 20))}`,
  literal: (text: string) => `a number is written ${quote(`#${text}`)} here`,
  types: () =>
    'a type is `integer`, `float`, `boolean` or the name of a `typedef`. Words need a `typedef` with an `enum`',
  importIt: (file: string, specifier: string) => ({
    help: `${file} defines it: add \`<import package="${specifier}" />\``,
    fix: { import: specifier },
  }),
  isLocal: (file: string) => `${file} defines it, but as local`,
  inProgram: (file: string) => `${file} defines it, but cannot be imported from here: declare it with \`extern\``,
};
