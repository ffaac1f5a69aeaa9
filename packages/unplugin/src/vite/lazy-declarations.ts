import type { Diagnostic } from '@tame/compiler';
import { wantsDeclarations, writeDeclarations } from '../core/declarations.ts';
import { wholeProgram } from '../core/load.ts';
import type { Resolver } from '../core/resolve.ts';
import type { Workspace } from '../core/workspace.ts';

/** Time for a page to fetch its update first. */
const DELAY_MS = 500;

/** Writes types once the dev server has nothing more urgent to do. */
export class LazyDeclarations {
  readonly #workspace: Workspace;
  readonly #warn: (diagnostics: Diagnostic[]) => void;
  readonly #due = new Map<string, Resolver>();
  #timer: NodeJS.Timeout | undefined;

  constructor(workspace: Workspace, warn: (diagnostics: Diagnostic[]) => void) {
    this.#workspace = workspace;
    this.#warn = warn;
  }

  schedule(file: string, resolver: Resolver): void {
    if (!wantsDeclarations(file, this.#workspace.options)) return;
    this.#due.set(file, resolver);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush().catch(console.error), DELAY_MS);
  }

  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    for (const [file, resolver] of this.#due) {
      this.#due.delete(file);
      const program = await wholeProgram(this.#workspace, file, resolver);
      if (program) this.#warn(writeDeclarations(program, this.#workspace.options));
    }
  }
}
