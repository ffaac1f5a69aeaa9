import { createHash } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { writeIfChanged } from '@tame/node';
import type { BuildOptions, Metafile, OutputFile, PluginBuild } from 'esbuild';
import { emitExecutables } from '../core/executables.ts';
import { type Bundler, load } from '../core/load.ts';
import { Projects } from '../core/projects.ts';
import { withInlineMap } from '../core/render.ts';
import { splitId, XML_ID } from '../core/request.ts';
import type { Options } from '../options.ts';
import { toMessage } from './esbuild-messages.ts';

const TABLES = 'tame-table';

const projectsBySettings = new WeakMap<BuildOptions, Projects>();

export function setUpEsbuild(build: PluginBuild, options: Options): void {
  const settings = build.initialOptions;
  const shared = projectsBySettings.get(settings);
  // An instance that is set up again belongs to another build with the same settings.
  if (shared?.instances.every((instance) => instance.options !== options)) shared.add(options);
  else serve(build, new Projects(settings.absWorkingDir ?? process.cwd(), [options]));
}

/** The first instance does the work of all. */
function serve(build: PluginBuild, projects: Projects): void {
  const settings = build.initialOptions;
  const workingFolder = settings.absWorkingDir ?? process.cwd();
  projectsBySettings.set(settings, projects);
  // Only this tells which raters are left in the output.
  settings.metafile = true;
  const bundler: Bundler = {
    // Without bundling, nothing would answer the import.
    tableSpecifier: settings.bundle ? (id) => `${TABLES}:${id}` : undefined,
    async resolve(specifier, importer) {
      const from = { kind: 'import-statement', importer, namespace: 'file', resolveDir: dirname(importer) } as const;
      const { path, external } = await build.resolve(specifier, from);
      return path && !external ? path : undefined;
    },
  };

  build.onStart(() => projects.startBuild());

  build.onLoad({ filter: XML_ID, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
    const request = attributes?.type ? undefined : projects.claim(path + suffix);
    if (!request) return undefined;
    const { files, errors, warnings, module } = await load(projects, request, bundler);
    const fileOf = projects.locator(request.file);
    return {
      contents: module && (settings.sourcemap ? withInlineMap(module) : module.code),
      loader: 'js',
      watchFiles: [...files],
      errors: errors.map((error) => toMessage(error, projects.root, fileOf)),
      warnings: warnings.map((warning) => toMessage(warning, projects.root, fileOf)),
    };
  });

  build.onResolve({ filter: new RegExp(`^${TABLES}:`) }, ({ path }) => ({
    path: path.slice(TABLES.length + 1),
    namespace: TABLES,
    sideEffects: false,
  }));
  build.onLoad({ filter: /^/, namespace: TABLES }, ({ path }) => ({ contents: projects.tables.code(path) }));

  build.onEnd(async ({ errors, metafile, outputFiles }) => {
    if (errors.length > 0) return;
    const folder = outputFolderOf(settings);
    const bundleName = settings.platform === 'node' ? 'server' : 'client';
    for (const { name, text } of await emitExecutables(projects, modulesIn(metafile, projects.root), bundleName)) {
      const path = resolve(workingFolder, folder ?? '.', name);
      if (settings.write === false) outputFiles?.push(outputFile(path, text));
      // A bundle that goes to standard output has nothing beside it.
      else if (folder !== undefined) await writeIfChanged(path, text);
    }
  });
}

/** Without those that tree shaking has emptied. */
function modulesIn(metafile: Metafile | undefined, workingFolder: string): string[] {
  const inputs = Object.values(metafile?.outputs ?? {}).flatMap(({ inputs }) => Object.entries(inputs));
  return inputs.flatMap(([name, { bytesInOutput }]) => {
    const [path, query] = splitId(name);
    return bytesInOutput > 0 ? resolve(workingFolder, path) + query : [];
  });
}

function outputFolderOf({ outdir, outfile }: BuildOptions): string | undefined {
  return outdir ?? (outfile && dirname(outfile));
}

function outputFile(path: string, text: string): OutputFile {
  const contents = new TextEncoder().encode(text);
  return { path, contents, text, hash: createHash('sha256').update(contents).digest('base64url').slice(0, 11) };
}
