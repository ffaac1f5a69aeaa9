// An app written against release 0.1.0 (commit 1d797c2), whose `built/` and outcomes that release made.
// Neither `app/` nor `recorded.json` may change: a failure here is a broken promise.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import recorded from './recorded.json' with { type: 'json' };
import { observe, USES } from './uses.ts';

test.for(Object.keys(recorded))('%s', (name) => {
  expect(observe(USES[name], join(import.meta.dirname, '../..'))).toMatchObject(recorded[name]);
});
