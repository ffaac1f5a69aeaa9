import fs from 'node:fs';
import path from 'node:path';

/** Nothing for a path that cannot be reached, such as a link that leads to itself. */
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

/** Differs between versions of a file, even if they have the same date. It is empty if there is no such file. */
export function stampOf(file: string): string {
  const stats = statOf(file);
  return stats ? `${stats.dev}:${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : '';
}

/** Where a path leads. One that leads nowhere stays as it is. */
export function realPathOf(file: string): string {
  try {
    return withSlashes(fs.realpathSync(file));
  } catch {
    return withSlashes(file);
  }
}

/** The compiler and Vite write paths with `/` on every system. */
export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}

export function pathFrom(folder: string, file: string): string {
  return withSlashes(path.relative(folder, file));
}

export function isInside(folder: string, file: string): boolean {
  const relative = pathFrom(folder, file);
  return !`${relative}/`.startsWith('../') && !path.isAbsolute(relative);
}
