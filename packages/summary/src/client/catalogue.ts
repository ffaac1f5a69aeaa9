// The model that the document carries, and the questions that views ask of it.

import type { Id } from '@tame/compiler/portable';
import { groupBy } from '@tame/util';
import type { Definition, Package, PageData, Table } from '../model/model.ts';

export const model: PageData = JSON.parse(document.getElementById('tame-model')?.textContent ?? '');

const byId = new Map(model.definitions.map((definition) => [definition.id, definition]));

/** In order of evaluation. */
export const allIds: readonly Id[] = [...byId.keys()];

export function definitionAt(id: Id): Definition {
  return byId.get(id) as Definition;
}

export function hasDefinition(id: Id): boolean {
  return byId.has(id);
}

export function packageAt(position: number): Package {
  return model.packages[position] as Package;
}

const tablesById = new Map(model.tables.map((table) => [table.id, table]));
const tablesByDefinition = groupBy(model.tables, ({ table }) => table);

export function tableAt(id: string): Table {
  return tablesById.get(id) as Table;
}

/** A workbook has one for each sheet that is read. */
export function tablesOf(definition: Id): readonly Table[] {
  return tablesByDefinition.get(definition) ?? [];
}

/** The name under which a result has its value. */
export function valueNameOf(definition: Definition): string {
  return definition.kind === 'class' ? definition.valueName : definition.name;
}

const classesByName = new Map<string, Id>();
const othersByName = new Map<string, Id>();
for (const [id, definition] of byId) {
  if (definition.kind === 'class') classesByName.set(definition.name, id);
  othersByName.set(valueNameOf(definition), id);
}

export function findClass(name: string): Id | undefined {
  return classesByName.get(name);
}

/** A class is found here by the name of its value. */
export function findName(name: string): Id | undefined {
  return othersByName.get(name);
}

/** The definition whose page shows this one: the rate of a generator, the type of an item, or else itself. */
export function ownerOf(id: Id): Id {
  const definition = definitionAt(id);
  return definition.kind === 'item' || definition.kind === 'generator' ? definition.parent : id;
}

/** What stands for a definition's page in lists and pictures. */
export function faceOf(id: Id): Id {
  const owner = ownerOf(id);
  const definition = definitionAt(owner);
  return (definition.kind === 'rate' ? definition.alias : undefined) ?? owner;
}

export function isListed(id: Id): boolean {
  return faceOf(id) === id && !definitionAt(id).isHelper;
}

export function isAssertion(id: Id): boolean {
  const definition = definitionAt(id);
  return definition.kind === 'class' && definition.isAssertion === true;
}

/** The name to show, which is its own unless that was made up. */
export function labelOf(id: Id): string {
  const definition = definitionAt(id);
  if (id === model.premium) return 'premium';
  if (definition.kind === 'rate' && definition.alias !== undefined) return `total ${labelOf(definition.alias)}`;
  if (isAssertion(id)) return definition.description ?? 'Assertion';
  return definition.kind === 'table' ? definition.title : definition.name;
}

/** What there is to say of a definition beyond its label. */
export function descriptionOf(id: Id): string | undefined {
  if (isAssertion(id) || id === model.premium) return undefined;
  return definitionAt(id).description ?? (faceOf(id) === id ? definitionAt(ownerOf(id)).description : undefined);
}

/** For a link or a box that may show less. */
export function tooltipOf(id: Id): string {
  const { description } = definitionAt(id);
  return description ? `${labelOf(id)}: ${description}` : labelOf(id);
}

export function titleOfPackage({ title, name }: Package): string {
  return title ?? name;
}

/** What a package has to list, in the order in which it is written. */
export function listedIn({ outline }: Package): Id[] {
  return outline.flatMap((block) => (block.kind === 'definitions' ? block.ids.filter(isListed) : []));
}

/** A package of templates or maps has nothing to show. */
export const shownPackages: readonly number[] = [...model.packages.keys()].filter((position) => {
  const { outline, unused } = packageAt(position);
  const hasContent = outline.some(({ kind }) => kind === 'prose') || unused.length > 0;
  return position === 0 || hasContent || listedIn(packageAt(position)).length > 0;
});
