import type { Diagnostic } from '@tame/compiler';
import { writeDeclarations } from '../core/declarations.ts';
import type { Projects } from '../core/projects.ts';

/** Time for a page to fetch its update first. */
const DELAY_MS = 500;

/** Writes types once the dev server has nothing more urgent to do. */
export class LazyDeclarations {
  readonly #projects: Projects;
  readonly #warn: (diagnostics: Diagnostic[]) => void;
  readonly #due = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(projects: Projects, warn: (diagnostics: Diagnostic[]) => void) {
    this.#projects = projects;
    this.#warn = warn;
  }

  schedule(file: string): void {
    this.#due.add(file);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush().catch(console.error), DELAY_MS);
  }

  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    for (const file of this.#due) {
      this.#due.delete(file);
      this.#warn(await writeDeclarations(this.#projects, file));
    }
  }
}
