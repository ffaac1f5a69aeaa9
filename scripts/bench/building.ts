import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { median } from './probes/clock.ts';
import type { Usage } from './probes/usage.ts';
import type { Processes } from './processes.ts';
import { figure, medianPair, report, reportCompared } from './report.ts';
import { WORKLOADS, type Workload } from './workloads.ts';

const COLD_BUILDS = 5;

function measureFloor(processes: Processes, { root }: Workload): Usage {
  return processes.usage(path.join(WORKLOADS, 'floor.mjs'), root);
}

/** Reports milliseconds by the clock against floors that are taken just after them. */
export function reportInFloors(processes: Processes, large: Workload, times: Record<string, number>): void {
  const yardstick = median([1, 2, 3].map(() => measureFloor(processes, large).wall));
  for (const [measure, time] of Object.entries(times)) reportCompared(measure, { time, yardstick }, 'ms', 'floor');
}

export function reportColdBuild(processes: Processes, large: Workload, core?: string): void {
  const label = core ? 'large, own core' : 'large';
  const pairs = Array.from({ length: COLD_BUILDS }, () => ({
    cold: processes.build(large, { core }),
    floor: measureFloor(processes, large),
  }));
  for (const [key, name] of [
    ['wall', 'by the clock'],
    ['cpu', 'CPU'],
  ] as const) {
    const compared = pairs.map(({ cold, floor }) => ({ time: cold[key], yardstick: floor[key] }));
    reportCompared(`cold build of ${label}, ${name}`, medianPair(compared), 'ms', 'floor');
  }
  report('its peak memory', `${figure(median(pairs.map(({ cold }) => cold.megabytes)))} MB`);
  const { code } = transformSync(readFileSync(processes.moduleOf(large, { core }), 'utf8'), {
    minify: true,
    format: 'esm',
  });
  report('its rater, minified and gzipped', `${figure(gzipSync(code, { level: 9 }).length / 1000)} kB`);
}

export function reportRebuilds(processes: Processes, large: Workload): void {
  const rebuild = (...flags: string[]): number =>
    processes.ask(processes.probe('rebuild'), large.root, large.entry, ...flags);
  reportInFloors(processes, large, {
    'rebuild after an edit of a figure': rebuild(),
    'the same with a worksheet and an extern': rebuild('--edit', 'worksheet'),
    'rebuild after adding an unused rate': rebuild('--edit', 'unused'),
    'rebuild after adding a rate': rebuild('--edit', 'rate'),
    'rebuild after adding a class, with checks': rebuild('--edit', 'class', '--checks', 'log'),
  });
}

export function reportScaling(processes: Processes, large: Workload, huge: Workload): void {
  const [few, many] = [processes.build(large, {}), processes.build(huge, {})];
  for (const [key, name, unit] of [
    ['wall', 'by the clock', 'ms'],
    ['cpu', 'CPU', 'ms'],
    ['megabytes', 'memory', 'MB'],
  ] as const)
    reportCompared(`build of 5,000 packages, ${name}`, { time: many[key], yardstick: few[key] }, unit, 'that of 500');
}
