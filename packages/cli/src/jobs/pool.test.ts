// Node crashes only now and then if these rules are broken, so they are tested on a stand-in for the real threads.
import { setImmediate, setTimeout } from 'node:timers/promises';
import { Tinypool } from 'tinypool';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openPool } from './pool.ts';

vi.mock('node:timers/promises', async (original) => ({ ...(await original()), setTimeout: vi.fn() }));
vi.mock('tinypool', () => ({
  Tinypool: class {
    static workerData;
    static loadedAtDestroy;
    constructor({ workerData }) {
      Tinypool.workerData = workerData;
    }
    on() {}
    destroy() {
      Tinypool.loadedAtDestroy = Tinypool.workerData.loaded[0];
    }
  },
}));

/** Closes a pool of three threads, and tells how many had loaded when they were ended. */
async function loadedAtClose(duringEachWait) {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  vi.mocked(setTimeout).mockImplementation(async (delay) => duringEachWait(delay));
  await (await openPool({ name: 'run', modules: [], options: {} }, 3)).close();
  return Tinypool.loadedAtDestroy;
}

test('the pool ends its threads only once all have loaded', async () => {
  expect(await loadedAtClose(() => Atomics.add(Tinypool.workerData.loaded, 0, 1))).toBe(3);
});

test('the pool does not wait for ever for a thread that never loads', async () => {
  expect(await loadedAtClose((delay) => vi.advanceTimersByTime(delay))).toBe(0);
});

test('a thread that cannot load its rater still starts, counts as loaded, and fails each batch', async () => {
  const loaded = new Int32Array(1);
  Tinypool.workerData = { name: 'run', sources: [{ code: 'throw new Error("no rater")' }], options: {}, loaded };
  // The thread replaces the console.
  vi.stubGlobal('console', console);
  onTestFinished(() => vi.unstubAllGlobals());

  const { default: perform } = await import('./worker.ts');
  await expect(perform([])).rejects.toThrow('no rater');
  await setImmediate();
  expect(loaded[0]).toBe(1);
});
