// npm run bench -- [--only PARTS] [--core DIR] [--reference DIR]
//   --only       any of the parts below, with commas between them
//   --core       also measure with this standard library, as a project's own rater/core
//   --reference  for `peers`: a folder with the reference's stripped output, tariff.js and large.js
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { reportBook } from './books.ts';
import { reportColdBuild, reportInFloors, reportRebuilds, reportScaling } from './building.ts';
import { reportEditor } from './editor.ts';
import { measureHotReload } from './hot-reload.ts';
import { Processes } from './processes.ts';
import { reportPeers, reportRating } from './rating.ts';
import { report } from './report.ts';
import { generateProject, prepareTariff } from './workloads.ts';

const { values: options } = parseArgs({
  options: { only: { type: 'string' }, core: { type: 'string' }, reference: { type: 'string' } },
});
const core = options.core && path.resolve(options.core);
const wanted = (options.only ?? `build,rate,hot,editor${options.reference ? ',peers' : ''}`).split(',');

const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'tame-bench-')));
try {
  const processes = new Processes(folder);
  const large = generateProject('large', 500, folder);
  const setup = { processes, folder, large, tariff: await prepareTariff(folder) };
  const parts: Record<string, () => unknown> = {
    build() {
      reportColdBuild(processes, large);
      if (core) reportColdBuild(processes, large, core);
      reportRebuilds(processes, large);
    },
    rate: () => reportRating(setup, core),
    async hot() {
      const [measure, time] = ['save to new premium in Chromium', await measureHotReload(large)];
      if (time) reportInFloors(processes, large, { [measure]: time });
      else report(measure, 'no Chromium');
    },
    editor: () => reportEditor(processes, large),
    typing: () => reportEditor(processes, large, 1000),
    book: () => reportBook(large, folder),
    scale: () => reportScaling(processes, large, generateProject('huge', 5000, folder)),
    peers: () => reportPeers(setup, options.reference),
  };
  const unknown = wanted.find((name) => !Object.hasOwn(parts, name));
  if (unknown !== undefined)
    throw new Error(`There is no part \`${unknown}\`. The parts are ${Object.keys(parts).join(', ')}.`);
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
  for (const [name, measure] of Object.entries(parts)) if (wanted.includes(name)) await measure();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
