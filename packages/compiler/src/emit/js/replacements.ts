import type { Unit } from '../../asg/definition.ts';
import type { Program } from '../../link/program.ts';
import type { Sym } from '../../symbols/symbol.ts';
import { bothOrNeither, identical, mayDiffer, sameFields, sameList } from '../../util/same.ts';

/** The new unit for each old one that has changed, if two programs have the same names, order and dependencies. */
export function replacementsOf(before: Program, after: Program): Map<Unit, Unit> | undefined {
  const replacements = new Map<Unit, Unit>();
  const linksAlike = (old: Unit, current: Unit): boolean => {
    if (old !== current) replacements.set(old, current);
    return old === current || sameLinkage(old, current);
  };
  const isAlike =
    sameList(before.units, after.units, linksAlike) &&
    sameList([...before.externs], [...after.externs], ([a, x], [b, y]) => x === y && sameLinkage(a, b)) &&
    sameList([...before.renamed.values()], [...after.renamed.values()]) &&
    sameList([...before.renamed.keys()], [...after.renamed.keys()], (a, b) => a.key === b.key);
  return isAlike ? replacements : undefined;
}

/** All that a plan reads of a unit, other than its fragment. */
const sameLinkage = sameFields<Unit>({
  dependencies: sameList,
  definition: bothOrNeither,
  symbol: sameFields<Sym>({
    name: identical,
    key: identical,
    type: identical,
    dim: identical,
    realDim: identical,
    dtype: identical,
    parent: identical,
    yields: identical,
    isExtern: identical,
    isGenerated: identical,
    bareName: mayDiffer,
    desc: mayDiffer,
    node: mayDiffer,
    owner: mayDiffer,
    variable: mayDiffer,
    value: mayDiffer,
    items: bothOrNeither,
    params: mayDiffer,
    fingerprint: mayDiffer,
    holdsNumbers: identical,
    isLocal: mayDiffer,
  }),
});
