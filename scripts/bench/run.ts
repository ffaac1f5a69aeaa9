// npm run bench -- [--only build,rate,hot,scale] [--core DIR] [--reference DIR]
//   --core       also measure with this standard library, as a project's own rater/core
//   --reference  a folder with the reference's stripped output: tariff.js, small.js, large.js, or some of them
import { copyFileSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { measureHotReload } from './hot-reload.ts';
import { median } from './probes/clock.ts';
import type { Cost, Rating } from './probes/rate.ts';
import type { Usage } from './probes/usage.ts';
import { Processes } from './processes.ts';
import {
  generateProject,
  installZenEngine,
  prepareTariff,
  WORKLOADS,
  type Workload,
  withLookups,
} from './workloads.ts';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: 'build,rate,hot,scale' },
    core: { type: 'string' },
    reference: { type: 'string' },
  },
});
const wants = (part: string): boolean => options.only.split(',').includes(part);
const libraries = [
  { label: '', core: [] },
  ...(options.core ? [{ label: ', own core', core: [path.resolve(options.core)] }] : []),
];

const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'tame-bench-')));
const processes = new Processes(folder);

const figure = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 3 });
const report = (measure: string, value: string, ratio = ''): void =>
  console.log(`${measure.padEnd(50)}${value.padStart(14)}   ${ratio}`);

function moduleOf({ name }: Workload, core: readonly string[]): string {
  return path.join(folder, `${name}${core.length}.mjs`);
}

function build(workload: Workload, runs: number, core: readonly string[] = []): Usage {
  return processes.usage(
    runs,
    processes.probe('build'),
    workload.root,
    workload.entry,
    moduleOf(workload, core),
    ...core,
  );
}

function measureFloor({ root }: Workload, runs: number): Usage {
  return processes.usage(runs, path.join(WORKLOADS, 'floor.mjs'), root);
}

function reportBuilds(large: Workload, floor: Usage): void {
  for (const { label, core } of libraries) {
    // Each beside a floor of its own, as the machine's speed drifts.
    const pairs = Array.from({ length: 7 }, () => ({ cold: build(large, 1, core), beside: measureFloor(large, 1) }));
    for (const key of ['wall', 'cpu'] as const) {
      const time = median(pairs.map(({ cold }) => cold[key]));
      const ratio = median(pairs.map(({ cold, beside }) => cold[key] / beside[key]));
      report(`cold build of large${label}, ${key}`, `${figure(time)} ms`, `${figure(ratio)} x floor`);
    }
    report(`peak memory of that build`, `${figure(median(pairs.map(({ cold }) => cold.megabytes)))} MB`);
    const rebuild = processes.ask<number>(processes.probe('rebuild'), large.root, large.entry, ...core);
    report(`rebuild of large${label}`, `${figure(rebuild)} ms`, `${figure(rebuild / floor.wall)} x floor`);
    const { code } = transformSync(readFileSync(moduleOf(large, core), 'utf8'), { minify: true, format: 'esm' });
    report(`large${label}, minified and gzipped`, `${figure(gzipSync(code, { level: 9 }).length / 1000)} kB`);
  }
}

function reportRating(tariff: Workload, others: readonly Workload[]): void {
  const rate = ({ quotes, expected }: Workload, engine: string): Rating =>
    processes.ask(processes.probe('rate'), quotes, expected, engine, tariff.quotes);
  const cost = (measure: string, { nanoseconds, ratio }: Cost): void =>
    report(measure, `${figure(nanoseconds / 1000)} µs`, `${figure(ratio)} hand-written quotes`);
  cost('tariff, hand-written', rate(tariff, 'handwritten').premium);
  const zen = installZenEngine();
  if (zen) cost('tariff, zen-engine', rate(tariff, `zen:${zen}`).premium);
  else report('tariff, zen-engine', 'not installed');

  for (const workload of [tariff, withLookups(tariff, folder), ...others]) {
    for (const { label, core } of libraries) {
      build(workload, 1, core);
      const { premium, whole, first } = rate(workload, moduleOf(workload, core));
      cost(`${workload.name}${label}, premium`, premium);
      if (whole) cost(`${workload.name}${label}, with vars and classes`, whole);
      report(`${workload.name}${label}, load and first quote`, `${figure(first)} ms`);
    }
    const theirs = options.reference && path.join(options.reference, `${workload.name}.js`);
    if (!theirs || !existsSync(theirs)) continue;
    const copy = path.join(folder, `${workload.name}.cjs`);
    copyFileSync(theirs, copy);
    cost(`${workload.name}, the reference`, rate(workload, copy).premium);
  }
}

function reportScaling(large: Workload): void {
  const [few, many] = [build(large, 3), build(generateProject('huge', 5000, folder), 1)];
  report('build of 5,000 packages, wall', `${figure(many.wall)} ms`, `${figure(many.wall / few.wall)} x that of 500`);
  report('build of 5,000 packages, CPU', `${figure(many.cpu)} ms`, `${figure(many.cpu / few.cpu)} x that of 500`);
  report(
    'build of 5,000 packages, memory',
    `${figure(many.megabytes)} MB`,
    `${figure(many.megabytes / few.megabytes)} x that of 500`,
  );
}

try {
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
  const large = generateProject('large', 500, folder);
  const floor = measureFloor(large, 5);
  report('floor on large, wall', `${figure(floor.wall)} ms`);
  report('floor on large, CPU', `${figure(floor.cpu)} ms`);

  if (wants('build')) reportBuilds(large, floor);
  if (wants('rate')) reportRating(await prepareTariff(folder), [generateProject('small', 20, folder), large]);
  if (wants('scale')) reportScaling(large);
  if (wants('hot')) {
    const time = await measureHotReload(large);
    report(
      'save to new premium in Chromium, large',
      time ? `${figure(time)} ms` : 'no Chromium',
      time ? `${figure(time / floor.wall)} x floor` : '',
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
