// Node's module hooks, which run on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Job } from './compile.ts';
import { filesOf, sourceOf } from './source.ts';

export type Settings = Pick<Job, 'cwd' | 'options'>;

const REQUIRED = '?tame-require';

let settings: Settings;
/** The CommonJS modules whose text came from a hook, such as that of tsx. Their `require` comes through here. */
const hookedCommonJs = new Set<string>();

export const initialize: InitializeHook<Settings> = (data) => {
  settings = data;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL = '' } = context;
  const resolved = await next(specifier, context);
  // Node has made a URL of what was required. A hook that runs after ours hides the format, but not the extension.
  const isRequired = /^file:.*\.xml$/.test(specifier) && (hookedCommonJs.has(parentURL) || parentURL.endsWith('.cts'));
  return isRequired ? { ...resolved, url: resolved.url + REQUIRED } : resolved;
};

export const load: LoadHook = async (url, context, next) => {
  const { protocol, pathname, search } = new URL(url);
  const format = search === REQUIRED ? 'commonjs' : 'module';
  // The compiler is not imported at the top, where a program that imports no package would pay for it.
  const compiled =
    protocol === 'file:' &&
    pathname.endsWith('.xml') &&
    (await (await import('./compile.ts')).compile({ ...settings, id: fileURLToPath(url) + search, format }));
  if (!compiled) {
    const loaded = await next(url, context);
    if (loaded.format === 'commonjs' && loaded.source) hookedCommonJs.add(url);
    return loaded;
  }
  // `tsx watch` follows the files that pass through its own hook.
  const empty = { ...context, format: 'module', source: '' } as const;
  for (const file of filesOf(compiled)) await Promise.allSettled([next(pathToFileURL(file).href, empty)]);
  return { format, source: sourceOf(compiled, format), shortCircuit: true };
};
