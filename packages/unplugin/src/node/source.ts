import type { LoadHookContext } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isFile, realPathOf } from '@tame/node';
import { PLUGIN_NAME, setUpError } from '../core/messages.ts';
import type { Options } from '../options.ts';
import type { Compiled, Job } from './compile.ts';

export type Settings = Pick<Job, 'cwd' | 'options'>;

/** `--import` can pass no options, so they are in the environment. */
export function optionsFromEnvironment(): Options {
  try {
    const options: unknown = JSON.parse(process.env.TAME_OPTIONS || '{}');
    if (options?.constructor === Object) return options as Options;
  } catch {}
  throw setUpError(`${PLUGIN_NAME}: TAME_OPTIONS must be a JSON object, such as {"root":"rating"}.`);
}

/** The path and query of a URL that may be a package. */
export function idOf(url: string): string | undefined {
  const { protocol, pathname, search } = new URL(url);
  return protocol === 'file:' && pathname.endsWith('.xml') ? fileURLToPath(url) + search : undefined;
}

/** `tsx watch` follows the files that pass through its own hook, so each is asked for as an empty module. */
export function watchRequests(compiled: Compiled, context: LoadHookContext): [string, LoadHookContext][] {
  const empty = { ...context, format: 'module', source: '' } as const;
  return filesOf(compiled).map((file) => [pathToFileURL(file).href, empty]);
}

/** The files that a watcher should follow. */
function filesOf({ stamps }: Compiled): string[] {
  const files = Object.keys(stamps).filter(isFile);
  return [...new Set([...files, ...files.map(realPathOf)])];
}

/** The text of the module. It prints the warnings, and throws the errors. */
export function sourceOf(compiled: Compiled, format: Job['format']): string {
  for (const warning of compiled.warnings) console.warn(warning);
  const { code, error = '' } = compiled;
  if (!process.env.WATCH_REPORT_DEPENDENCIES) {
    if (code === undefined) throw new Error(error);
    return code;
  }
  // `node --watch` has no public way to add a file. It hears of them from the main thread, so the module itself tells.
  const report = `process.send?.({"watch:require":${JSON.stringify(filesOf(compiled))}});`;
  if (code !== undefined) return `${code}${report}\n`;
  const exports = 'export let rater,quote,params,consts,schema,subscribe;export default rater;';
  return `${report}throw new Error(${JSON.stringify(error)});${format === 'module' ? exports : ''}`;
}
