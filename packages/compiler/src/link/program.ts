import type { Rate, Unit } from '../asg/definition.ts';
import type { Display } from '../asg/maps/entry.ts';
import type { PackageObject } from '../asg/object.ts';
import type { PackageId, Sym } from '../symbols/symbol.ts';
import type { Caches } from '../util/caches.ts';
import type { LinkedTables } from './tables/linker.ts';

/** A package and the packages that its imports resolved to. */
export interface LoadedPackage {
  readonly object: PackageObject;
  readonly imports: readonly LoadedPackage[];
  /** For a worksheet: the package that it displays. Naming it does not make it part of the program. */
  readonly subject: LoadedPackage | undefined;
}

export interface LinkedWorksheet {
  /** A collapsed display has no rate. */
  readonly displays: readonly { readonly display: Display; readonly rate: Rate | undefined }[];
  /** The program's yield, if the worksheet's package holds it. */
  readonly yield: Rate | undefined;
  readonly expands: ReadonlySet<string>;
}

/** What an entry package needs, with all else left out. */
export interface Program {
  readonly entry: PackageId;
  /** Every package that the entry reaches, each after its imports. */
  readonly packages: readonly PackageObject[];
  /** The linked symbols, in order of evaluation. */
  readonly units: readonly Unit[];
  /** The definition of a key, linked or not. */
  readonly find: (key: string) => Unit | undefined;
  /** The units that linked code reaches through externs, with the name that it uses. */
  readonly externs: ReadonlyMap<Unit, string>;
  /** The name of a symbol in results. It differs from `name` only where two eligibility classes would share one. */
  readonly nameOf: (symbol: Sym) => string;
  /** The same object for all the programs of one entry, so that each can take over from the one before. */
  readonly series: object;
  /** Those of the project that linked it. */
  readonly caches: Caches;
  /** The symbols whose names in results are not their own. */
  readonly renamed: ReadonlyMap<Sym, string>;
  readonly worksheet: LinkedWorksheet | undefined;
  readonly tables: LinkedTables;
}
