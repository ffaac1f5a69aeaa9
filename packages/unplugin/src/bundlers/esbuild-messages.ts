import { type Diagnostic, type Label, printable, splitExcerpt } from '@tame/compiler';
import { pathFrom } from '@tame/node';
import type { Location, PartialMessage } from 'esbuild';
import type { Locator } from '../core/messages.ts';

/** esbuild draws the frame itself, from the line's text. Further labels and the help are its notes. */
export function toMessage(
  { code, message, help, labels }: Diagnostic,
  workingFolder: string,
  fileOf: Locator,
): PartialMessage {
  const [first, ...others] = labels;
  const notes = others.map((label) => ({
    text: printable(label.message ?? 'see also'),
    location: locationOf(label, workingFolder, fileOf(label)),
  }));
  return {
    text: `${printable(message)} [${code}]`,
    location: first && locationOf(first, workingFolder, fileOf(first)),
    notes: [
      ...(first?.message ? [{ text: printable(first.message) }] : []),
      ...notes,
      ...(help ? [{ text: `help: ${printable(help)}` }] : []),
    ],
  };
}

/** Columns and lengths are in bytes. */
function locationOf(label: Label, workingFolder: string, file: string | undefined): Partial<Location> {
  const [kept, marked, after] = splitExcerpt(printable(label.excerpt ?? ''), label);
  const before = kept.padStart(label.column - 1);
  return {
    file: file ? pathFrom(workingFolder, file) : label.file,
    line: label.line,
    column: Buffer.byteLength(before),
    length: Buffer.byteLength(marked),
    lineText: before + marked + after,
  };
}
