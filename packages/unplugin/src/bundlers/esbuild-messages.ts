import { type Diagnostic, type Label, printable, spanOf } from '@tame/compiler';
import type { Location, PartialMessage } from 'esbuild';
import { pathFrom } from '../core/paths.ts';

/** esbuild draws the frame itself, from the line's text. Further labels and the help are its notes. */
export function toMessage({ code, message, help, labels }: Diagnostic, workingFolder: string): PartialMessage {
  const [first, ...others] = labels;
  const notes = others.map((label) => ({
    text: printable(label.message ?? 'see also'),
    location: locationOf(label, workingFolder),
  }));
  return {
    text: `${printable(message)} [${code}]`,
    location: first && locationOf(first, workingFolder),
    notes: [
      ...(first?.message ? [{ text: printable(first.message) }] : []),
      ...notes,
      ...(help ? [{ text: `help: ${printable(help)}` }] : []),
    ],
  };
}

/** Columns and lengths are in bytes. */
function locationOf(label: Label, workingFolder: string): Partial<Location> {
  const span = spanOf(label);
  if (!span) return { file: label.file, line: label.line, column: label.column - 1 };
  const { source, start, end } = span;
  const line = source.lineSpan(label.line);
  const text = (from: number, to: number): string => printable(source.text.slice(from, Math.min(to, line.end)));
  return {
    file: source.isBuiltin ? label.file : pathFrom(workingFolder, source.file),
    line: label.line,
    column: Buffer.byteLength(text(line.start, start)),
    length: Buffer.byteLength(text(start, end)),
    lineText: text(line.start, line.end),
  };
}
