import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FileWatcher, findPaths, writeFiles } from './index.ts';

/** A folder that a shell script has filled. */
function folderOf(script) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tame-node-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const sh = (line) => execSync(line, { cwd: root });
  sh(script);
  return { root, sh, at: (name) => path.join(root, name) };
}

describe.skipIf(process.platform === 'win32')('the Node host', () => {
  test.each([
    ['a save', 'mv a p/t', 'echo 2 > p/t/x.csv'],
    ['a save by renaming', 'mv a p/t', 'mv b/x.csv p/t/x.csv'],
    ['a folder that appears', 'true', 'mv b p/t'],
    ['a folder that is swapped', 'mv a p/t', 'mv p/t old && mv b p/t'],
    ['a folder that is made again', 'mv a p/t', 'rm -r p/t && cp -r b p/t'],
    ['a folder further up that is swapped', 'mv a p/t', 'mv p old && mkdir p && mv b p/t'],
    ['a link that is pointed elsewhere', 'ln -s ../a p/t', 'ln -sfn ../b p/t'],
    ['a save to the target of a link', 'mkdir p/t && ln -s ../../a/x.csv p/t/x.csv', 'echo 2 > a/x.csv'],
    ['a link behind a link', 'ln -s a now && ln -s ../now p/t', 'ln -sfn b now'],
    ['a circle of links that is undone', 'ln -s t p/t', 'rm p/t && mv b p/t'],
  ])('the watcher sees %s, and the next save', async (_, setUp, change) => {
    const { sh, at } = folderOf(`mkdir a b p; echo 1 > a/x.csv; echo 2 > b/x.csv; touch -r a/x.csv b/x.csv; ${setUp}`);
    let seen = '';
    const watcher = new FileWatcher((file, event) => {
      seen = event === 'unlink' ? '' : fs.readFileSync(file, 'utf8');
    });
    onTestFinished(() => watcher.close());
    watcher.add([at('p/t/x.csv')]);
    await new Promise((resolve) => setTimeout(resolve, 60));
    sh(change);
    await vi.waitFor(() => expect(seen).toBe('2\n'), 20_000);
    sh('echo 3 > p/t/x.csv');
    await vi.waitFor(() => expect(seen).toBe('3\n'), 20_000);
  });

  test('the scanner finds linked files, and enters linked folders on request but never in a circle', () => {
    const { at } = folderOf(`mkdir -p t/a t/.h o; touch t/Z.yml t/a/y.yml t/.h/h.yml o/o.yml; cd t
      ln -s . self; ln -s .. a/up; ln -s ../o linked; ln -s ../o/o.yml f.yml; ln -s none dead.yml; ln -s loop loop`);
    expect(findPaths(at('t'), '**/*.yml')).toEqual(['Z.yml', 'a/y.yml', 'f.yml']);
    const all = findPaths(at('t'), '**/*.yml', { hidden: true, throughLinks: true });
    expect(all).toEqual(['.h/h.yml', 'Z.yml', 'a/y.yml', 'f.yml', 'linked/o.yml']);
  });

  test('the writer keeps the mode of a file and a link to it', async () => {
    const { at } = folderOf('echo old > a.js; chmod 600 a.js; ln -s a.js link.js');
    await writeFiles(new Map([[at('link.js'), 'new']]));
    expect(fs.readFileSync(at('a.js'), 'utf8')).toBe('new');
    expect(fs.statSync(at('a.js')).mode & 0o777).toBe(0o600);
  });

  test('the writer changes no file if one cannot be written', async () => {
    const { root, at } = folderOf('printf old > a.js; mkdir b.js');
    const contents = new Map(['a.js', 'b.js', 'c.js'].map((name) => [at(name), 'new']));
    await expect(writeFiles(contents)).rejects.toMatchObject({ file: at('b.js'), code: 'EISDIR' });
    expect(fs.readdirSync(root)).toEqual(['a.js', 'b.js']);
    expect(fs.readFileSync(at('a.js'), 'utf8')).toBe('old');
  });

  test.each(['SIGINT', 'SIGTERM'])('the writer leaves no draft after %s', async (signal) => {
    const { root } = folderOf('true');
    // The signal comes when one draft is written and the writer asks for the next file's content.
    const script = `
      import { writeFiles } from '${new URL('./write.ts', import.meta.url)}';
      const files = Array.from({ length: 50 }, (_, i) => [${JSON.stringify(root)} + '/' + i, 'text']);
      Object.defineProperty(files[1], 1, { get: () => (process.kill(process.pid, '${signal}'), 'text') });
      await writeFiles(files);`;
    const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script]);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(fs.readdirSync(root)).toEqual([]);
  });
});
