import fs from 'node:fs';
import path from 'node:path';
import { fileError } from '../errors.ts';

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() ?? false;
}

/** The path from a folder, with `/` on every system. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

export function isInside(folder: string, file: string): boolean {
  const relative = pathFrom(folder, file);
  return !relative.startsWith('../') && !path.isAbsolute(relative);
}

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

/** Writes every file beside its place, and moves them in only then, so that no one meets half a build. */
export function writeWhole(contents: ReadonlyMap<string, string | Uint8Array>, cwd: string): void {
  const staged = new Map<string, string>();
  let current = '';
  try {
    for (const [file, content] of contents) {
      current = file;
      // A device or a pipe must not be replaced, and a folder refuses the write.
      if (statOf(file)?.isFile() === false) {
        fs.writeFileSync(file, content);
        continue;
      }
      const target = isFile(file) ? fs.realpathSync(file) : file;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      staged.set(target, `${target}.${process.pid}.tmp`);
      fs.writeFileSync(`${target}.${process.pid}.tmp`, content);
    }
    for (const [target, temporary] of staged) {
      current = target;
      fs.renameSync(temporary, target);
    }
  } catch (thrown) {
    for (const temporary of staged.values()) if (isFile(temporary)) fs.rmSync(temporary);
    throw fileError('write', shownPath(cwd, current), thrown);
  }
}
