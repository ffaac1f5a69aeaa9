import { LIMITS } from '../../limits.ts';
import { count, error, type Message, quote } from '../message.ts';

const malformed = (text: string, help?: string): Message => error('malformed-xml', text, help);

export const xml = {
  invalidBytes: (encoding: string) =>
    error(
      'bad-encoding',
      `this file is not valid ${encoding}`,
      'save it as UTF-8, or declare `encoding="windows-1252"` if that is what it is',
    ),
  unsupportedEncoding: (encoding: string) =>
    error(
      'bad-encoding',
      `the encoding ${quote(encoding)} is not supported`,
      'save the file as UTF-8 and declare that',
    ),
  version: (version: string) => malformed(`XML version ${quote(version)} is not supported`, 'use `version="1.0"`'),
  syntax: (reason: string) => malformed(`malformed XML: ${reason}`),
  mismatchedTag: (open: string, close: string) =>
    malformed(`${quote(open)} is closed by ${quote(`</${close}>`)}`, `${quote(`</${open}>`)} belongs here`),
  unclosed: (tag: string) => malformed(`the file ends inside ${quote(tag)}`, `close it with ${quote(`</${tag}>`)}`),
  noRoot: () => malformed('the file has no root element'),
  secondRoot: (tag: string) => malformed(`${quote(tag)} stands after the root element`),
  repeatedAttribute: (name: string) => malformed(`the attribute ${quote(name)} is given twice`),
  bareLessThan: () => malformed('a bare `<`', 'write `&lt;`'),
  bareAmpersand: () => malformed('a bare `&`', 'write `&amp;`'),
  unknownEntity: (name: string) =>
    malformed(`the entity ${quote(`&${name};`)} is not declared`, 'write the character itself, or as `&#…;`'),
  externalEntity: (name: string) =>
    malformed(`the entity ${quote(`&${name};`)} is in another file, which is never read`, 'import a package instead'),
  afterUnreadEntity: (name: string) =>
    malformed(
      `this declaration follows ${quote(`%${name};`)}, which is not read and might overrule it`,
      'move it above that reference, or remove the reference',
    ),
  badDeclaration: () => malformed('the DOCTYPE has a malformed declaration, or does not end'),
  strayDeclaration: () =>
    malformed('this `<!` starts neither a comment nor CDATA', 'write a comment as `<!-- … -->`, or remove the `!`'),
  circularEntity: (name: string) => malformed(`the entity ${quote(`&${name};`)} refers to itself, or nests too deeply`),
  markupInEntity: (name: string) => malformed(`the entity ${quote(`&${name};`)} holds markup, which is not supported`),
  unboundPrefix: (name: string, prefix: string, usual: string | undefined) =>
    malformed(
      `the prefix of ${quote(name)} is not declared`,
      usual && `add \`xmlns:${prefix}="${usual}"\` to the root element`,
    ),
  tooLarge: () =>
    error(
      'limit',
      `the file is larger than ${count(LIMITS.xmlBytes)} bytes`,
      'split it, or move its tables to CSV files',
    ),
  tooDeep: (tag: string) => error('limit', `${quote(tag)} is nested more than ${count(LIMITS.nesting)} levels deep`),
  tooManyDefaults: () => error('limit', `default attributes come to more than ${count(LIMITS.entityText)} characters`),
  tooMuchEntityText: () => error('limit', `entities expand to more than ${count(LIMITS.entityText)} characters`),
};
