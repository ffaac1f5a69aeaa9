import type { Id, Package, ProgramView, Resolved, Block as WrittenBlock } from '@tame/compiler';
import { type Block, type Definition, type PageData, SHOWN_KINDS } from './model.ts';
import { tablesOf } from './tables.ts';
import { typeset } from './tex.ts';

/** Elements of the language that are templates only by how the library defines them. */
const BUILT_IN_TAGS = ['rate-each', 'yield'];

/** The kinds of definition whose absence from a rater a reviewer may want to know of. */
const WORTH_MISSING = ['param', 'constant', 'table', 'rate', 'generator', 'class', 'function'];

/** All that the page shows of a program, other than values. */
export function buildPageData(view: ProgramView): PageData {
  const packages = inMenuOrder(view);
  const positions = new Map(packages.map(({ path }, position) => [path, position]));
  const tables = tablesOf(view);
  // A lookup does not link the numbers of its table.
  const definitions = [...new Set([...tables.map(({ table }) => table), ...view.linked])].flatMap((id) => {
    const resolved = view.find(id);
    return (resolved && displayed(resolved, positions.get(resolved.package) ?? 0, view.linked)) ?? [];
  });
  const shown = new Set(definitions.map(({ id }) => id));
  const symbols = [...new Set(definitions.flatMap(({ tex }) => tex ?? []))].flatMap((tex) => {
    const math = typeset(tex);
    return math ? [[tex, math] as const] : [];
  });
  return {
    title: view.entry.title ?? view.entry.name,
    packages: packages.map((each) => ({
      name: each.name,
      path: each.path,
      title: each.title,
      isLibrary: each.isLibrary || undefined,
      // The library's prose and sections are about its templates, and not for a reviewer.
      outline: flattened(each.outline(), shown).filter(({ kind }) => !each.isLibrary || kind === 'definitions'),
      unused: each.isLibrary ? [] : unusedIn(each, shown),
    })),
    definitions,
    tables,
    premium: view.premium,
    symbols,
  };
}

function displayed(resolved: Resolved, position: number, linked: ReadonlySet<Id>): Definition | undefined {
  const { range, isComposed, application, ...facts } = resolved;
  const isConstant = resolved.kind === 'column' || (resolved.kind === 'item' && !linked.has(resolved.parent));
  if (!isConstant && !SHOWN_KINDS.some((kind) => kind === resolved.kind)) return undefined;
  return {
    ...facts,
    ...(isConstant && { kind: 'constant', parent: undefined }),
    value: undefined,
    items: undefined,
    package: position,
    line: (application?.range ?? range).line,
    template: application && !BUILT_IN_TAGS.includes(application.tag) ? application.tag : undefined,
    alias: resolved.kind === 'rate' ? resolved.generators.find((id) => resolved.name === `_${id}`) : undefined,
  } as unknown as Definition;
}

function flattened(blocks: readonly WrittenBlock[], shown: ReadonlySet<Id>, depth = 0, section?: string): Block[] {
  return blocks.flatMap((block): Block | Block[] => {
    if (block.kind === 'prose') return block;
    if (block.kind === 'section')
      return [{ kind: 'heading', text: block.title, depth }, ...flattened(block.blocks, shown, depth + 1, block.title)];
    const ids = block.definitions.filter((id) => shown.has(id));
    return ids.length > 0 ? { kind: 'definitions', ids, section } : [];
  });
}

function unusedIn(view: Package, shown: ReadonlySet<Id>): string[] {
  return view
    .definitions()
    .filter(
      ({ id, kind, name, isHelper }) =>
        WORTH_MISSING.includes(kind) && !shown.has(id) && !isHelper && !name.startsWith('_'),
    )
    .map(({ name }) => name);
}

/** The entry, the project's other packages by name, and the library. */
function inMenuOrder({ model, entry }: ProgramView): Package[] {
  const rank = (view: Package): number => (view === entry ? 0 : view.isLibrary ? 2 : 1);
  return model.packages.toSorted((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1));
}
