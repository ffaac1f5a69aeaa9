import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from './support.ts';

const REPOSITORY = path.join(import.meta.dirname, '../..');

test('Vitest runs YAML files, shows the failing line, and reruns them after an edit', async () => {
  const cases = (premium) => `- description: Tile
  data: { area: [5], roof: [Tile] }
  expect: { premium: 20.4 }
  tolerance: 0.5
- description: Metal
  data: { area: [5], roof: [ROOF_METAL] }
  expect:
    premBuilding: ${premium}
`;
  const { root, write, tame } = project({
    'test/acme/roofs.yml': cases(20),
    'vitest.config.mjs': `export default { cacheDir: '.cache', test: { forceRerunTriggers: ['**/*.{xml,csv,yml}'] } };`,
    'raters.test.mjs': `import { describeRater } from '@tame/progtest/vitest';
import * as built from './dist/suppliers/acme.js';
describeRater('suppliers/acme.xml');
describeRater(built, { files: ['built.yml'] });`,
    'built.yml': cases(15),
  });
  await tame('build suppliers/acme.xml');
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  const command = [
    path.join(REPOSITORY, 'node_modules/vitest/vitest.mjs'),
    '--watch',
    '--reporter=verbose',
    '--configLoader=native',
  ];
  const child = spawn(process.execPath, command, { cwd: root, env: { PATH: process.env.PATH } });
  onTestFinished(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += stripVTControlCharacters(String(chunk));
    });
  }
  const nextRun = async () => {
    await vi.waitFor(() => expect(output).toMatch(/(Waiting|Watching) for file changes/), { timeout: 60_000 });
    const text = output;
    output = '';
    return text;
  };

  const first = await nextRun();
  expect(first).toContain('suppliers/acme.xml > Metal');
  expect(first).toContain('test/acme/roofs.yml:8: premBuilding is 15, not 20');
  expect(first).toContain('1 failed | 3 passed');
  write('suppliers/roofs.csv', 'roof,factor\n1,2\n2,4\n');
  expect(await nextRun()).toContain('4 passed (4)');
  write('test/acme/roofs.yml', cases('NOPE'));
  expect(await nextRun()).toContain('roofs.yml:8: unknown constant: NOPE');
}, 180_000);
