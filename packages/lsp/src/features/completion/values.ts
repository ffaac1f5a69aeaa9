// The values of attributes.
import {
  ancestorsOf,
  choicesOf,
  type Definition,
  localsAround,
  type Package,
  type Slot,
  type Tag,
  templateNamedBy,
} from '@tame/compiler';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { itemsOf, paramsOf } from '../describe.ts';
import { packages, partsOfTable, tables } from './files.ts';
import { appliedBy } from './markup.ts';
import { lookUp, namesOf, withImport } from './names.ts';
import { type Candidate, type Context, GROUP, plain } from './suggestion.ts';

const VALUES: readonly Definition['kind'][] = ['param', 'constant', 'item', 'rate', 'generator', 'class-value'];

/** A template that is not imported yet is read as its own package sees it. */
export function slotOf(tag: Tag, attribute: string, view: Package, snapshot: Snapshot): Slot | undefined {
  const id = templateNamedBy(tag);
  const [template] = id === undefined || view.resolve('template', id) ? [] : snapshot.model.definitionsOf({ id });
  return ((template && snapshot.model.packageAt(template.package)) ?? view).slotOf(tag, attribute);
}

export function values(tag: Tag, attribute: string, slot: Slot | undefined, context: Context): Candidate[] {
  const locals = (): Candidate[] => plain(localsAround(tag), 'local', GROUP.local);
  switch (slot) {
    case undefined:
      return plain(choicesOf(attribute), 'word');
    case 'local':
      return [];
    case 'value': {
      const expected = attribute === 'index' ? locals() : itemsMatched(tag, attribute, context);
      // Anything may be compared or be an index, but until a name is begun the likely ones are all that is shown.
      if (expected.length > 0 && context.typed === '') return expected;
      return [...expected, ...locals(), ...namesOf(VALUES, context)];
    }
    case 'argument':
      return paramsOf(appliedBy(tag.parent, context)).map(([, definition]) => ({
        label: definition.name,
        group: GROUP.own,
        complete: () => ({ kind: definition.kind, definition }),
      }));
    case 'table':
      return tables(context);
    case 'column':
    case 'sheet':
      return partsOfTable(tag, slot, context);
    case 'package':
      return packages(context);
    default:
      return namesOf([slot], context);
  }
}

/** The params of the templates around a tag. */
export function templateParams(tag: Tag): Candidate[] {
  const names = ancestorsOf(tag).flatMap(({ name, children }) => {
    if (name !== 'template' && name !== 'inline-template') return [];
    const rows = children.flatMap((child) => (child.name === 'for-each' ? child.children : []));
    const ofRows = rows.flatMap((row) =>
      row.name === 'set' ? [...row.attributes.keys()].map((key) => `@${key}@`) : [],
    );
    return [...children.flatMap((child) => (child.name === 'param' && child.attributes.get('name')) || []), ...ofRows];
  });
  return plain(names, 'template-param', GROUP.local);
}

/** The elements that may name what an attribute's value is compared with, the likeliest first. */
function testsOf(tag: Tag, attribute: string): (Tag | undefined)[] {
  if (/^c:(eq|ne|[lg]te?)$/.test(tag.parent?.name ?? '')) return [tag.parent?.parent];
  if (['on', 'name', 'of'].includes(attribute)) return [];
  return tag.name.startsWith('t:') ? [tag, tag.parent] : [tag];
}

/** The items of the enum that a value is compared with. */
function itemsMatched(tag: Tag, attribute: string, context: Context): Candidate[] {
  const subjects = testsOf(tag, attribute).map((test) =>
    test?.name === 'c:apply' ? undefined : (test?.attributes.get('on') ?? test?.attributes.get('name')),
  );
  const subject = lookUp('value', subjects.find(Boolean), context);
  const items = new Set(subject ? itemsOf(subject, context.snapshot) : []);
  return [...items].map((definition) => ({
    label: definition.name,
    group: GROUP.expected,
    complete() {
      const owner = context.snapshot.model.packageAt(definition.package);
      const isVisible = context.view.resolve('value', definition.name) !== undefined;
      return { kind: 'item', definition, ...(!isVisible && owner && withImport(`/${owner.name}`, context)) };
    },
  }));
}
