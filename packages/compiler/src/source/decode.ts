import { withLineFeeds } from './source.ts';

const UTF8 = new TextDecoder();
const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });

export interface Decoded {
  text: string;
  fault?: { kind: 'invalid-bytes' | 'unsupported'; encoding: string; offset: number };
}

/**
 * Decodes an XML file as UTF-16 if it starts so, as ISO-8859-1 or Windows-1252 if it declares that, and else as UTF-8.
 * After a fault the text serves only to locate it.
 */
export function decodeXml(bytes: Uint8Array): Decoded {
  const wide = utf16Of(bytes) ?? unmarkedUtf16Of(bytes);
  if (wide && bytes[2] === 0 && bytes[3] === 0)
    return { text: '', fault: { kind: 'unsupported', encoding: 'UTF-32', offset: 0 } };
  if (wide) return decodeStrictly(bytes, wide);

  const head = UTF8.decode(bytes.subarray(0, 200));
  const declared = hasUtf8Mark(bytes) ? null : /^<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)["']/.exec(head);
  const encoding = declared?.[1] ?? 'utf-8';
  if (/^(iso-8859-1|latin-?1)$/i.test(encoding)) return { text: withLineFeeds(decodeLatin1(bytes)) };
  if (/^(windows-|cp)1252$/i.test(encoding)) return { text: withLineFeeds(decodeWindows1252(bytes)) };
  // A file that was written as UTF-16 keeps that declaration when it is saved again as UTF-8.
  if (/^(utf-?8|utf-?16|(us-)?ascii)$/i.test(encoding)) return decodeStrictly(bytes, 'utf-8');
  const text = withLineFeeds(decodeLatin1(bytes));
  return { text, fault: { kind: 'unsupported', encoding, offset: text.indexOf(encoding) } };
}

/** Decodes a data file: by its byte order mark, else as UTF-8, else as Windows-1252. */
export function decodeData(bytes: Uint8Array): string {
  const wide = utf16Of(bytes);
  const { text, fault } = decodeStrictly(bytes, wide ?? 'utf-8');
  const marked = wide !== undefined || hasUtf8Mark(bytes);
  return fault && !marked ? withLineFeeds(decodeWindows1252(bytes)) : text;
}

function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

/** A file that starts with ASCII has a NUL in one of its first two bytes. */
function unmarkedUtf16Of([first, second]: Uint8Array): string | undefined {
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): Decoded {
  try {
    return {
      text: withLineFeeds(
        (encoding === 'utf-8' ? STRICT_UTF8 : new TextDecoder(encoding, { fatal: true })).decode(bytes),
      ),
    };
  } catch {
    const text = withLineFeeds(new TextDecoder(encoding).decode(bytes));
    return { text, fault: { kind: 'invalid-bytes', encoding: encoding.toUpperCase(), offset: text.indexOf('\uFFFD') } };
  }
}

// TextDecoder's "latin1" is Windows-1252 in browsers, and its "windows-1252" is Latin-1 in some Node releases.
function decodeLatin1(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let i = 0; i < bytes.length; i += 8192) pieces.push(String.fromCharCode(...bytes.subarray(i, i + 8192)));
  return pieces.join('');
}

const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\x9f]/g, (char) =>
    WINDOWS_1252_FROM_0X80.charAt(char.charCodeAt(0) - 0x80),
  );
}
