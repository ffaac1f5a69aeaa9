import sax from 'sax';
import { quote } from '../../diagnostics/message.ts';
import { damaged, type Zip } from './zip.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefixes: writers choose those freely, and there are two sets of namespaces. */
export interface PartHandler {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const SLICE_BYTES = 65_536;
// Both are far beyond what a spreadsheet writes, and bound what the parser holds at once.
const DEEPEST = 100;
const MOST_BYTES_BETWEEN_TAGS = 2 ** 21;

/** Streams an XML part of a workbook through `handler`. */
export function readPart(zip: Zip, name: string, handler: PartHandler): void {
  const refuse = (): never => {
    throw damaged(`${quote(name)} is not sound XML`);
  };
  let depth = 0;
  let sinceTag = 0;

  const parser = sax.parser(true, { position: false });
  parser.onerror = refuse;
  parser.onopentag = (tag) => {
    sinceTag = 0;
    if (++depth > DEEPEST) refuse();
    handler.open(localName(tag.name), (tag as sax.Tag).attributes);
  };
  parser.onclosetag = (tag) => {
    depth--;
    handler.close?.(localName(tag));
  };
  parser.ontext = (text) => handler.text?.(text);
  parser.oncdata = parser.ontext;

  const pieces = zip.unpack(name);
  const decoder = new TextDecoder(encodingOf(pieces[0]));
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at += SLICE_BYTES) {
      const slice = piece.subarray(at, at + SLICE_BYTES);
      sinceTag += slice.length;
      if (sinceTag > MOST_BYTES_BETWEEN_TAGS) refuse();
      parser.write(decoder.decode(slice, { stream: true }));
    }
  }
  parser.close();
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function encodingOf(start: Uint8Array | undefined): string {
  if (start?.[0] === 0xff) return 'utf-16le';
  return start?.[0] === 0xfe ? 'utf-16be' : 'utf-8';
}
