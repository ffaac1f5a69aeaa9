import sax from 'sax';
import { decodeXml } from '../source/decode.ts';
import { NAMESPACE } from './element.ts';

/** An `edge` is a map or a worksheet. */
export type Role = 'program' | 'library' | 'edge' | 'other';

const CHUNK = 512;
const ROOT_NAMES = ['package', 'rater'];

/** What an XML file is to us, read no further than its root element. */
export function roleOf(bytes: Uint8Array): Role {
  const text = decodeXml(bytes).text;
  if (!text.includes(`${NAMESPACE.ui}/`)) return 'other';
  const { root, isWellFormed } = readRoot(text);
  if (root?.uri === NAMESPACE.map || root?.uri === NAMESPACE.worksheet) return 'edge';
  // It names one of our namespaces, and may be broken or lack the right one. The compiler will say how.
  const isOurs = !root || !isWellFormed || root.uri === NAMESPACE.rater || ROOT_NAMES.includes(root.local);
  if (!isOurs) return 'other';
  return root?.local === 'rater' || root?.attributes.program?.value === 'true' ? 'program' : 'library';
}

/** Goes on after a mistake, so that a program with one is still known for a program. */
function readRoot(text: string): { root: sax.QualifiedTag | undefined; isWellFormed: boolean } {
  let root: sax.QualifiedTag | undefined;
  let isWellFormed = true;
  const parser = sax.parser(true, { xmlns: true });
  parser.onerror = () => {
    isWellFormed &&= root !== undefined;
    parser.resume();
  };
  parser.onopentag = (tag) => {
    root ??= tag as sax.QualifiedTag;
  };
  for (let offset = 0; !root && offset < text.length; offset += CHUNK) parser.write(text.slice(offset, offset + CHUNK));
  return { root, isWellFormed };
}
