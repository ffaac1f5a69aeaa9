import { emitModule, type ModuleOptions, type Program, viewOfProgram } from '@tame/compiler';
import { writeDocument } from './document.ts';
import { buildPageData } from './model/build.ts';

/** The Summary Page of a program: one HTML file that needs nothing else. The same sources give the same text. */
export function renderSummary(
  program: Program,
  { checks = 'warn', warnings }: Pick<ModuleOptions, 'checks' | 'warnings'> = {},
): string {
  const { code } = emitModule(program, { format: 'cjs', debug: true, checks, warnings });
  return writeDocument(buildPageData(viewOfProgram(program)), code);
}
