import { readdirSync } from 'node:fs';
import { roleOfFile } from '@tame/compiler';

/** The programs below a folder. Hidden folders, dependencies and symbolic links are passed over. */
export function programsBelow(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return programsBelow(path);
    return entry.isFile() && path.endsWith('.xml') && roleOfFile(path) === 'program' ? [path] : [];
  });
}

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
