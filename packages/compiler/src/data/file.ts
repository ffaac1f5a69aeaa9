import { data } from '../diagnostics/catalogue/data.ts';
import { LIMITS } from '../limits.ts';
import { decodeData } from '../source/decode.ts';
import { Source } from '../source/source.ts';
import { DATA_LIMITS } from './limits.ts';
import { Fatal, type Reporter } from './reporter.ts';
import { firstLine, LINE_FEED } from './text.ts';

export interface DataFile {
  /** Where the host found it. */
  file: string;
  /** From the project root, with its extension. */
  path: string;
  bytes: Uint8Array;
  isLibrary: boolean;
}

const CARRIAGE_RETURN = 13;

const SIGNATURES = {
  zip: [0x50, 0x4b, 0x03, 0x04],
  /** The container of `.xls` files, and of any workbook with a password. */
  compound: [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1],
};

export function hasSignature(bytes: Uint8Array, format: keyof typeof SIGNATURES): boolean {
  return SIGNATURES[format].every((byte, i) => bytes[i] === byte);
}

export function splitName(path: string): { name: string; extension: string } {
  const base = path.slice(path.lastIndexOf('/') + 1);
  const dot = base.includes('.') ? base.lastIndexOf('.') : base.length;
  return { name: base.slice(0, dot), extension: base.slice(dot).toLowerCase() };
}

export function sourceOf({ file, path, isLibrary }: DataFile, text: string): Source {
  return new Source(file, path, text, isLibrary);
}

/** The text of a file. One that cannot be read as text is reported, and has none. */
export function readText(file: DataFile, reporter: Reporter): Source {
  let source = sourceOf(file, '');
  reporter.attempt(firstLine(source), () => {
    source = textOf(file);
  });
  return source;
}

/** The text of a file. One that cannot be read as text is fatal. */
export function textOf(file: DataFile): Source {
  const { bytes } = file;
  if (bytes.length > LIMITS.dataBytes) throw new Fatal(data.tooLarge(LIMITS.dataBytes, 'bytes'));
  if (hasSignature(bytes, 'zip') || hasSignature(bytes, 'compound'))
    throw new Fatal(data.workbookAsText(splitName(file.path).extension));
  if (hasTooManyLines(bytes)) throw new Fatal(data.tooLarge(DATA_LIMITS.lines, 'lines'));

  const text = decodeData(bytes);
  // A NUL further down is a fault of its own cell, and is better reported there.
  if (text.slice(0, 8).includes('\0')) throw new Fatal(data.notText());
  return sourceOf(file, text);
}

/** Counts in the bytes, since decoding takes memory for each line end that it rewrites. */
function hasTooManyLines(bytes: Uint8Array): boolean {
  if (bytes.length <= DATA_LIMITS.lines) return false;
  let feeds = 0;
  let returns = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] === LINE_FEED) feeds++;
    else if (bytes[i] === CARRIAGE_RETURN) returns++;
  }
  return Math.max(feeds, returns) > DATA_LIMITS.lines;
}
