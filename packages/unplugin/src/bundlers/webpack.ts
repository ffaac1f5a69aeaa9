// webpack, and Rspack, which takes its plugins.
import { existsSync } from 'node:fs';
import { dirname, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatDiagnostic } from '@tame/compiler';
import type { Compiler } from 'webpack';
import { load } from '../core/load.ts';
import { formatAll, PLUGIN_NAME, withoutStack } from '../core/messages.ts';
import { Projects } from '../core/projects.ts';
import { isBundlersQuery } from '../core/request.ts';
import type { Options } from '../options.ts';
import type { Context, LoaderOptions } from './webpack-loader.ts';

export type WebpackCompiler = Compiler;

/** A table is imported as a data URL that holds its id, which needs no file and names no path. */
const TABLE_TYPE = 'application/x-tame-table';

export function applyToWebpack(compiler: Compiler, options: Options): void {
  const projects = new Projects(options, compiler.options.context ?? process.cwd());
  // The build puts every chunk in one folder.
  const loader = fileURLToPath(new URL('./webpack-loader.js', import.meta.url));
  const use = (load: LoaderOptions['load']) => ({
    type: 'javascript/esm',
    sideEffects: false,
    use: [{ loader, options: { load } }],
  });

  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, () => projects.startBuild());
  // Last, so that our type wins over that of a rule for all XML.
  compiler.options.module.rules.push(
    {
      test: /\.xml$/,
      include: (file) => projects.claim(file) !== undefined,
      resourceQuery: (query) => !isBundlersQuery(query),
      dependency: { not: ['url'] },
      ...use((context, source) => loadPackage(projects, context, source)),
    },
    {
      mimetype: TABLE_TYPE,
      ...use(async (_, id) => ({ code: projects.tables.code(id.toString()) ?? '' })),
    },
  );
}

async function loadPackage(projects: Projects, context: Context, source: Buffer): ReturnType<LoaderOptions['load']> {
  const request = projects.claim(context.resourcePath + context.resourceQuery);
  if (!request) return { code: source };
  const resolve = context.getResolve({ dependencyType: 'esm' });
  const { files, errors, warnings, module, xmle } = await load(projects, request, {
    resolve: async (specifier, importer) => (await resolve(dirname(importer), specifier)) || undefined,
    tableSpecifier: (id) => `data:${TABLE_TYPE},${id}`,
  });

  for (const file of files.map(normalize)) {
    if (existsSync(file)) context.addDependency(file);
    else context.addMissingDependency(file);
  }
  for (const warning of warnings) context.emitWarning(withoutStack(formatDiagnostic(warning)));
  if (!module) throw withoutStack(formatAll(errors));
  if (xmle) context.emitFile(xmle.name, xmle.content());
  return { code: module.code, map: context.sourceMap ? module.sourceMap?.('absolute') : undefined };
}
