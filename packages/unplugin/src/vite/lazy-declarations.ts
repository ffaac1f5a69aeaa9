import type { Diagnostic } from '@tame/compiler';
import { wantsDeclarations, writeDeclarations } from '../core/declarations.ts';
import { wholeProgram } from '../core/load.ts';
import type { Projects } from '../core/projects.ts';
import type { Resolver } from '../core/resolve.ts';

/** Time for a page to fetch its update first. */
const DELAY_MS = 500;

/** Writes types once the dev server has nothing more urgent to do. */
export class LazyDeclarations {
  readonly #projects: Projects;
  readonly #warn: (diagnostics: Diagnostic[]) => void;
  readonly #due = new Map<string, Resolver>();
  #timer: NodeJS.Timeout | undefined;

  constructor(projects: Projects, warn: (diagnostics: Diagnostic[]) => void) {
    this.#projects = projects;
    this.#warn = warn;
  }

  schedule(file: string, resolver: Resolver): void {
    if (!wantsDeclarations(file, this.#projects.options)) return;
    this.#due.set(file, resolver);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush().catch(console.error), DELAY_MS);
  }

  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    for (const [file, resolver] of this.#due) {
      this.#due.delete(file);
      const program = await wholeProgram(this.#projects, file, resolver);
      if (program) this.#warn(await writeDeclarations(program, this.#projects.options));
    }
  }
}
