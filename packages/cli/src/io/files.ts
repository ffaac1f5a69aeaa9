import fs from 'node:fs';
import { isInside, pathFrom, WriteError, writeFiles } from '@tame/node';
import { fileError } from '../errors.ts';

/** How to name a file to someone who stands in `cwd`. */
export function shownPath(cwd: string, file: string): string {
  return isInside(cwd, file) ? pathFrom(cwd, file) || '.' : file;
}

export function readBytes(file: string, cwd: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (thrown) {
    throw fileError('read', shownPath(cwd, file), thrown);
  }
}

/** Writes all the files or none. */
export async function writeWhole(contents: ReadonlyMap<string, string | Uint8Array>, cwd: string): Promise<void> {
  try {
    await writeFiles(contents);
  } catch (thrown) {
    throw thrown instanceof WriteError ? fileError('write', shownPath(cwd, thrown.file), thrown) : thrown;
  }
}
