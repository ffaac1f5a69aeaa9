// One import of a package, for any host of webpack's loaders.
import { existsSync } from 'node:fs';
import { dirname, normalize } from 'node:path';
import { formatDiagnostic } from '@tame/compiler';
import type { LoaderContext } from 'webpack';
import { type Loaded, load } from '../core/load.ts';
import { formatAll, withoutStack } from '../core/messages.ts';
import type { Projects } from '../core/projects.ts';
import type { RenderOptions } from '../core/render.ts';
import type { Request } from '../core/request.ts';
import type { RebuildTrigger } from './rebuild-trigger.ts';
import type { Output } from './webpack-bridge.ts';

interface Settings extends RenderOptions {
  readonly trigger?: RebuildTrigger | undefined;
}

export async function loadPackage(
  projects: Projects,
  request: Request,
  context: LoaderContext<unknown>,
  { trigger, ...rendering }: Settings,
): Promise<Output> {
  const find = context.getResolve({ dependencyType: 'esm' });
  const resolve = async (specifier: string, importer: string): Promise<string | undefined> =>
    (await find(dirname(importer), specifier)) || undefined;
  const run = (): Promise<Loaded> => load(projects, request, { resolve, ...rendering });
  const { files, errors, warnings, module } = await (trigger ? trigger.track(context.resource, run) : run());

  for (const file of [...files, ...(trigger ? [trigger.file] : [])].map(normalize)) {
    if (existsSync(file)) context.addDependency(file);
    else context.addMissingDependency(file);
  }
  for (const warning of warnings) context.emitWarning(withoutStack(formatDiagnostic(warning)));
  if (!module) throw withoutStack(formatAll(errors));
  return { code: module.code, map: context.sourceMap ? module.sourceMap?.('absolute') : undefined };
}
