import { readFileSync } from 'node:fs';
import { decodeXml, NAMESPACE } from '@tame/compiler';
import sax from 'sax';

const NAMESPACES: readonly string[] = [NAMESPACE.rater, NAMESPACE.map, NAMESPACE.worksheet];
const CHUNK = 512;

/** What a file is, by its root element. A missing file is `'other'`. */
export function detect(file: string): 'program' | 'package' | 'other' {
  const text = readText(file);
  if (!text.includes(NAMESPACE.rater)) return 'other';
  const root = rootElement(text);
  // It names our namespace and is broken before its root ends: the compiler will say how.
  if (!root) return 'package';
  if (!NAMESPACES.includes(root.uri)) return 'other';
  return root.local === 'rater' || root.attributes.program?.value === 'true' ? 'program' : 'package';
}

function readText(file: string): string {
  try {
    return decodeXml(readFileSync(file)).text;
  } catch {
    return '';
  }
}

function rootElement(text: string): sax.QualifiedTag | undefined {
  const parser = sax.parser(true, { xmlns: true });
  let root: sax.QualifiedTag | undefined;
  parser.onopentag = (tag) => {
    if (!parser.error) root ??= tag as sax.QualifiedTag;
  };
  for (let i = 0; i < text.length && !root && !parser.error; i += CHUNK) parser.write(text.slice(i, i + CHUNK));
  return root;
}
