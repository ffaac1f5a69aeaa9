import fs from 'node:fs';
import path from 'node:path';
import { roleOfFile } from '@tame/compiler';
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
      const role = entry.name.endsWith('.xml') ? roleOfFile(file) : 'other';
      if (role === 'program' || role === 'library') found[role].push(file);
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
