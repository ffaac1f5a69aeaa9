import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import { stampOf } from '@tame/node';
import type { Compiled, Job } from './compile.ts';

const known = new Map<string, Compiled>();

/** For `require` and Jest, which cannot wait. Another process compiles, and its answer is kept until a file changes. */
export function compileSync(job: Job): Compiled | undefined {
  // Not JSON, since options may hold regular expressions.
  const key = serialize(job).toString('base64');
  const last = known.get(key);
  if (last && Object.entries(last.stamps).every(([file, stamp]) => stampOf(file) === stamp)) return last;

  const program = fileURLToPath(new URL('./compile-process.js', import.meta.url));
  // What the parent preloads or debugs is not for this process.
  const env = { ...process.env, NODE_OPTIONS: '' };
  const output = execFileSync(process.execPath, [program, key], { env, encoding: 'utf8', maxBuffer: Infinity });
  const compiled: Compiled | null = JSON.parse(output);
  if (compiled) known.set(key, compiled);
  return compiled ?? undefined;
}
