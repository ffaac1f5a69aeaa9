// `tsx record.ts CHECKOUT` writes recorded.json from a built checkout of the release.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { observe, USES } from './uses.ts';

const lineOf = ([name, use]) => `${JSON.stringify(name)}: ${JSON.stringify(observe(use, resolve(process.argv[2])))}`;
writeFileSync(new URL('recorded.json', import.meta.url), `{\n${Object.entries(USES).map(lineOf).join(',\n')}\n}\n`);
