// The hook for `module.registerHooks`, which runs on the main thread and cannot wait.
import type { LoadFnOutput, LoadHookContext } from 'node:module';
import { compileSync } from './compile-sync.ts';
import { idOf, type Settings, sourceOf, watchRequests } from './source.ts';

type Load = (url: string, context: LoadHookContext) => LoadFnOutput;

export function loadSync(settings: Settings, url: string, context: LoadHookContext, next: Load): LoadFnOutput {
  const id = idOf(url);
  const format = [...(context.conditions ?? [])].includes('require') ? 'commonjs' : 'module';
  const compiled = id && compileSync({ ...settings, id, format });
  if (!compiled) return next(url, context);
  for (const request of watchRequests(compiled, context)) {
    try {
      next(...request);
    } catch {
      // Only the request matters.
    }
  }
  return { format, source: sourceOf(compiled, format), shortCircuit: true };
}
