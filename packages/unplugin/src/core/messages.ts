import { type Diagnostic, formatDiagnostic, formatExcerpts, type Label, printable } from '@tame/compiler';

export const PLUGIN_NAME = 'unplugin-tame';

/** A message as Rollup, Rolldown and Vite take it. */
export interface Log {
  message: string;
  plugin: string;
  pluginCode: string;
  id: string;
  /** The column is from 0. */
  loc: { file: string; line: number; column: number };
  frame: string;
}

/** The file on disk that a label is in. */
export type Locator = (label: Label) => string | undefined;

export function errorsOf(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function formatAll(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n\n');
}

/** These bundlers stop at a module's first error, so the others follow in its frame. */
export function toLog(diagnostics: readonly Diagnostic[], entry: string, fileOf: Locator): Log {
  const [first, ...others] = diagnostics as [Diagnostic, ...Diagnostic[]];
  const label = first.labels[0];
  const file = label && fileOf(label);
  const loc = file ? { file, line: label.line, column: label.column - 1 } : { file: entry, line: 1, column: 0 };
  const more = others.length > 0 ? ` (and ${others.length} more)` : '';
  return {
    message: `${first.severity}[${first.code}]: ${printable(first.message)}${more}`,
    plugin: PLUGIN_NAME,
    pluginCode: first.code,
    id: loc.file,
    loc,
    frame: [formatExcerpts(first), formatAll(others)].filter(Boolean).join('\n\n'),
  };
}

/** Where Rolldown bundles, only the message of a warning is printed. */
export function toWarning(warning: Diagnostic, entry: string, fileOf: Locator, isForRolldown: boolean): Log {
  const log = toLog([warning], entry, fileOf);
  return isForRolldown ? { ...log, message: formatDiagnostic(warning), frame: '' } : log;
}

/** Our own stack says nothing about a mistake in a package. */
export function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}

/** A log as an error to throw. */
export function errorOf(log: Log): Error {
  return Object.assign(withoutStack(log.message), log);
}

/** A mistake in a configuration. Many tools print only an error's stack, so that is the message too. */
export function setUpError(message: string): Error {
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}
