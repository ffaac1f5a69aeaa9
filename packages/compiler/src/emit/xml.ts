const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** XML cannot hold these at all. They can come from a data file. */
const ILLEGAL = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeText(text: string): string {
  return text.replace(ILLEGAL, '\uFFFD').replace(/[&<>\r]/g, (char) => ESCAPES[char] ?? char);
}

function escapeAttribute(text: string): string {
  return text.replace(ILLEGAL, '\uFFFD').replace(/[&<>"\t\n\r]/g, (char) => ESCAPES[char] ?? char);
}

/** Attributes in the order given, each after a space. One without a value is left out. */
export function writeAttributes(attributes: Iterable<readonly [name: string, value: string | undefined]>): string {
  let written = '';
  for (const [name, value] of attributes) if (value !== undefined) written += ` ${name}="${escapeAttribute(value)}"`;
  return written;
}
