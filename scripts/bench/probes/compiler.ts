import { pathToFileURL } from 'node:url';
import type { Result } from '@tame/compiler';

/** The compiler as it is published. Probes run from the project's root. */
export const { compile, createSession }: typeof import('@tame/compiler') = await import(
  pathToFileURL('dist/compiler.js').href
);

export function codeOf({ code, diagnostics }: Result): string {
  if (code === undefined) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return code;
}
