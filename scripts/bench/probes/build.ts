// build ROOT ENTRY OUT [CORE]: one cold build.
import { writeFileSync } from 'node:fs';
import { codeOf, compile } from './compiler.ts';

const [root = '', entry = '', out = '', core] = process.argv.slice(2);
writeFileSync(out, codeOf(await compile(entry, { root, core })));
