// Node's module hooks, which run on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { idOf, type Settings, sourceOf, watchRequests } from './source.ts';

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
  const id = idOf(url);
  const format = url.endsWith(REQUIRED) ? 'commonjs' : 'module';
  // The compiler is not imported at the top, where a program that imports no package would pay for it.
  const compiled = id && (await (await import('./compile.ts')).compile({ ...settings, id, format }));
  if (!compiled) {
    const loaded = await next(url, context);
    if (loaded.format === 'commonjs' && loaded.source) hookedCommonJs.add(url);
    return loaded;
  }
  for (const request of watchRequests(compiled, context)) await Promise.allSettled([next(...request)]);
  return { format, source: sourceOf(compiled, format), shortCircuit: true };
};
