import type { Problem } from '../diagnostics/sink.ts';
import type { Node } from '../nir/node.ts';
import type { Place, Source } from '../source/source.ts';
import type { PackageInterface } from '../symbols/interface.ts';
import type { PackageId, Sym } from '../symbols/symbol.ts';
import type { Visible } from '../symbols/unknown.ts';
import type { Element, Tagged } from '../xir/element.ts';
import type { Unit } from './definition.ts';
import type { Lookup, Query } from './expression.ts';

/** A path that a file names. */
export interface Reference {
  readonly specifier: string;
  readonly element: Tagged;
  readonly attribute: string;
  readonly isExported: boolean;
}

/** A package as it was written. Only tools look at it. */
export interface Written {
  readonly source: Source;
  /** Absent if it could not be read. */
  readonly root: Node | Element | undefined;
  readonly imports: readonly { readonly reference: Reference; readonly id: PackageId | undefined }[];
}

/** A lookup or a query, and the definition that holds it. */
export interface TableRead {
  readonly owner: Sym;
  readonly expr: Lookup | Query;
}

export interface PackageObject extends Analysed {
  readonly written: Written;
}

/** A compiled package. It never changes, and depends only on its source and on the interfaces of its imports. */
export interface Analysed {
  readonly id: PackageId;
  readonly interface: PackageInterface;
  /** What it defines, in document order. */
  readonly units: readonly Unit[];
  readonly externs: readonly Sym[];
  /** The unit of its eligibility class's value. */
  readonly eligibility: Unit | undefined;
  /** Its lookups and queries. What they find in their tables is known only when linking. */
  readonly tableReads: readonly TableRead[];
  /** For each table's file whose constants it uses, the first use. */
  readonly tableUses: ReadonlyMap<string, Place>;
  /** All that it can name. */
  readonly visible: Visible;
  /** Its tree after expansion. Maps and worksheets have none. */
  readonly expanded: Node | undefined;
  readonly problems: readonly Problem[];
}

/** The object of a file that could not be read or expanded. */
export function unreadObject(id: PackageId, unreadText: string, problems: readonly Problem[]): Analysed {
  return {
    id,
    interface: { id, symbols: new Map(), exports: [], eligibility: undefined, isProgram: false, unreadText },
    units: [],
    externs: [],
    eligibility: undefined,
    tableReads: [],
    tableUses: new Map(),
    visible: { find: () => undefined, all: () => [] },
    expanded: undefined,
    problems,
  };
}
