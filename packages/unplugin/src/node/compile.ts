// One import of a package where there is no bundler.
import { formatDiagnostic } from '@tame/compiler';
import { stampOf } from '@tame/node';
import { freshProjects } from '../core/fresh-projects.ts';
import { load } from '../core/load.ts';
import { formatAll } from '../core/messages.ts';
import { type Rendered, withInlineMap } from '../core/render.ts';
import type { Options } from '../options.ts';

export interface Job {
  /** The path, and any query. */
  readonly id: string;
  readonly cwd: string;
  readonly options: Options;
  readonly format: 'module' | 'commonjs';
}

export interface Compiled {
  /** All that was read or looked for, with the stamp that it had before. */
  readonly stamps: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
  /** With its source map. Absent after an error. */
  readonly code?: string;
  readonly error?: string;
}

/** Nothing for a file that is not ours. Running a program writes no types unless the options ask for them. */
export async function compile({ id, cwd, options, format }: Job): Promise<Compiled | undefined> {
  const projects = freshProjects(cwd, { dts: false, ...options });
  const request = projects.claim(id);
  if (!request) return undefined;
  const before = new Map<string, string>();
  const note = (file: string): void => void before.set(file, stampOf(file));
  projects.readListeners.add(note);
  const { files, errors, warnings, module } = await load(projects, request);
  projects.readListeners.delete(note);
  return {
    stamps: Object.fromEntries(files.map((file) => [file, before.get(file) ?? stampOf(file)])),
    warnings: warnings.map((warning) => formatDiagnostic(warning)),
    ...(module
      ? { code: withInlineMap(format === 'module' ? module : asCommonJs(module)) }
      : { error: formatAll(errors) }),
  };
}

/** Our modules import nothing, and export on one line. No line moves, so the map still holds. */
function asCommonJs(module: Rendered): Rendered {
  const exporting = (members: string): string =>
    `Object.assign(Object.defineProperty(exports,"__esModule",{value:true}),{${members}});`;
  const code = module.code
    .replace(/^export default ("[^\n]*");\n$/, (_, value: string) => exporting(`default:${value}`))
    .replace(/^export \{(.*)\};$/m, (_, names: string) => exporting(names.replace(/(\w+) as (\w+)/g, '$2:$1')));
  return { ...module, code: `"use strict";${code}` };
}
