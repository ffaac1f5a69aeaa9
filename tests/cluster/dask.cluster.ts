import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bookOf, COMPARED, DIFF, shardsOf } from '../cli/compared.ts';
import { project, TAME } from '../cli/support.ts';

/** Debian's python3-distributed serves this one. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const SCRIPT = join(TAME, '../tame-dask.py');
const ON_LOOPBACK = '--host 127.0.0.1 --no-dashboard --dashboard-address 127.0.0.1:0 --scheduler-file scheduler.json';

const BOOK = bookOf(600);
const SHARDS = shardsOf(BOOK, [100, 200, 300, 400, 500]);
const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 50 });

/** The command, except that the first try at the third shard names its worker and waits for that to die. */
const STALLING = `for last; do :; done
if [ "$last" = shard-2.csv ] && mkdir tried 2>/dev/null; then
  echo $PPID > worker.pid
  while kill -0 $PPID 2>/dev/null; do sleep 0.1; done
  exit 9
fi
exec "${process.execPath}" "${TAME}" "$@"`;

/** A project, with a scheduler and two workers. */
async function cluster() {
  const { root, tame, read } = project({ ...COMPARED, ...SHARDS, 'book.csv': BOOK, 'stalling.sh': STALLING });
  const python = (line, options) => {
    const child = spawn(PYTHON, line.split(' '), { cwd: root, stdio: 'ignore', ...options });
    onTestFinished(() => child.kill('SIGKILL'));
    return child;
  };
  python(`-m distributed.cli.dask_scheduler ${ON_LOOPBACK} --port 0`);
  const { address } = await until(() => JSON.parse(read('scheduler.json')));
  const worker = `-m distributed.cli.dask_worker ${ON_LOOPBACK} --no-nanny --nthreads 1 --local-directory .dask`;
  const workers = [python(worker), python(worker)];

  const dask = async (line, command = `"${process.execPath}" "${TAME}"`) => {
    const options = { stdio: 'pipe', env: { ...process.env, TAME: command } };
    const child = python(`${SCRIPT} ${address} ${Object.keys(SHARDS).join(' ')} -- ${line}`, options);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { status, stdout, stderr };
  };
  return { root, tame, read, workers, dask };
}

test('run and diff on a cluster give what they give for the whole book', async () => {
  const { tame, dask } = await cluster();
  const withoutLines = ({ status, stdout }) => [status, stdout.replace(/^\d+/gm, '')];
  const run = 'run suppliers/acme.xml --keep id --csv';
  expect(withoutLines(await dask(run))).toEqual(withoutLines(await tame(`${run} book.csv`)));

  const diff = `${DIFF} --by roof --json --fail-on-change`;
  const { status, stdout } = await tame(`${diff} book.csv`);
  expect(await dask(diff)).toMatchObject({ status, stdout });
  expect(await dask('run none.xml')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('none.xml'),
  });
});

test('a worker that is killed midway loses no quote, and has none counted twice', async () => {
  const { root, tame, read, workers, dask } = await cluster();
  const merged = dask(`${DIFF} --keep id`, 'sh stalling.sh');
  await until(() => expect(existsSync(join(root, 'worker.pid')) && read('worker.pid')).toMatch(/\n/));
  workers.find(({ pid }) => pid === Number(read('worker.pid'))).kill('SIGKILL');

  const { status, stdout } = await tame(`${DIFF} --keep id book.csv`);
  expect(stdout).toMatch(/^600 quotes/);
  expect(await merged).toMatchObject({ status, stdout });
});
