import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { readSettings } from '../../packages/lsp/src/workspace/settings.ts';
import { makeProject, TAME } from './editor.ts';
import { PROJECT } from './project.ts';

const REPOSITORY = path.join(import.meta.dirname, '../..');
const run = promisify(execFile);

/** Never true in CI, where a missing Neovim must fail. */
const skipNeovim = spawnSync('nvim', ['--version']).status !== 0 && process.env.CI !== 'true';

function project(files) {
  const made = makeProject(files);
  onTestFinished(() => fs.rmSync(made.folder, { recursive: true }));
  return made;
}

test.skipIf(skipNeovim)('Neovim, set up as the manual says, navigates, renames, fixes and runs a case', async () => {
  const manual = fs.readFileSync(path.join(REPOSITORY, 'docs/editor.md'), 'utf8');
  const { folder, root, env } = project({ ...PROJECT, 'init.lua': /```lua\n(.*?)```/s.exec(manual)[1] });
  fs.mkdirSync(path.join(root, 'node_modules/.bin'), { recursive: true });
  fs.symlinkSync(TAME, path.join(root, 'node_modules/.bin/tame'));
  fs.copyFileSync(path.join(import.meta.dirname, 'neovim.lua'), path.join(root, 'steps.lua'));
  const options = { cwd: root, env: { ...env, XDG_DATA_HOME: folder, XDG_STATE_HOME: folder }, timeout: 55_000 };
  const neovim = run('nvim', ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile steps.lua'], options);
  neovim.child.stdin.end();
  await neovim;

  expect(JSON.parse(fs.readFileSync(path.join(root, 'seen.json'), 'utf8'))).toEqual({
    definition: 'area',
    renamed: '<!-- 🏠🏠 --><param name="size" type="float" set="vector" desc="Floor area" />',
    diagnostic: '`tampDuty` is not defined\nhelp: did you mean `stampDuty`?',
    hover: expect.stringContaining('item ROOF_THATCH: integer = 2'),
    completions: ['ROOF_TILE', 'ROOF_THATCH', 'ROOF_OTHER'],
    verdict: 'Passed, with 3 expected values',
  });
  expect(fs.readFileSync(path.join(root, 'test/acme/a.yml'), 'utf8')).toContain('size: [100, 200]');
  expect((await run(process.execPath, [TAME, 'test', 'acme.xml'], options)).stdout).toContain('2 tests, 0 failed');
});

test('the .vsix holds the bundled extension, whose default settings the server takes', async () => {
  const { root } = project({});
  const file = path.join(root, 'tame.vsix');
  await run(process.execPath, ['--import', 'tsx', 'scripts/vsix.ts', file], { cwd: REPOSITORY });
  const files = unzipSync(fs.readFileSync(file));
  const { main, version, contributes } = JSON.parse(strFromU8(files['extension/package.json']));
  const vsixManifest = strFromU8(files['extension.vsixmanifest']);
  expect(vsixManifest).toContain(`Version="${version}"`);
  for (const [, asset] of vsixManifest.matchAll(/Path="(.*?)"/g)) expect(Object.keys(files)).toContain(asset);

  const code = strFromU8(files[path.posix.join('extension', main)]);
  expect(code).not.toMatch(/require\("vscode-/);
  for (const { command } of contributes.commands) expect(code).toContain(`"${command}"`);
  const defaults = Object.entries(contributes.configuration.properties).map(([name, each]) => [
    name.slice('tame.'.length),
    each.default,
  ]);
  expect(readSettings(root, [Object.fromEntries(defaults)])).toEqual({
    settings: { root, roots: 'package', checks: 'off', warnings: {} },
    complaints: [],
  });
});
