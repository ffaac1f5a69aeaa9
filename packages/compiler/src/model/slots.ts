// What the value of an attribute stands for. Of a template's param, that follows from where the template puts it.
import { appliedName, templateOf } from '../expand/template.ts';
import type { Kind } from '../nir/kinds.ts';
import { templateOfShorthand } from '../nir/names.ts';
import type { Node } from '../nir/node.ts';
import type { Visible } from '../symbols/unknown.ts';
import { attribute, attributeEntries } from '../xir/element.ts';
import { ancestorsOf } from './cursor.ts';
import { inheritedBy } from './inheritance.ts';
import type { Tag } from './sketch.ts';
import { NAMES, type NameKind } from './syntax.ts';

/** An `argument` names a param of the function or template that is applied. */
export type Slot = NameKind | 'param' | 'argument' | 'table' | 'column' | 'sheet' | 'package';

type Slots = Readonly<Record<string, Slot>>;

const OTHERS: Partial<Record<Kind, Slots>> = {
  import: { package: 'package' },
  extern: { name: 'value' },
  'c:arg': { name: 'argument' },
  'with-param': { name: 'argument' },
  'lookup-key': { from: 'column', to: 'column', along: 'column' },
  'param-class-to-yields': { name: 'class' },
};

/** The library composes the names of constants from these, so no attribute holds them whole. */
const OF_TABLES: Slots = {
  '@table@': 'table',
  '@sheet@': 'sheet',
  '@field@': 'column',
  '@key@': 'column',
  '@desc-field@': 'column',
};

const IMPORTS: Record<string, Slots> = { 'lv:import': { package: 'package' }, import: { path: 'package' } };
const EDGES: Record<string, Record<string, Slots>> = {
  'program-map': { ...IMPORTS, pass: { name: 'param' }, map: { to: 'param' } },
  'return-map': {
    ...IMPORTS,
    pass: { name: 'value' },
    map: { from: 'value' },
    from: { name: 'value' },
    set: { each: 'value' },
  },
  worksheet: { display: { name: 'value' }, 'expand-function': { name: 'function' } },
};

function own<T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Those of an element of a map or a worksheet, by attribute. */
export function slotsInEdge(rootName: string, element: string): Slots {
  return own(own(EDGES, rootName), element) ?? {};
}

function slotInGrammar(kind: string, at: string): Slot | undefined {
  const isArgument = (kind === 'c:apply' && at !== 'name') || kind === 'c:recurse';
  if (isArgument) return at === 'label' ? undefined : 'value';
  return own(own<Slots>(NAMES, kind), at) ?? own(own<Slots>(OTHERS, kind), at);
}

/** The name of the template that a tag applies. */
export function templateNamedBy({ name, attributes }: Tag): string | undefined {
  if (name.startsWith('t:')) return templateOfShorthand(name.slice('t:'.length));
  return name === 'apply-template' ? attributes.get('name') : undefined;
}

export function slotOf(tag: Tag, at: string, visible: Visible): Slot | undefined {
  const rootName = ancestorsOf(tag).at(-1)?.name ?? '';
  if (Object.hasOwn(EDGES, rootName)) return own(slotsInEdge(rootName, tag.name), at);
  if (tag.name.startsWith('t:')) return slotOfParam(templateNamedBy(tag), `@${at}@`, visible);
  if (tag.name === 'with-param' && at === 'value' && tag.parent)
    return slotOfParam(templateNamedBy(tag.parent), tag.attributes.get('name') ?? '', visible);
  return slotInGrammar(tag.name, at);
}

export function slotOfParam(
  name: string | undefined,
  param: string,
  visible: Visible,
  seen = new Set<string>(),
): Slot | undefined {
  const template = name === undefined ? undefined : visible.find(name)?.node;
  if (template?.kind !== 'template' || !templateOf(template).params.has(param) || seen.has(name + param))
    return undefined;
  seen.add(name + param);
  const known = template.source.isLibrary ? own(OF_TABLES, param) : undefined;

  const slotAt = (node: Node, at: string, parent: Node): Slot | undefined => {
    if (node.kind === 'shorthand') return slotOfParam(appliedName(node), `@${at}@`, visible, seen);
    if (node.kind === 'with-param')
      return at === 'value'
        ? slotOfParam(appliedName(parent), attribute(node, 'name') ?? '', visible, seen)
        : undefined;
    if (node.kind === 'param-meta') return slotOfMetadata(node, visible, seen);
    const slot = slotInGrammar(node.kind, at);
    // The value of a `c:const` is nearly always a number.
    return slot === 'local' ? undefined : slot;
  };
  const search = (parent: Node): Slot | undefined => {
    for (const node of parent.children) {
      const holders = attributeEntries(node).filter(([, value]) => value.split(' ').includes(param));
      const slot = holders.map(([at]) => slotAt(node, at, parent)).find(Boolean) ?? search(node);
      if (slot) return slot;
    }
    return undefined;
  };
  return known ?? search(template);
}

/** That of the param which inherits it, in a template of the same package. */
function slotOfMetadata(meta: Node, visible: Visible, seen: Set<string>): Slot | undefined {
  for (const { type, name, node } of visible.all()) {
    if (type !== 'tpl' || node.source !== meta.source) continue;
    const heir = [...templateOf(node).params.keys()].find(
      (param) => inheritedBy(node, param) === attribute(meta, 'name'),
    );
    const slot = heir && slotOfParam(name, heir, visible, seen);
    if (slot) return slot;
  }
  return undefined;
}
