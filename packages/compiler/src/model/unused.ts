import { linking } from '../diagnostics/catalogue/linking.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { excerptAround } from '../diagnostics/excerpt.ts';
import { memoize } from '../util/collections.ts';
import { Model } from './model.ts';
import type { Package } from './package.ts';
import type { ProgramView } from './program.ts';
import type { Definition, Id } from './view.ts';

/**
 * A warning for each rate, param and table of the project that reaches no premium, decision or returned value in any
 * of the programs. `others` are packages that none of them may import.
 */
export function unusedIn(programs: readonly ProgramView[], others: readonly Package[]): Diagnostic[] {
  const reached = programs.flatMap(reachedIn);
  const used = new Set(reached.map(keyOf));
  // A table is also of use if a type is made from one of its columns.
  const filesOfItems = new Set(reached.flatMap(({ kind, range }) => (kind === 'item' ? range.file : [])));
  const isUsed = (definition: Definition): boolean =>
    used.has(keyOf(definition)) ||
    (definition.kind === 'table' && !definition.package.endsWith('.xml') && filesOfItems.has(definition.package));

  const { packages } = new Model([...programs.flatMap(({ model }) => model.packages), ...others]);
  return packages
    .filter(({ isLibrary, file }) => !isLibrary && !file?.includes('/node_modules/'))
    .flatMap((view) => view.definitions().flatMap((each) => (isUsed(each) ? [] : warningOf(each, view))));
}

const keyOf = (definition: Definition): string => `${definition.package} ${definition.id}`;

/** A decision is a terminating class, or a class of the entry that is only there for the caller to read. */
function reachedIn(view: ProgramView): Definition[] {
  const linked = [...view.linked].flatMap((id) => view.find(id) ?? []);
  const read = new Set(linked.flatMap(({ uses }) => uses));
  const roots = linked.filter((each) => {
    if (each.kind !== 'class') return each.kind === 'return-entry' || each.id === view.premium;
    return each.terminates || (each.package === view.entry.path && !each.isHelper && !read.has(each.id));
  });

  const ids = new Set<Id>(roots.map(({ id }) => id));
  for (const id of ids) {
    const definition = view.find(id);
    for (const next of definition?.uses ?? []) ids.add(next);
    if (definition?.kind === 'type') for (const item of definition.items) ids.add(item);
  }
  return [...ids].flatMap((id) => view.find(id) ?? []);
}

const linesOf = memoize(({ text }: Package) => text.split('\n'));

function warningOf(definition: Definition, view: Package): Diagnostic | [] {
  const { kind, range } = definition;
  if (definition.isHelper || (kind !== 'rate' && kind !== 'param' && kind !== 'table')) return [];
  if (definition.kind === 'rate' && definition.isPremium) return [];
  const { code, text } = linking.unused(kind, definition.kind === 'table' ? definition.title : definition.name);
  const line = range.file === view.path ? linesOf(view)[range.line - 1] : undefined;
  const excerpt = line === undefined ? {} : { excerpt: excerptAround(line, range.column) };
  return { severity: 'warning', code, message: text, labels: [{ ...range, ...excerpt }] };
}
