import { dirname } from 'node:path';
import { emitModule, emitXmle, type Program } from '@tame/compiler';
import { pathFrom } from '@tame/node';
import type { Options } from '../options.ts';
import type { Projects } from './projects.ts';
import type { Request } from './request.ts';

export interface RawSourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Rendered {
  readonly code: string;
  /** Only a rater has a map. */
  readonly sourceMap?: (naming: keyof typeof SOURCE_NAMES) => RawSourceMap;
}

export interface RenderOptions {
  /** What a rater writes to import a table. Without it, tables are written in place. */
  readonly tableSpecifier?: ((id: string) => string) | undefined;
  /** Where the options do not say, checks are logged in place of being off. */
  readonly logsChecks?: boolean;
}

/** How a map names a source, given the package's folder. Bundlers take paths, but a map in a comment holds URLs. */
const SOURCE_NAMES = {
  absolute: (file: string) => file,
  relative: (file: string, folder: string) => pathFrom(folder, file),
  url: (file: string, folder: string) => pathFrom(folder, file).replace(/[%#? ]/g, encodeURIComponent),
};

/** The JavaScript that an import gets. */
export async function render(
  projects: Projects,
  { file, kind, debug }: Request,
  program: Program,
  { tableSpecifier, logsChecks }: RenderOptions,
): Promise<Rendered> {
  const { options } = projects.ownerOf(file);
  if (kind === 'xmle') return stringModule(emitXmle(program));
  if (kind === 'summary') return stringModule(await summaryOf(program, options));
  const importTable = tableSpecifier && projects.tables.importer(tableSpecifier);
  const { checks = logsChecks ? 'log' : 'off', warnings } = options;
  const emitted = emitModule(program, { debug, importTable, checks, warnings });
  return {
    code: emitted.code,
    sourceMap(naming) {
      const map = emitted.sourceMap((source) => SOURCE_NAMES[naming](source.file, dirname(file)));
      const sourcesContent = map.sources.map((_, i) => map.sourcesContent?.[i] ?? '');
      return { version: 3, sources: map.sources, sourcesContent, names: [], mappings: map.mappings };
    },
  };
}

export function withInlineMap({ code, sourceMap }: Rendered): string {
  if (!sourceMap) return code;
  const map = Buffer.from(JSON.stringify(sourceMap('url'))).toString('base64');
  return `${code}//# sourceMappingURL=data:application/json;base64,${map}\n`;
}

/** The Summary Page brings a typesetter with it, so it is loaded on first use. */
export async function summaryOf(program: Program, { checks, warnings }: Options): Promise<string> {
  const { renderSummary } = await import('@tame/summary');
  return renderSummary(program, { checks, warnings });
}

function stringModule(text: string): Rendered {
  return { code: `export default ${JSON.stringify(text)};\n` };
}
