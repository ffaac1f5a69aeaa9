import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { median } from './probes/clock.ts';
import type { Usage } from './probes/usage.ts';

type Probe = 'usage' | 'build' | 'rebuild' | 'rate';

/** Runs each measurement in a process of its own, as plain JavaScript, so that none warms up or slows down another. */
export class Processes {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
    const entryPoints = ['usage', 'build', 'rebuild', 'rate'].map((probe) => `scripts/bench/probes/${probe}.ts`);
    buildSync({
      entryPoints,
      outdir: folder,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      format: 'esm',
      platform: 'node',
    });
  }

  probe(name: Probe): string {
    return path.join(this.#folder, `${name}.mjs`);
  }

  /** The JSON on the last line that a script prints. */
  ask<T>(...args: string[]): T {
    const output = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
    return JSON.parse(output.trim().split('\n').at(-1) ?? '');
  }

  /** The median cost of running a script as a whole process. */
  usage(runs: number, ...args: string[]): Usage {
    const all = Array.from({ length: runs }, () =>
      this.ask<Usage>('--import', pathToFileURL(this.probe('usage')).href, ...args),
    );
    const middle = (key: keyof Usage): number => median(all.map((usage) => usage[key]));
    return { cpu: middle('cpu'), wall: middle('wall'), megabytes: middle('megabytes') };
  }
}
