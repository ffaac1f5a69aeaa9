import fs from 'node:fs';
import path from 'node:path';
import { decodeData, NAMESPACE } from '@tame/compiler';
import sax from 'sax';
import { isFile } from './io/files.ts';

export interface Survey {
  /** The programs. In a project that marks none as one, every package. */
  readonly entries: string[];
  readonly hasPrograms: boolean;
  /** Where it looked. */
  readonly folders: string[];
}

/** Finds what a project builds. Maps, forms and other XML are passed over, as are dependencies and the toolchain. */
export function surveyProject(root: string): Survey {
  const toolchain = isFile(path.join(root, 'rater/core/base.xml')) ? path.join(root, 'rater') : undefined;
  const found = { program: [] as string[], library: [] as string[] };
  const folders = [root];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const file = path.join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || file === toolchain) continue;
      if (entry.isDirectory()) folders.push(file);
      const role = entry.name.endsWith('.xml') && isFile(file) ? roleOf(file) : undefined;
      if (role) found[role].push(file);
    }
  }
  const hasPrograms = found.program.length > 0;
  return { entries: (hasPrograms ? found.program : found.library).sort(), hasPrograms, folders };
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function roleOf(file: string): 'program' | 'library' | undefined {
  const root = rootElementOf(file);
  if (root?.uri !== NAMESPACE.rater || (root.local !== 'package' && root.local !== 'rater')) return undefined;
  return root.local === 'rater' || root.attributes.program?.value === 'true' ? 'program' : 'library';
}

const CHUNK = 512;

/** Reads leniently, so that a program with a syntax error is still found, and the error reported. */
function rootElementOf(file: string): sax.QualifiedTag | undefined {
  let root: sax.QualifiedTag | undefined;
  const parser = sax.parser(true, { xmlns: true });
  parser.onerror = () => parser.resume();
  parser.onopentag = (tag) => {
    root ??= tag as sax.QualifiedTag;
  };
  try {
    const text = decodeData(fs.readFileSync(file));
    for (let offset = 0; !root && offset < text.length; offset += CHUNK)
      parser.write(text.slice(offset, offset + CHUNK));
  } catch {
    // What cannot be read cannot be told from any other XML.
  }
  return root;
}
