// build ROOT ENTRY OUT OPTIONS: one cold build. The options are the compiler's, as JSON.
import { writeFileSync } from 'node:fs';
import { codeOf, compile } from './compiler.ts';

const [root = '', entry = '', out = '', options = '{}'] = process.argv.slice(2);
writeFileSync(out, codeOf(await compile(entry, { root, ...JSON.parse(options) })));
