// Import paths, tables, and their sheets and columns.
import path from 'node:path';
import { ancestorsOf, type Tag } from '@tame/compiler';
import { pathFrom } from '@tame/node';
import { importersOf, lookUp, namesOf, withImport } from './names.ts';
import { type Candidate, type Context, GROUP, plain } from './suggestion.ts';

const TABLE_FILE = /\.(csv[mi]?|xlsx)$/;

function specifierOf(file: string, { snapshot }: Context): string {
  return `/${pathFrom(snapshot.settings.root, file).replace(/\.\w+$/, '')}`;
}

/** A file that nothing imports is not read, as it may be anything, so it is offered by its name alone. */
export function tables(context: Context): Candidate[] {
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

export function partsOfTable(tag: Tag, slot: 'column' | 'sheet', context: Context): Candidate[] {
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
export function packages(context: Context): Candidate[] {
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
