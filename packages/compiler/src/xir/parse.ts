import { xml } from '../diagnostics/catalogue/xml.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { LIMITS } from '../limits.ts';
import { decodeXml } from '../source/decode.ts';
import { Source } from '../source/source.ts';
import type { Element } from './element.ts';
import { Malformed } from './malformed.ts';
import { readPlainXml } from './plain.ts';
import { readAnyXml } from './sax.ts';

export interface XmlFile {
  file: string;
  path: string;
  /** Bytes to decode, or text that already is. */
  content: Uint8Array | string;
  isLibrary: boolean;
}

/** Reads an XML file. There is no root if it is not well-formed; that is reported. */
export function readXml({ file, path, content, isLibrary }: XmlFile, sink: Sink): { source: Source; root?: Element } {
  if (content.length > LIMITS.xmlBytes) {
    const source = new Source(file, path, '', isLibrary);
    sink.report(xml.tooLarge(), { source, start: 0, end: 0 });
    return { source };
  }
  const { text, fault } = typeof content === 'string' ? { text: content, fault: undefined } : decodeXml(content);
  const source = new Source(file, path, text, isLibrary);
  try {
    if (fault?.kind === 'invalid-bytes') throw new Malformed(xml.invalidBytes(fault.encoding), fault.offset);
    if (fault) throw new Malformed(xml.unsupportedEncoding(fault.encoding), fault.offset);
    return { source, root: readPlainXml(source) ?? readAnyXml(source) };
  } catch (thrown) {
    if (!(thrown instanceof Malformed)) throw thrown;
    sink.report(thrown.message, { source, start: Math.max(0, thrown.start), end: thrown.end }, ...thrown.notes);
    return { source };
  }
}
