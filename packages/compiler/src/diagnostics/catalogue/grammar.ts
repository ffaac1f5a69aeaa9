import { compat, didYouMean, error, quote, quoteAll, warning } from '../message.ts';

export const grammar = {
  wrongRoot: (tag: string, namespace: string, expected: string) =>
    error(
      'wrong-root',
      `the root is ${quote(tag)} in ${namespace ? `the namespace ${quote(namespace)}` : 'no namespace'}, which is no TAME package`,
      `a package starts with \`<package xmlns="${expected}">\``,
    ),
  c1Map: (tag: string) =>
    error(
      'wrong-root',
      `${quote(tag)} is a C1 map, which is not supported`,
      'keep the reference toolchain for this file',
    ),
  unknownElement: (tag: string, similar: string | undefined) =>
    error('unknown-element', `${quote(tag)} is not an element of TAME`, didYouMean(tag, similar)),
  foreignElement: (tag: string, namespace: string) =>
    error('unknown-element', `${quote(tag)} is in the namespace ${quote(namespace)}, which is not TAME's`),
  unknownAttribute: (name: string, tag: string, similar: string | undefined, known: readonly string[]) =>
    error(
      'unknown-attribute',
      `${quote(tag)} has no attribute ${quote(name)}`,
      didYouMean(name, similar) ?? (known.length > 0 ? `it takes ${quoteAll(known)}` : 'it takes none'),
    ),
  retiredElement: (tag: string) => error('retired', `the element ${quote(tag)} is retired`, 'remove it'),
  retiredAttribute: (name: string, tag: string) =>
    error('retired', `the attribute ${quote(name)} of ${quote(tag)} is retired`, 'remove it'),
  retiredDefault: () => error('retired', 'a default on a `param` of an `inline-template` is retired'),
  misplaced: (tag: string, parent: string, expected?: string) =>
    error('misplaced-element', `${quote(tag)} cannot stand in ${quote(parent)}`, expected && `it holds ${expected}`),
  outOfOrder: (tag: string, earlier: string) =>
    error('misplaced-element', `${quote(tag)} cannot come after ${quote(earlier)}`, 'move it up'),
  surplus: (tag: string, parent: string, asError: boolean) =>
    asError
      ? error(
          'surplus-operand',
          `${quote(tag)} is one calculation too many for ${quote(parent)}`,
          'join them with `c:sum` or `c:product`',
        )
      : warning('ignored-operand', `${quote(tag)} is ignored: ${quote(parent)} takes no further calculation`),
  missingAttribute: (name: string, tag: string, owner: string | undefined) =>
    error('missing-attribute', `${quote(tag)}${owner ? ` ${quote(owner)}` : ''} needs the attribute ${quote(name)}`),
  badValue: (value: string, name: string, allowed: readonly string[], asError = true) =>
    (asError ? error : warning)(
      'bad-value',
      `${quote(name)} cannot be ${quote(value)}`,
      `use ${quoteAll(allowed, 'or')}`,
    ),
  oneIsNotTrue: (name: string) =>
    warning('bad-value', `${quote(`${name}="1"`)} has no effect`, 'only `true` turns it on'),
  braces: (value: string, fault: string, asError: boolean) =>
    (asError ? error : warning)(
      'bad-braces',
      `${quote(value)} has ${fault}`,
      'braces enclose a template param: `fee{@name@}`',
    ),
  paramName: (name: string) =>
    error(
      'bad-param-name',
      `${quote(name)} is not the name of a template param`,
      `write ${quote(`@${name.replaceAll('@', '')}@`)}`,
    ),

  unusedParam: (name: string, template: string) =>
    warning('unused-template-param', `${quote(template)} never uses its param ${quote(name)}`),
  severalExpressions: (template: string) =>
    warning('template-shape', `${quote(template)} has more than one expression at its top level`),
  undescribed: (tag: string, name: string) =>
    warning('style', `${quote(tag)} should have a ${quote(name)} of two characters or more`),
  unconventionalName: (value: string, convention: string) =>
    warning('style', `${quote(value)} breaks the naming convention`, `the reference expects ${convention}`),
  onlyInTemplates: (what: string) => warning('style', `the reference takes ${what} only inside a template`),
  refusedByReference: (what: string) => warning('style', `the reference refuses ${what}`),
  shortCall: () =>
    compat('compat-short-call', 'this call has a guard or an application among its children', 'may drop it'),
  deprecatedSet: () => warning('deprecated', '`c:set` is deprecated', 'use `c:vector`'),
};
