import { EXTENSIONS } from '@tame/compiler';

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
