import { isUtf8 } from 'node:buffer';
import { decodeData } from '@tame/compiler/cells';
import { UserError } from '../errors.ts';
import type { Book } from './quote.ts';

const CARRIAGE_RETURN = 0x0d;

const SIGNATURES = [
  ['504b0304', 'this is a workbook or a ZIP archive: save the quotes as CSV'],
  ['d0cf11e0', 'this is a workbook: save the quotes as CSV'],
  ['1f8b', 'this is compressed: pipe it through `gunzip`, and name the input `-`'],
  ['fffe0000', 'this is UTF-32: save it as UTF-8'],
  ['0000', 'this is not text in UTF-8 or UTF-16'],
] as const;

/** Decodes a stream as a data file is decoded, with line feeds as its only line ends. */
export async function* decodeStream(chunks: AsyncIterable<Buffer>, book: Book): AsyncGenerator<string> {
  let decode: Decode | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decode) yield decode(chunk, false);
    else {
      head = Buffer.concat([head, chunk]);
      // A line end also settles it, so that a writer who waits for each answer gets the first.
      if (head.length < 4 && !head.includes('\n')) continue;
      decode = decoderFor(head, book);
      yield decode(head, false);
    }
  }
  yield decode ? decode(Buffer.alloc(0), true) : decodeData(head);
}

type Decode = (bytes: Buffer, isLast: boolean) => string;

function decoderFor(head: Buffer, book: Book): Decode {
  const start = head.toString('hex', 0, 4);
  const refusal = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (refusal) throw new UserError(refusal[1], book.name);
  if (start.startsWith('fffe') || head[1] === 0) return wideDecoder('utf-16le');
  return start.startsWith('feff') || head[0] === 0 ? wideDecoder('utf-16be') : narrowDecoder(book);
}

function wideDecoder(encoding: string): Decode {
  const decoder = new TextDecoder(encoding);
  let held = '';
  return (bytes, isLast) => {
    const text = held + decoder.decode(bytes, { stream: !isLast });
    held = !isLast && text.endsWith('\r') ? '\r' : '';
    return text.slice(0, text.length - held.length).replace(/\r\n?/g, '\n');
  };
}

/** Holds back the end of each piece, where a character or a CRLF may have been cut in two. */
function narrowDecoder({ warn }: Book): Decode {
  let held = Buffer.alloc(0);
  let hasWarned = false;
  return (bytes, isLast) => {
    const all = Buffer.concat([held, bytes]);
    const end = isLast ? all.length : all.findLastIndex((byte) => byte < 0x80 && byte !== CARRIAGE_RETURN) + 1;
    held = all.subarray(end);
    const whole = all.subarray(0, end);
    if (isUtf8(whole)) return decodeData(whole);
    if (!hasWarned) warn('some lines are not UTF-8, and are read as Windows-1252');
    hasWarned = true;
    const lines = whole.toString('latin1').split(/(?<=\n)/);
    return lines.map((line) => decodeData(Buffer.from(line, 'latin1'))).join('');
  };
}
