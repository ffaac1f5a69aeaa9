// Node's module hooks, which run on a thread of their own.
import type { InitializeHook, LoadHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Job } from './compile.ts';
import { filesOf, sourceOf } from './source.ts';

export type Settings = Pick<Job, 'cwd' | 'options'>;

let settings: Settings;

export const initialize: InitializeHook<Settings> = (data) => {
  settings = data;
};

export const load: LoadHook = async (url, context, next) => {
  const { protocol, pathname, search } = new URL(url);
  if (protocol !== 'file:' || !pathname.endsWith('.xml')) return next(url, context);
  // Not at the top, where a program that imports no package would pay for it.
  const { compile } = await import('./compile.ts');
  const compiled = await compile({ ...settings, id: fileURLToPath(url) + search, format: 'module' });
  if (!compiled) return next(url, context);
  // `tsx watch` follows the files that pass through its own hook.
  for (const file of filesOf(compiled)) await next(pathToFileURL(file).href, { ...context, format: 'module' });
  return { format: 'module', source: sourceOf(compiled, 'module'), shortCircuit: true };
};
