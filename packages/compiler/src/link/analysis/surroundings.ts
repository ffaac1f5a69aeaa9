import type { Class, Unit } from '../../asg/definition.ts';
import type { PackageObject, TableRead } from '../../asg/object.ts';
import { looseName } from '../../data/index.ts';
import { groupBy, once } from '../../util/collections.ts';
import type { Find } from '../tables/key-type.ts';

/** What the rest of the program says about a finding. */
export interface Surroundings {
  readonly find: Find;
  terminating(): readonly Class[];
  /** Whether another lookup or query of the table has a key that this one lacks, or takes several rows. */
  isReadOtherwise(read: TableRead): boolean;
  /** Whether every query of the table is an interpolation with the same step as this one. */
  isOnlyStepped(read: TableRead): boolean;
}

/** Nothing is worked out unless there is a finding. */
export function surroundingsOf(packages: readonly PackageObject[], units: readonly Unit[], find: Find): Surroundings {
  const readsByTable = once(() =>
    groupBy(
      packages.flatMap(({ tableReads }) => tableReads),
      tableOf,
    ),
  );
  return {
    find,
    terminating: once(() =>
      units
        .map(({ definition }) => definition)
        .filter((definition): definition is Class => definition?.kind === 'class' && definition.terminates),
    ),
    isOnlyStepped: (read) =>
      readsByTable()
        .get(tableOf(read))
        ?.every((other) => stepOf(other) === stepOf(read)) ?? true,
    isReadOtherwise(read) {
      const own = keysOf(read);
      const isOther = (other: TableRead): boolean =>
        (other.expr.kind === 'query' && other.expr.selects !== 'first') ||
        keysOf(other).some((key) => !own.includes(key));
      return readsByTable().get(tableOf(read))?.some(isOther) ?? false;
    },
  };
}

function tableOf({ expr }: TableRead): string {
  return expr.kind === 'query' ? expr.table.key : `${expr.shape.table} ${looseName(expr.shape.sheet ?? '')}`;
}

function keysOf({ expr }: TableRead): (string | number)[] {
  if (expr.kind === 'query') return expr.conditions.map(({ column }) => column);
  return expr.shape.keys.map(({ column }) => looseName(column));
}

function stepOf({ expr }: TableRead): number | undefined {
  return expr.kind === 'query' ? expr.step : undefined;
}
