// The model that the document carries, and the questions that views ask of it.
import type { Definition, Model, Package, Ref } from '../model/model.ts';

export const model: Model = JSON.parse(document.getElementById('tame-model')?.textContent ?? '');

export const allRefs: readonly Ref[] = [...model.definitions.keys()];

export function definitionAt(ref: Ref): Definition {
  return model.definitions[ref] as Definition;
}

export function packageAt(position: number): Package {
  return model.packages[position] as Package;
}

const classesByName = new Map<string, Ref>();
const othersByName = new Map<string, Ref>();
for (const [ref, definition] of model.definitions.entries()) {
  if (definition.kind === 'class') classesByName.set(definition.name, ref);
  othersByName.set(definition.kind === 'class' ? definition.yields : definition.name, ref);
}

export function findClass(name: string): Ref | undefined {
  return classesByName.get(name);
}

/** A class is found here by the name of its value. */
export function findName(name: string): Ref | undefined {
  return othersByName.get(name);
}

/** The definition whose page shows this one: the rate of a generator, the type of an item, or else itself. */
export function ownerOf(ref: Ref): Ref {
  const definition = definitionAt(ref);
  return 'parent' in definition ? definition.parent : ref;
}

/** What stands for a definition's page in lists and pictures. */
export function faceOf(ref: Ref): Ref {
  const owner = ownerOf(ref);
  const definition = definitionAt(owner);
  return (definition.kind === 'rate' ? definition.alias : undefined) ?? owner;
}

export function isListed(ref: Ref): boolean {
  return faceOf(ref) === ref && !definitionAt(ref).isHelper;
}

export function isAssertion(ref: Ref): boolean {
  const definition = definitionAt(ref);
  return definition.kind === 'class' && definition.isAssertion === true;
}

/** The name to show, which is its own unless that was made up. */
export function labelOf(ref: Ref): string {
  const definition = definitionAt(ref);
  if (ref === model.yield) return 'premium';
  if (definition.kind === 'rate' && definition.alias !== undefined) return `total ${labelOf(definition.alias)}`;
  if (isAssertion(ref)) return definition.desc ?? 'Assertion';
  return definition.kind === 'table' ? tableLabel(definition.name) : definition.name;
}

function tableLabel(name: string): string {
  const stem = /^(.+)_RATE_TABLE$/.exec(name)?.[1];
  return stem?.toLowerCase().replaceAll('_', '-') ?? name;
}

/** What there is to say of a definition beyond its label. */
export function descriptionOf(ref: Ref): string | undefined {
  if (isAssertion(ref) || ref === model.yield) return undefined;
  return definitionAt(ref).desc ?? (faceOf(ref) === ref ? definitionAt(ownerOf(ref)).desc : undefined);
}

export function titleOfPackage({ title, name }: Package): string {
  return title ?? name;
}

/** What a package has to list, in the order in which it is written. */
export function listedIn({ outline }: Package): Ref[] {
  return outline.flatMap((block) => (block.kind === 'definitions' ? block.refs.filter(isListed) : []));
}

/** A package of templates or maps has nothing to show. */
export const shownPackages: readonly number[] = [...model.packages.keys()].filter((position) => {
  const { outline, unused } = packageAt(position);
  const hasContent = outline.some(({ kind }) => kind === 'prose') || unused.length > 0;
  return position === 0 || hasContent || listedIn(packageAt(position)).length > 0;
});
