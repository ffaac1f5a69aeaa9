import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapInOrder } from './in-order.ts';

test('gives every result in order, then the failure of the source, and never holds more than its width', async () => {
  const property = fc.asyncProperty(fc.array(fc.nat(4)), fc.integer({ min: 1, max: 5 }), async (delays, width) => {
    const results = [];
    async function* source() {
      for (const i of delays.keys()) {
        expect(i - results.length).toBeLessThanOrEqual(width);
        yield i;
      }
      throw new Error('cut short');
    }
    const work = async (i) => {
      for (let turn = 0; turn < delays[i]; turn++) await setImmediate();
      return i;
    };
    const readAll = async () => {
      for await (const result of mapInOrder(source(), work, () => width)) results.push(result);
    };
    await expect(readAll()).rejects.toThrow('cut short');
    expect(results).toEqual([...delays.keys()]);
  });
  await fc.assert(property, { seed: 1 });
});
