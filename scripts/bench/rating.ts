import { copyFileSync, existsSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '@tame/compiler';
import type { Reading, Rounds } from './probes/rate.ts';
import type { Processes } from './processes.ts';
import { medianPair, reportCompared } from './report.ts';
import { installZenEngine, type Workload, withLookups, withMaps } from './workloads.ts';

interface Row {
  readonly label: string;
  readonly engine: string;
}

export interface RatingSetup {
  readonly processes: Processes;
  readonly folder: string;
  readonly tariff: Workload;
  readonly large: Workload;
}

/** Times the rows in one process. Each is held against the hand-written tariff, and the later ones against the first. */
function measure({ processes, tariff }: RatingSetup, workload: Workload, rows: readonly Row[]): void {
  const engines = rows.map(({ engine }) => engine);
  const rounds = processes.ask<Rounds>(
    processes.probe('rate'),
    workload.quotes,
    workload.expected,
    tariff.quotes,
    ...engines,
  );
  const against = (row: number, yardsticks: readonly number[] = []) =>
    medianPair(yardsticks.map((yardstick, round) => ({ time: rounds.engines[row]?.[round] as number, yardstick })));
  for (const [row, { label }] of rows.entries()) {
    reportCompared(`${workload.name}, ${label}`, against(row, rounds.handwritten), 'µs', 'hand-written');
    if (row > 0) reportCompared('', against(row, rounds.engines[0]), 'µs', 'the premium alone');
  }
}

/** `core` is a folder to take as a project's own `rater/core` as well. */
export function reportRating(setup: RatingSetup, core: string | undefined): void {
  const { processes, folder, tariff, large } = setup;
  const row = (label: string, workload: Workload, options: Options = {}, reading: Reading = 'premium'): Row => ({
    label,
    engine: `${reading}:${processes.moduleOf(workload, options)}`,
  });
  const common = (workload: Workload): Row[] => [
    row('the premium alone', workload),
    row('with checks', workload, { checks: 'warn' }),
    ...(core ? [row('own core', workload, { core })] : []),
  ];
  measure(setup, tariff, [...common(tariff), row('written with lookups', withLookups(tariff, folder))]);
  measure(setup, large, [
    ...common(large),
    row('ten values read', large, {}, 'ten'),
    row('through `quote` and its maps', withMaps(large, folder), {}, 'quote'),
    row('`vars` and `classes` read', large, {}, 'all'),
  ]);
}

/** `reference` is a folder with the reference's stripped `tariff.js`, `large.js`, or both. */
export function reportPeers(setup: RatingSetup, reference: string | undefined): void {
  const zen = installZenEngine();
  if (zen) measure(setup, setup.tariff, [{ label: 'zen-engine', engine: `zen:${zen}` }]);
  for (const workload of reference ? [setup.tariff, setup.large] : []) {
    const theirs = path.join(reference as string, `${workload.name}.js`);
    if (!existsSync(theirs)) continue;
    const copy = path.join(setup.folder, `${workload.name}.cjs`);
    copyFileSync(theirs, copy);
    measure(setup, workload, [{ label: 'the reference', engine: `premium:${copy}` }]);
  }
}
