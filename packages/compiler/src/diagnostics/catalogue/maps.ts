import { didYouMean, error, quote, warning } from '../message.ts';

export const maps = {
  missingUi: (path: string) =>
    error('missing-ui', `the UI program ${quote(path)} does not exist`, '`src` is relative to the map, without `.xml`'),
  notUi: (path: string) =>
    error(
      'missing-ui',
      `${quote(path)} is not a UI program`,
      'its root must be `program` in the namespace `http://www.lovullo.com`',
    ),
  unknownField: (name: string, similar: string | undefined) =>
    error(
      'unknown-field',
      `the UI has no field ${quote(name)}`,
      didYouMean(name, similar) ?? 'add `novalidate="true"` if it comes from elsewhere',
    ),
  noSource: (to: string) =>
    error('bad-map', `the \`map\` for ${quote(to)} has no source`, 'give it `from`, `value` or a child'),
  needsOneChild: (tag: string, to: string) =>
    error('bad-map', `${quote(tag)} takes exactly one source, in the entry for ${quote(to)}`),
  unknownMethod: (method: string) =>
    error('bad-map', `there is no transform ${quote(method)}`, 'use `uppercase`, `hash` or `translate`'),
  badIndex: (index: string) =>
    error('bad-map', `the index ${quote(index)} is neither a whole number nor the index of an enclosing \`set\``),
  tooDeep: (to: string) => error('bad-map', `translations nest deeper than ${quote(to)} has dimensions`),
  duplicate: (to: string) =>
    error(
      'duplicate-name',
      `${quote(to)} is mapped twice`,
      'to replace an entry, import only the map that has `override="true"` on it',
    ),
  idleOverride: (to: string) => warning('no-effect', `the entry for ${quote(to)} overrides nothing`),
  sameName: (name: string) => warning('style', `${quote(name)} is mapped to itself`, 'a `pass` would do'),
  unusedDestination: (to: string) => warning('no-effect', `the program has no param ${quote(to)}`),
  twoWorksheets: () => error('duplicate-name', 'the program has two worksheets: `___worksheet` is defined twice'),
  notDisplayable: (name: string) =>
    error('wrong-kind', `${quote(name)} is neither a rate nor a generator, so it cannot be displayed`),
  unlinkedDisplay: (name: string) => warning('no-effect', `${quote(name)} is displayed, but nothing computes it`),
};
