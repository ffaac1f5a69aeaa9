import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** The edit of a generated workload. Each call of `toggle` makes it, or takes it back. */
export function editOf(root: string): { file: string; toggle(): void } {
  const { file: relative, from, to } = JSON.parse(readFileSync(path.join(root, 'edit.json'), 'utf8'));
  const file = path.join(root, relative);
  const versions = [readFileSync(file, 'utf8')];
  versions.push(String(versions[0]).replace(from, to));
  let saves = 0;
  return { file, toggle: () => writeFileSync(file, String(versions[++saves % 2])) };
}
