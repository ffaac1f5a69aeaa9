import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathFrom } from '@tame/node';
import type { isFileLoadingAllowed } from 'vite';
import { isPackageFile } from '../core/paths.ts';

type Check = typeof isFileLoadingAllowed;
type Config = Parameters<Check>[0];

/** What `server.fs` lets a browser see. Vite applies it only to the files that it reads itself. */
export class Access {
  readonly #config: Config;
  readonly #check: Check;
  readonly #denied = new Map<string, boolean>();

  constructor(config: Config, check: Check) {
    this.#config = config;
    this.#check = check;
  }

  /** Whether a browser may ask for this file. */
  allows(file: string): boolean {
    return this.#check(this.#config, file);
  }

  /** As with JavaScript, what an allowed file imports need not be in `allow`, but must not be in `deny`. */
  firstDenied(files: readonly string[]): string | undefined {
    return files.find((file) => isPackageFile(file) && this.#isDenied(file) && existsSync(file));
  }

  #isDenied(file: string): boolean {
    const known = this.#denied.get(file);
    if (known !== undefined) return known;
    const { server } = this.#config;
    const allowingIt = { server: { value: { ...server, fs: { ...server.fs, allow: [dirname(file)] } } } };
    // An environment's configuration is a proxy, which spreading would not copy.
    const isDenied = !this.#check(Object.create(this.#config, allowingIt), file);
    this.#denied.set(file, isDenied);
    return isDenied;
  }
}

export function deniedMessage(file: string, root: string): string {
  return `The rater depends on ${pathFrom(root, file)}, which \`server.fs.deny\` keeps from the browser.`;
}
