import { emitModule, type Program } from '@tame/compiler';
import { writeDocument } from './document.ts';
import { buildModel } from './model/build.ts';

/** The Summary Page of a program: one HTML file that needs nothing else. The same sources give the same text. */
export function renderSummary(program: Program): string {
  return writeDocument(buildModel(program), emitModule(program, { format: 'cjs', debug: true }).code);
}
