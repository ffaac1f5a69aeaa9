import { type Role, roleOf } from '../xir/role.ts';
import { readFromDisk } from './host.ts';

/** What a file on disk is to us. One that cannot be read cannot be told from any other XML. */
export function roleOfFile(file: string): Role {
  try {
    const bytes = readFromDisk(file);
    return bytes ? roleOf(bytes) : 'other';
  } catch {
    return 'other';
  }
}
