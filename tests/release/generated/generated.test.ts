import * as compiler from '@tame/compiler';
import { describe, expect, test } from 'vitest';
import { digestOf, resultsOf, SETS, samplesDigest } from './digests.ts';
import recorded from './recorded.json' with { type: 'json' };

/** One program in this many is tried, unless `ALL_PROGRAMS` is set. */
const STRIDE = process.env.ALL_PROGRAMS ? 1 : 25;

describe.each(Object.entries(SETS))('%s generated programs', (name, set) => {
  test('are those that were recorded', () => {
    expect(samplesDigest(set)).toBe(recorded[name].samples);
  });

  test('give what the release gave', { timeout: 1_800_000 }, async () => {
    const digests = recorded[name].results.split(' ');
    const differing = [];
    for (let position = 0; position < set.count; position += STRIDE)
      if (digestOf(await resultsOf(compiler, set, position)) !== digests[position]) differing.push(position);
    expect(differing, `record.ts CHECKOUT ${name} POSITION shows one`).toEqual([]);
  });
});
