// The program behind `compileSync`.
import { deserialize } from 'node:v8';
import { compile } from './compile.ts';

const job = deserialize(Buffer.from(process.argv[2] ?? '', 'base64'));
process.stdout.write(JSON.stringify((await compile(job)) ?? null));
