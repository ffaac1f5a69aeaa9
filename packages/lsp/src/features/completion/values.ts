// The values of attributes.
import path from 'node:path';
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
import { pathFrom } from '@tame/node';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { itemsOf, paramsOf } from '../describe.ts';
import { appliedBy } from './markup.ts';
import { importersOf, lookUp, namesOf, withImport } from './names.ts';
import { type Candidate, type Context, GROUP, plain } from './suggestion.ts';

const VALUES: readonly Definition['kind'][] = ['param', 'constant', 'item', 'rate', 'generator', 'class-value'];
const TABLE_FILE = /\.(csv[mi]?|xlsx)$/;

/** A template that is not imported yet is read as its own package sees it. */
export function slotOf(tag: Tag, attribute: string, view: Package, snapshot: Snapshot): Slot | undefined {
  const id = templateNamedBy(tag);
  const [template] = id === undefined || view.resolve('template', id) ? [] : snapshot.model.definitionsOf({ id });
  return ((template && snapshot.model.packageAt(template.package)) ?? view).slotOf(tag, attribute);
}

export function values(tag: Tag, attribute: string, slot: Slot | undefined, context: Context): Candidate[] {
  const locals = (): Candidate[] =>
    plain(
      localsAround(tag).map(([name]) => name),
      'local',
      GROUP.local,
    );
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
export function templateParams(tag: Tag | undefined): Candidate[] {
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

/** The items of the enum that a value is compared with: that of the tag's own subject, or of the test around it. */
function itemsMatched(tag: Tag, attribute: string, context: Context): Candidate[] {
  const isInComparison = /^c:(eq|ne|[lg]te?)$/.test(tag.parent?.name ?? '');
  const isCompared = !['on', 'name', 'of'].includes(attribute);
  const tests = isInComparison
    ? [tag.parent?.parent]
    : isCompared
      ? [tag, tag.name.startsWith('t:') ? tag.parent : undefined]
      : [];
  const subjects = tests.map((test) =>
    test?.name === 'c:apply' ? undefined : (test?.attributes.get('on') ?? test?.attributes.get('name')),
  );
  const subject = lookUp('value', subjects.find(Boolean), context);
  const items = new Set(subject ? itemsOf(subject, context.snapshot) : []);
  if (items.size === 0) return [];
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

function specifierOf(file: string, { snapshot }: Context): string {
  return `/${pathFrom(snapshot.settings.root, file).replace(/\.\w+$/, '')}`;
}

/** A file that nothing imports is not read, as it may be anything, so it is offered by its name alone. */
function tables(context: Context): Candidate[] {
  const { snapshot, view } = context;
  const known = namesOf(['table'], context, (table) => ('title' in table ? table.title : ''));
  const unread = snapshot.dataFiles.filter((file) => TABLE_FILE.test(file) && !snapshot.packageIn(file));
  const others = unread.flatMap((file): Candidate | [] => {
    const label = path.posix.basename(file).replace(TABLE_FILE, '');
    const complete: Candidate['complete'] = () => ({
      kind: 'table',
      ...withImport(specifierOf(file, context), context),
    });
    return view.resolve('table', label) ? [] : { label, group: GROUP.unimported, complete };
  });
  return [...known, ...others];
}

function partsOfTable(tag: Tag, slot: 'column' | 'sheet', context: Context): Candidate[] {
  const { attributes } = [tag, ...ancestorsOf(tag)].find((each) => each.attributes.has('table')) ?? tag;
  const table = lookUp('table', attributes.get('table'), context);
  const file = table && context.snapshot.model.packageAt(table.package);
  if (table?.kind !== 'table' || !file) return [];
  if (slot === 'sheet') return plain(file.sheets(), 'word');
  const field = attributes.get('field');
  const headings = file.headings(field ? [field] : [], attributes.get('sheet'));
  return plain(headings.length > 0 ? headings : table.columns.filter(Boolean), 'column');
}

/** From the root, or from the importer's folder if what is typed does not start with `/`. */
function packages(context: Context): Candidate[] {
  const { snapshot, view, typed } = context;
  const importers = importersOf(view, snapshot);
  const taken = new Set(
    view.imports().flatMap(({ package: name, specifier }) => (specifier.startsWith(typed) && typed ? [] : name)),
  );
  const views = snapshot.model.packages.filter(
    (each) => !each.isProgram && !importers.has(each.path) && !taken.has(each.path),
  );
  const unread = snapshot.dataFiles.filter((file) => !snapshot.packageIn(file));
  const isRelative = typed !== '' && !typed.startsWith('/');
  const written = (specifier: string): string => {
    const relative = path.posix.relative(path.posix.dirname(`/${view.name}`), specifier);
    if (!isRelative) return specifier;
    return typed.startsWith('./') && !relative.startsWith('.') ? `./${relative}` : relative;
  };
  const named = (all: typeof views): string[] => all.map(({ name }) => `/${name}`);
  const own = [
    ...named(views.filter(({ isLibrary }) => !isLibrary)),
    ...unread.map((file) => specifierOf(file, context)),
  ];
  return [
    ...plain(own.map(written), 'package'),
    ...plain(named(views.filter(({ isLibrary }) => isLibrary)), 'package', GROUP.library),
  ];
}
