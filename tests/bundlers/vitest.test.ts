import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { constant, createProject, INPUT, PREMIUM, until } from './project.ts';

const testOf = (name) => `
  import { test } from 'vitest';
  import rater from './suppliers/${name}.xml';
  test('rates', () => console.log('${name} gives', rater(${JSON.stringify(INPUT)}).premium));`;

function vitestProject(config, files = {}) {
  const project = createProject({
    'vitest.config.js': `import tame from 'unplugin-tame/vite'; export default ${config};`,
    'acme.test.js': testOf('acme'),
    'birch.test.js': testOf('birch'),
    ...files,
  });
  project.link('unplugin-tame', 'vitest');
  return project;
}

function startVitest(project, ...args) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')));
  const command = [project.path('node_modules/vitest/vitest.mjs'), '--maxWorkers=1', ...args];
  const child = spawn(process.execPath, command, { cwd: project.root, env });
  const vitest = { output: '', exit: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      vitest.output += stripVTControlCharacters(String(data));
    });
  }
  onTestFinished(async () => {
    child.kill();
    await vitest.exit;
  });
  return vitest;
}

test('a run rates with no checks, writes the types, and shows a decline at its XML line', async () => {
  const declined = testOf('acme').replace('"area":100', '"area":9000');
  const missed = testOf('acme').replace('"zone":1', '"zone":99');
  const project = vitestProject('{ plugins: [tame()] }', { 'declined.test.js': declined, 'missed.test.js': missed });
  const vitest = startVitest(project, 'run');
  await vitest.exit;
  expect(vitest.output).toContain(`acme gives ${PREMIUM}`);
  expect(vitest.output).toContain('suppliers/acme.xml:11:');
  expect(vitest.output).not.toContain('no-row');
  expect(project.has('suppliers/acme.d.xml.ts')).toBe(true);
});

test("Vitest's cache on disk does not hide an edit", async () => {
  const project = vitestProject('{ plugins: [tame()], test: { experimental: { fsModuleCache: true } } }');
  await startVitest(project, 'run', 'acme').exit;
  project.edit('common/risk.xml', 'value="25"', 'value="26"');
  const vitest = startVitest(project, 'run', 'acme');
  await vitest.exit;
  expect(vitest.output).toContain(`acme gives ${PREMIUM + 1}`);
});

test.each([
  ['one project', '{ plugins: [tame()] }'],
  ['`projects`', `{ test: { projects: [{ plugins: [tame()], test: { name: 'rates' } }] } }`],
])('watch mode with %s runs again the tests that an edit affects', async (_, config) => {
  const project = vitestProject(config, { '../shared/tax.xml': constant('TAX', 0) });
  project.addToAcme('../../shared/tax', 'TAX');
  const vitest = startVitest(project, '--watch');
  const prints = async (part) => {
    await until(() => expect(vitest.output.split(part)[1]).toMatch(/(Waiting|Watching) for file changes/));
    const { output } = vitest;
    vitest.output = '';
    return output;
  };

  await prints(`acme gives ${PREMIUM}`);
  project.edit('common/surcharge.xml', 'value="7"', 'value="8"');
  expect(await prints(`acme gives ${PREMIUM + 1}`)).not.toContain('birch gives');
  project.addToAcme('/common/levy', 'LEVY');
  await prints('missing-package');
  project.write('common/levy.xml', constant('LEVY', 10));
  await prints(`acme gives ${PREMIUM + 11}`);
  project.edit('tables/zones.csv', '\n1,2\n', '\n1,3\n');
  await prints('birch gives 300');
  if (config.includes('projects')) return;
  project.edit('../shared/tax.xml', '"0"', '"1000"');
  await prints(`acme gives ${PREMIUM + 1111}`);
});
