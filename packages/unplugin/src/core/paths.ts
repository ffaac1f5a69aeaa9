import { relative, sep } from 'node:path';
import { EXTENSIONS } from '@tame/compiler';

/** The compiler and Vite write paths with `/` on every system. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

export function pathFrom(folder: string, file: string): string {
  return withSlashes(relative(folder, file));
}

export function isBelow(folder: string, file: string): boolean {
  return file.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

export function isInstalled(file: string): boolean {
  return file.includes('/node_modules/');
}

export function isPackageFile(file: string): boolean {
  return EXTENSIONS.some((extension) => file.endsWith(extension));
}

/** A name that cannot lead out of the folder or URL that it is put below. */
export function confined(name: string): string {
  return name.replace(/(?<=^|\/)\.\.(?=\/)|:/g, '_');
}
