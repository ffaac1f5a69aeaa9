import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { sha256Word } from './sha256.ts';

test('agrees with Node at every length around the ends of blocks', () => {
  for (let length = 0; length < 140; length++) {
    const text = `${'a'.repeat(length)}${length % 3 === 0 ? 'é€😀' : ''}`;
    expect(sha256Word(text)).toBe(createHash('sha256').update(text).digest().readUInt32BE());
  }
});
