import { sha256Word } from '@tame/runtime';
import { digest } from '../util/digest.ts';
import type { PackageId } from './symbol.ts';

function hashesOf(name: string): NonNullable<PackageId['hashes']> {
  return {
    head: sha256Word(name).toString(16).padStart(8, '0'),
    // Thousands of packages could share 32 bits by chance. The letter also keeps one id from being the start of another.
    tail: `x${digest(name).slice(-3)}`,
  };
}

/** An id that no other in the program has. It depends only on the package's name and the serial, so builds repeat. */
export function uniqueId(owner: PackageId, serial: string | number): string {
  owner.hashes ??= hashesOf(owner.name);
  const { head, tail } = owner.hashes;
  return `_pu${head}_${serial}${tail}`;
}
