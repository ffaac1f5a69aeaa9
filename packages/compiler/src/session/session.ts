import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { emitDeclarations } from '../emit/declarations.ts';
import { emitModule } from '../emit/module.ts';
import { emitXmle } from '../emit/xmle.ts';
import { once } from '../util/collections.ts';
import { type Options, Project } from './project.ts';

export interface SourceMap {
  version: number;
  /** Paths from the root. */
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
}

export interface Result {
  diagnostics: Diagnostic[];
  /** All that was read or looked for, also after an error. */
  files: string[];
  /** A self-contained ES module. It is absent after an error, like what follows. */
  code?: string;
  /** This and what follows are worked out when first read. */
  map?: SourceMap;
  xmle?: string;
  dts?: string;
}

export interface Session {
  compile(entry: string): Promise<Result>;
  /** The file changed, appeared or went. */
  invalidate(file: string): void;
}

/** A compiler that, between calls, keeps whatever an edit has left as it was. */
export function createSession(options?: Options): Session {
  const project = new Project(options);
  const checks = { checks: options?.checks, warnings: options?.warnings };
  return {
    async compile(entry) {
      const { diagnostics, files, program } = await project.build(entry);
      if (!program) return { diagnostics, files };
      const { code, sourceMap } = emitModule(program, checks);
      const [map, xmle, dts] = [
        once(() => sourceMap()),
        once(() => emitXmle(program)),
        once(() => emitDeclarations(program, checks)),
      ];
      return {
        diagnostics,
        files,
        code,
        get map() {
          return map();
        },
        get xmle() {
          return xmle();
        },
        get dts() {
          return dts();
        },
      };
    },
    invalidate: (file) => project.invalidate(file),
  };
}

/** Compiles a package and its imports, and links them. A relative entry is taken from the root. */
export function compile(entry: string, options?: Options): Promise<Result> {
  return createSession(options).compile(entry);
}
