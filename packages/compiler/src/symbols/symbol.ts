import type { Node } from '../nir/node.ts';
import { attribute } from '../xir/element.ts';

export type SymbolType =
  | 'param'
  | 'const'
  | 'type'
  | 'rate'
  | 'gen'
  | 'class'
  | 'cgen'
  | 'func'
  | 'lparam'
  | 'tpl'
  | 'map'
  | 'retmap'
  | 'worksheet';

export interface PackageId {
  /** The path from the project root without an extension, such as `src/lines/auto`. */
  readonly name: string;
  /** The same with its extension. */
  readonly path: string;
  /** Where the host found it. No two packages share one. */
  readonly file: string;
  /** Part of the standard library that we ship. */
  readonly isBuiltin: boolean;
  /** What its unique ids start and end with, once it has made one. */
  hashes: { readonly head: string; readonly tail: string } | undefined;
}

export interface EnumItem {
  readonly name: string;
  /** The value as written, if it is. */
  readonly written: string | undefined;
  readonly position: number;
}

export const CLASS_PREFIX = ':class:';
export const YIELD = '___yield';
export const CMATCH = '_CMATCH_';
export const GUIDED_FLAG = '__experimental_guided_tco';

/** A name that a package defines or declares. It does not change once its package is analysed. */
export class Sym {
  readonly name: string;
  readonly type: SymbolType;
  readonly node: Node;
  readonly owner: PackageId;
  /** What links it. It is the name, except for generated names that two packages could share. */
  key: string;
  /** The declared dimension. */
  dim = 0;
  /** For a class or its value: the dimension that it really has, which may be lower. */
  realDim = 0;
  dtype: string | undefined = undefined;
  /** The rate of a generator, the class of a class value, or the function of a param. */
  parent: string | undefined = undefined;
  /** The name of a class's value. */
  yields: string | undefined = undefined;
  /** The numeral of a scalar constant. */
  value: string | undefined = undefined;
  /** The items of an enum or union. A base type has none. */
  items: readonly EnumItem[] | undefined = undefined;
  /** The names of a function's params, in order. */
  params: readonly string[] | undefined = undefined;
  /** For a function of a project's own library: a digest of what it does. */
  fingerprint: string | undefined = undefined;
  /** It is sure to be a vector of numbers: a generator whose terms are rounded, or a class of one dimension. */
  holdsNumbers = false;
  isExtern = false;
  /** Importers do not get it. */
  isLocal = false;
  /** The compiler made the name up. */
  isGenerated = false;
  /** Its name in JavaScript, once the emitter has asked. Keeping it saves 4% of the instructions of a large cold build. */
  variable: string | undefined = undefined;

  constructor(name: string, type: SymbolType, node: Node, owner: PackageId) {
    this.name = name;
    this.key = name;
    this.type = type;
    this.node = node;
    this.owner = owner;
  }

  get desc(): string | undefined {
    return this.type === 'rate' ? undefined : attribute(this.node, 'desc');
  }

  /** The name as its author wrote it: a class without `:class:`. */
  get bareName(): string {
    if (!this.name.startsWith(':')) return this.name;
    return this.name.slice(this.name.indexOf(':', 1) + 1);
  }
}

/** The name of a class's value when it gives none. */
export function defaultYields(className: string): string {
  return `__is${className.replaceAll('-', '')}`;
}

export function isValue({ type }: Sym): boolean {
  return type === 'param' || type === 'const' || type === 'rate' || type === 'gen' || type === 'cgen';
}

/** The attribute that gives a symbol its name. */
export function namingAttribute({ type, isExtern, isGenerated }: Sym): string {
  if (isExtern) return 'name';
  if (type === 'class' || (type === 'cgen' && isGenerated)) return 'as';
  if (type === 'rate' || type === 'cgen') return 'yields';
  if (type === 'map' || type === 'retmap') return 'to';
  return type === 'gen' ? 'generates' : 'name';
}
