import { LIMITS } from '../../limits.ts';
import { compat, count, didYouMean, error, quote, quoteAll, warning } from '../message.ts';

const lookup = (text: string, help?: string) => error('template-lookup', text, help);
const runaway = (text: string) => error('limit', text, 'does its recursion end?');

export const templates = {
  unknownArgument: (name: string, template: string, similar: string | undefined, declared: readonly string[]) =>
    error(
      'unknown-argument',
      name === '@values@'
        ? `${quote(template)} takes no body: it has no param \`@values@\``
        : `${quote(template)} has no param ${quote(name)}`,
      didYouMean(name, similar) ?? (declared.length > 0 ? `it takes ${quoteAll(declared)}` : 'it takes none'),
    ),
  argumentTwice: (name: string, template: string) =>
    error('repeated-argument', `${quote(name)} is given twice to ${quote(template)}`),
  raised: (template: string, text: string) => error('template-error', `${quote(template)}: ${text}`),
  warned: (template: string, text: string) => warning('template-warning', `${quote(template)}: ${text}`),
  twoOperators: (name: string, operators: readonly string[]) =>
    error('bad-condition', `the test of ${quote(name)} has both ${quoteAll(operators)}`, 'nest two conditionals'),
  leftoverCondition: (tag: string, name: string) =>
    error('bad-condition', `${quote(tag)} tests ${quote(name)}, which no template that was applied declares`),
  unsetParam: (text: string, where: string) =>
    error(
      'unset-param',
      `${quote(text)} is left in ${where}: the template param has no value`,
      'pass it, or give it a default',
    ),
  unsetInName: (name: string) =>
    warning('unset-param', `the name ${quote(name)} holds a template param that has no value`),
  unsetIndex: (name: string) =>
    warning(
      'unset-param',
      `the index ${quote(name)} has no value, so the read gives 0`,
      'pass an empty index to read a scalar',
    ),
  makesNoText: (tag: string) =>
    error('misplaced-element', `${quote(tag)} makes no text, so it cannot be part of a default or a message`),
  notANumber: (text: string) => error('bad-number', `\`param-add\` needs a number, and ${quote(text)} is none`),
  circularDefault: (name: string) => lookup(`the default of ${quote(name)} needs its own value`),
  needsArgument: (tag: string, name: string) => lookup(`${quote(tag)} needs an argument for ${quote(name)}`),
  notAnEnum: (name: string) => lookup(`${quote(name)} is not an enum or union`),
  noSuchItem: (value: string, type: string) =>
    lookup(`no item of ${quote(type)} has the value ${quote(value)}`, 'values are compared as written'),
  severalItems: (value: string, type: string, items: readonly string[]) =>
    lookup(`${quoteAll(items)} of ${quote(type)} all have the value ${quote(value)}`),
  missingFact: (field: string, name: string) =>
    warning(
      'template-lookup',
      `there is no ${quote(field)} of a symbol ${quote(name)}`,
      'add `ignore-missing="true"` if that is expected',
    ),
  earlyLookup: (what: string) =>
    warning(
      'early-lookup',
      `${what} does not see all that templates define in this package`,
      'put the definitions and then the lookup in an `expand-sequence`',
    ),
  badDynamicName: (name: string) =>
    error(
      'unknown-element',
      `\`dyn-node\` cannot make ${quote(name)}`,
      'name an element of TAME with the prefix `c:`, `lv:` or `t:`',
    ),
  unprefixedDynamicName: (name: string) =>
    warning(
      'no-effect',
      `\`dyn-node\` makes nothing of ${quote(name)}`,
      'give the name the prefix `c:`, `lv:` or `t:`',
    ),
  noEffect: (tag: string) => warning('no-effect', `${quote(tag)} has no effect here, as no template acts on it`),
  groupOutsideSequence: () =>
    warning('no-effect', 'outside an `expand-sequence`, an `expand-group` gives only its definitions'),
  unnamedRateEach: () => warning('style', 'this `rate-each` has neither `yields` nor `generates`, so it is named `_`'),
  invertedAffix: (operator: string) =>
    warning(
      'template-quirk',
      `\`if\` with ${quote(operator)} holds when the text does not have that ${operator}`,
      'write `unless`, which does the same',
    ),
  textOrder: (left: string, right: string) =>
    warning('template-quirk', `${quote(left)} and ${quote(right)} are compared as text, not as numbers`),
  lostText: (text: string) =>
    warning(
      'template-quirk',
      `${quote(text)} is dropped, because of its bare \`@\``,
      'write a param in braces: `a{@x@}`',
    ),
  earlyDefault: (name: string) =>
    warning('template-quirk', `${quote(`{${name}}`)} is filled in with its default when the outer template is applied`),
  lostCondition: () =>
    compat('compat-lone-any', 'this application stands beside the only `any` of its class', 'can lose its condition'),
  seenRateEach: (name: string) =>
    compat(
      'compat-sym-set',
      `this \`sym-set\` finds ${quote(name)}, which a \`rate-each\` defines`,
      'misses it, even in a sequence',
    ),
  tooDeep: (template: string) =>
    runaway(`applications of ${quote(template)} nest more than ${count(LIMITS.templateDepth)} deep`),
  tooMany: (template: string) =>
    runaway(`${quote(template)} takes the package past ${count(LIMITS.applications)} applications`),
  tooLarge: (template: string) =>
    runaway(`${quote(template)} takes the package past ${count(LIMITS.expandedElements)} elements`),
  tooMuchText: (template: string) =>
    error('limit', `${quote(template)} takes the package past ${count(LIMITS.expandedText)} characters of joined text`),
  tooNested: (template: string) =>
    runaway(`${quote(template)} nests elements more than ${count(LIMITS.nesting)} levels deep`),
};
