import { readFileSync } from 'node:fs';
import { type Role, roleOf } from '@tame/compiler';

/** A file that cannot be read is `'other'`. */
export function detect(file: string): Role {
  try {
    return roleOf(readFileSync(file));
  } catch {
    return 'other';
  }
}
