import { basename } from 'node:path';
import { type Diagnostic, emitDeclarations } from '@tame/compiler';
import { writeIfChanged } from '@tame/node';
import { isInstalled } from './paths.ts';
import type { Projects } from './projects.ts';

const NOT_WRITTEN = 'types-not-written';

/**
 * Writes `NAME.d.xml.ts` if it has changed. It describes the whole package, whatever the query of the import. A folder
 * that cannot be written to gives a warning, not a failed build.
 */
export async function writeDeclarations(projects: Projects, entry: string): Promise<Diagnostic[]> {
  const { dts = true, checks, warnings } = projects.ownerOf(entry).options;
  const program = dts && !isInstalled(entry) && (await projects.build({ file: entry, only: undefined })).program;
  if (!program) return [];
  const file = entry.replace(/\.xml$/, '.d.xml.ts');
  const text = emitDeclarations(program, { checks, warnings });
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
