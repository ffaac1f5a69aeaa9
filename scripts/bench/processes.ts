import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Options } from '@tame/compiler';
import { getOrCreate } from '@tame/util';
import { buildSync } from 'esbuild';
import type { Usage } from './probes/usage.ts';
import type { Workload } from './workloads.ts';

type Probe = 'usage' | 'build' | 'rebuild' | 'rate';

/** Runs each measurement in a process of its own, as plain JavaScript, so that none warms up or slows down another. */
export class Processes {
  readonly #folder: string;
  readonly #modules = new Map<string, string>();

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

  /** A cold build, as a whole process. */
  build({ root, entry }: Workload, options: Options, out = path.join(this.#folder, 'built.mjs')): Usage {
    return this.usage(this.probe('build'), root, entry, out, JSON.stringify(options));
  }

  /** The file of a workload's rater, which is built once. */
  moduleOf(workload: Workload, options: Options): string {
    return getOrCreate(this.#modules, JSON.stringify([workload.root, options]), () => {
      const file = path.join(this.#folder, `rater${this.#modules.size}.mjs`);
      this.build(workload, options, file);
      return file;
    });
  }

  /** The JSON on the last line that a script prints. */
  ask<T>(...args: string[]): T {
    const output = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
    return JSON.parse(output.trim().split('\n').at(-1) ?? '');
  }

  /** The cost of running a script as a whole process. */
  usage(...args: string[]): Usage {
    return this.ask<Usage>('--import', pathToFileURL(this.probe('usage')).href, ...args);
  }
}
