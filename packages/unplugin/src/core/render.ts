import { dirname } from 'node:path';
import { emitModule, emitXmle, type ModuleOptions, type Program } from '@tame/compiler';
import { pathFrom } from '@tame/node';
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
  /** Sources are named from the package's folder, or by their whole path. Only a rater has a map. */
  readonly sourceMap?: (paths: 'relative' | 'absolute') => RawSourceMap;
}

/** The JavaScript that an import gets. */
export async function render(
  { file, kind, debug }: Request,
  program: Program,
  importTable: ModuleOptions['importTable'],
): Promise<Rendered> {
  if (kind === 'xmle') return stringModule(emitXmle(program));
  if (kind === 'summary') return stringModule(await summaryOf(program));
  const emitted = emitModule(program, { debug, importTable });
  return {
    code: emitted.code,
    sourceMap(paths) {
      const map = emitted.sourceMap((source) =>
        paths === 'absolute' ? source.file : pathFrom(dirname(file), source.file),
      );
      const sourcesContent = map.sources.map((_, i) => map.sourcesContent?.[i] ?? '');
      return { version: 3, sources: map.sources, sourcesContent, names: [], mappings: map.mappings };
    },
  };
}

/** The Summary Page brings a typesetter with it, so it is loaded on first use. */
export async function summaryOf(program: Program): Promise<string> {
  const { renderSummary } = await import('@tame/summary');
  return renderSummary(program);
}

function stringModule(text: string): Rendered {
  return { code: `export default ${JSON.stringify(text)};\n` };
}
