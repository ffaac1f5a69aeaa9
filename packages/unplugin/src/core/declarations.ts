import { basename } from 'node:path';
import { type Diagnostic, emitDeclarations, type Program } from '@tame/compiler';
import { writeIfChanged } from '@tame/node';
import type { Options } from '../options.ts';
import { isInstalled } from './paths.ts';

const NOT_WRITTEN = 'types-not-written';

export function wantsDeclarations(file: string, { dts = true }: Options): boolean {
  return dts && !isInstalled(file);
}

/** Writes `NAME.d.xml.ts` if it has changed. A folder that cannot be written to gives a warning, not a failed build. */
export async function writeDeclarations(program: Program, { warnings }: Options): Promise<Diagnostic[]> {
  const file = program.entry.file.replace(/\.xml$/, '.d.xml.ts');
  const text = emitDeclarations(program);
  try {
    await writeIfChanged(file, text);
    return [];
  } catch (error) {
    if ((warnings?.[NOT_WRITTEN] ?? warnings?.['*']) === 'off') return [];
    const message = `\`${basename(file)}\` could not be written (${(error as NodeJS.ErrnoException).code})`;
    const labels = [{ file: program.entry.path, line: 1, column: 1, endLine: 1, endColumn: 1 }];
    return [{ severity: 'warning', code: NOT_WRITTEN, message, help: 'set `dts: false` to do without it', labels }];
  }
}
