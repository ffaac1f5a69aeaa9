// `tsx record.ts CHECKOUT` writes recorded.json from a built checkout of the release.
// `tsx record.ts CHECKOUT SET POSITION` prints one program with its results, to compare two checkouts.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { digestOf, resultsOf, SETS, sampleOf, samplesDigest } from './digests.ts';

const [checkout, name, position] = process.argv.slice(2);
const compiler = await import(pathToFileURL(resolve(checkout, 'packages/compiler/src/index.ts')).href);

if (name) {
  const { files, inputs } = sampleOf(SETS[name], Number(position));
  const results = await resultsOf(compiler, SETS[name], Number(position));
  console.log(Object.values(files).join('\n'), inspect({ inputs, results }, { depth: null, maxArrayLength: null }));
} else {
  const recorded = {};
  for (const [name, set] of Object.entries(SETS)) {
    const results = [];
    for (let i = 0; i < set.count; i++) results.push(digestOf(await resultsOf(compiler, set, i)));
    recorded[name] = { samples: samplesDigest(set), results: results.join(' ') };
  }
  writeFileSync(new URL('recorded.json', import.meta.url), `${JSON.stringify(recorded, null, 2)}\n`);
}
