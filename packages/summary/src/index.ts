import { emitModule, type Program, viewOfProgram } from '@tame/compiler';
import { writeDocument } from './document.ts';
import { buildPageData } from './model/build.ts';

/** The Summary Page of a program: one HTML file that needs nothing else. The same sources give the same text. */
export function renderSummary(program: Program): string {
  return writeDocument(buildPageData(viewOfProgram(program)), emitModule(program, { format: 'cjs', debug: true }).code);
}
