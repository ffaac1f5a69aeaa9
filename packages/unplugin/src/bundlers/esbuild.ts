import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { writeIfChanged } from '@tame/node';
import type { BuildOptions, OutputFile, PluginBuild } from 'esbuild';
import { type Asset, type Bundler, load } from '../core/load.ts';
import { Projects } from '../core/projects.ts';
import type { Rendered } from '../core/render.ts';
import { XML_ID } from '../core/request.ts';
import type { Options } from '../options.ts';
import { toMessage } from './esbuild-messages.ts';

const TABLES = 'tame-table';

export function setUpEsbuild(build: PluginBuild, options: Options): void {
  const settings = build.initialOptions;
  const workingFolder = settings.absWorkingDir ?? process.cwd();
  const projects = new Projects(options, workingFolder);
  const executables = new Map<string, Asset>();
  const bundler: Bundler = {
    // Without bundling, nothing would answer the import.
    tableSpecifier: settings.bundle ? (id) => `${TABLES}:${id}` : undefined,
    async resolve(specifier, importer) {
      const from = { kind: 'import-statement', importer, namespace: 'file', resolveDir: dirname(importer) } as const;
      const { path, external } = await build.resolve(specifier, from);
      return path && !external ? path : undefined;
    },
  };

  build.onStart(() => {
    projects.startBuild();
    executables.clear();
  });

  build.onLoad({ filter: XML_ID, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
    const request = attributes?.type ? undefined : projects.claim(path + suffix);
    if (!request) return undefined;
    const { files, errors, warnings, module, xmle } = await load(projects, request, bundler);
    if (xmle) executables.set(xmle.name, xmle);
    const realFolder = realpathSync(workingFolder);
    const fileOf = projects.locator(request.file);
    return {
      contents: module && (settings.sourcemap ? withInlineMap(module) : module.code),
      loader: 'js',
      watchFiles: [...files],
      errors: errors.map((error) => toMessage(error, realFolder, fileOf)),
      warnings: warnings.map((warning) => toMessage(warning, realFolder, fileOf)),
    };
  });

  build.onResolve({ filter: new RegExp(`^${TABLES}:`) }, ({ path }) => ({
    path: path.slice(TABLES.length + 1),
    namespace: TABLES,
    sideEffects: false,
  }));
  build.onLoad({ filter: /^/, namespace: TABLES }, ({ path }) => ({ contents: projects.tables.code(path) }));

  build.onEnd(async ({ errors, outputFiles }) => {
    const folder = outputFolderOf(settings);
    // A bundle that goes to standard output has nothing beside it.
    if (errors.length > 0 || (folder === undefined && settings.write !== false)) return;
    for (const { name, content } of [...executables.values()].sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = resolve(workingFolder, folder ?? '.', name);
      if (settings.write === false) outputFiles?.push(outputFile(path, content()));
      else await writeIfChanged(path, content());
    }
  });
}

function withInlineMap({ code, sourceMap }: Rendered): string {
  if (!sourceMap) return code;
  const map = Buffer.from(JSON.stringify(sourceMap('relative'))).toString('base64');
  return `${code}//# sourceMappingURL=data:application/json;base64,${map}\n`;
}

function outputFolderOf({ outdir, outfile }: BuildOptions): string | undefined {
  return outdir ?? (outfile && dirname(outfile));
}

function outputFile(path: string, text: string): OutputFile {
  const contents = new TextEncoder().encode(text);
  return { path, contents, text, hash: createHash('sha256').update(contents).digest('base64url').slice(0, 11) };
}
