// Threads load the built package, so these run the real command.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { bookOf, COMPARED, DIFF } from './compared.ts';
import { project, TAME } from './support.ts';

function tameIn(cwd, line) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [TAME, ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

test.each([
  'run suppliers/acme.xml book.csv --keep id --values premArea,built',
  `${DIFF} book.csv --keep id --by roof,built --top 50`,
  `${DIFF} book.csv --csv`,
])('`%s` gives the same bytes on any number of threads', (line) => {
  const { root } = project({ ...COMPARED, 'book.csv': bookOf(3000) });
  const alone = tameIn(root, `${line} --jobs 1`);
  expect(alone.stdout.length).toBeGreaterThan(2000);
  expect(tameIn(root, `${line} --jobs 3`)).toEqual(alone);
});

const builtWith = (body) => `const { isMainThread } = require('node:worker_threads');
exports.rater = Object.assign(({ n }) => { ${body} }, { params: { n: { depth: 0 } }, consts: {} });`;

test.skipIf(availableParallelism() < 2)(
  'by default a book goes to other threads only once it turns out to be long',
  () => {
    const slow =
      'for (const end = performance.now() + n; performance.now() < end; ); return { premium: +isMainThread };';
    const { root } = project({ 'slow.cjs': builtWith(slow), 'book.ndjson': `{"n":600}\n${'{"n":0}\n'.repeat(999)}` });
    const premiums = tameIn(root, 'run slow.cjs book.ndjson').stdout.match(/\d(?=}\n)/g);
    expect(premiums.join('')).toMatch(/^1+0+$/);
  },
);

test('threads answer each quote as it arrives, log to standard error, and end with the input', async () => {
  const { root } = project({
    'logs.cjs': builtWith('console.log("seen", n); return { premium: isMainThread ? 0 : n };'),
  });
  const child = spawn(process.execPath, [TAME, 'run', 'logs.cjs', '-', '--jobs', '2'], { cwd: root });
  onTestFinished(() => child.kill());
  for (const n of [1, 2]) {
    const answers = Promise.all([once(child.stdout, 'data'), once(child.stderr, 'data')]);
    child.stdin.write(`{"n":${n}}\n`);
    expect((await answers).map(String)).toEqual([`{"line":${n},"premium":${n}}\n`, `seen ${n}\n`]);
  }
  child.stdin.end();
  expect(await once(child, 'close')).toEqual([0, null]);
});

test('a thread that fails ends the command with an error', () => {
  const module = `${builtWith('return { premium: n };')}\nif (!isMainThread) throw new Error('not here');`;
  const { root } = project({ 'fails.cjs': module, 'book.ndjson': '{"n":1}\n' });
  expect(tameIn(root, 'run fails.cjs book.ndjson --jobs 2')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: a thread failed at the quotes from line 1: .*not here/),
  });
});
