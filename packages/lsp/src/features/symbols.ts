// The outline of a package, and the search for a name in the project.

import type { Block, Definition, Package, Range } from '@tame/compiler';
import { isDefined, memoize } from '@tame/util';
import { covers, type Location } from '../workspace/location.ts';
import type { Snapshot } from '../workspace/snapshot.ts';
import { matcherOf } from './matching.ts';

export interface Heading {
  readonly name: string;
  readonly kind: Definition['kind'] | 'section';
  readonly detail?: string;
  readonly extent: Location;
  /** Within the extent. */
  readonly selection: Location;
  readonly children: readonly Heading[];
}

interface Element {
  readonly range: Range;
  readonly definitions: readonly string[];
  readonly sections: readonly string[];
}

const MOST_FOUND = 200;

/** The elements that define something, in all sections. */
export const elementsOf = memoize((view: Package): Element[] => {
  const below = (blocks: readonly Block[], sections: string[]): Element[] =>
    blocks.flatMap((block) => {
      if (block.kind === 'section') return below(block.blocks, [...sections, block.title]);
      return block.kind === 'element' ? { ...block, sections } : [];
    });
  return below(view.outline(), []);
});

/** Whether an author would know it. A template's assertions have made-up names, as has the rate of a `rate-each`. */
export function isListed(definition: Definition): boolean {
  const { isHelper, isComposed, kind } = definition;
  const isMadeUp = isComposed && kind !== 'template' && /^[-_]/.test(shownName(definition));
  return !isHelper && !isMadeUp && definition.name !== '';
}

export function shownName(definition: Definition): string {
  return definition.kind === 'rate' && definition.isPremium ? 'yield' : definition.name;
}

export function outlineOf(snapshot: Snapshot, view: Package): Heading[] {
  const inElement = (ids: readonly string[], range: Range): Heading[] => {
    const all = ids.map((id) => view.find(id)).filter(isDefined);
    const listed = all.filter((each) => isListed(each) || each.kind === 'column');
    const parentOf = (each: Definition): string | undefined => ('parent' in each ? each.parent : undefined);
    const extent = snapshot.locate(range);
    const headingOf = (definition: Definition, isOuter: boolean): Heading => {
      const isHere = definition.range.file === view.path && covers(range, definition.range);
      const selection = isHere ? snapshot.locate(definition.range) : { ...extent, end: extent.start };
      const inner = isOuter ? listed.filter((each) => parentOf(each) === definition.id) : [];
      const children = inner.map((each) => headingOf(each, false));
      const { kind, description: detail } = definition;
      return { name: shownName(definition), kind, detail, extent: isOuter ? extent : selection, selection, children };
    };
    const listedIds = new Set(listed.map(({ id }) => id));
    return listed.filter((each) => !listedIds.has(parentOf(each) ?? '')).map((each) => headingOf(each, true));
  };
  const inBlock = (block: Block): Heading[] => {
    if (block.kind !== 'section') return block.kind === 'element' ? inElement(block.definitions, block.range) : [];
    const extent = snapshot.locate(block.range);
    const selection = { ...extent, end: extent.start };
    return [
      { name: block.title || 'section', kind: 'section', extent, selection, children: block.blocks.flatMap(inBlock) },
    ];
  };
  return view.outline().flatMap(inBlock);
}

/** The best matches among the project's own definitions, each with the titles of the sections around it. */
export function searchSymbols(
  snapshot: Snapshot,
  query: string,
): { definition: Definition; sections: readonly string[] }[] {
  const match = matcherOf(query);
  const found = snapshot.model.packages.flatMap((view) =>
    (view.isLibrary ? [] : view.definitions()).flatMap((definition) => {
      const rank = isListed(definition) ? match(shownName(definition)) : undefined;
      return rank === undefined ? [] : { view, definition, rank };
    }),
  );
  return found
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_FOUND)
    .map(({ view, definition }) => {
      const element = elementsOf(view).find(({ definitions }) => definitions.includes(definition.id));
      return { definition, sections: element?.sections ?? [] };
    });
}
