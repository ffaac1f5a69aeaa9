#!/usr/bin/env node
import { Console } from 'node:console';
import { availableParallelism } from 'node:os';
import { main } from './main.ts';

// A rater may log, through `c:debug-to-console`. Standard output is for results only.
globalThis.console = new Console(process.stderr);

process.exitCode = await main(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  cores: availableParallelism(),
  openStdin: () => process.stdin,
  stdout: process.stdout,
  stderr: process.stderr,
});
