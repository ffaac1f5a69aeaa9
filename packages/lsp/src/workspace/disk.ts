import path from 'node:path';
import { EXTENSIONS, fileSystemHost, type Role, roleOfFile } from '@tame/compiler';
import { FileWatcher, findPaths, isFolder, withSlashes } from '@tame/node';
import { surveyProject } from '@tame/node/survey';
import { findTestFiles } from '@tame/progtest/files';

const DATA_FILES = EXTENSIONS.filter((extension) => extension !== '.xml').map((extension) => `**/*${extension}`);
const LISTED = new RegExp(`(${[...EXTENSIONS, '.yml'].map((extension) => `\\${extension}`).join('|')})$`);

export interface Listing {
  /** What each XML file is. */
  readonly roles: Map<string, Role>;
  readonly dataFiles: readonly string[];
  readonly testFiles: readonly string[];
}

/** The saved state of a project. It watches all that it lists or reads. */
export class Disk {
  readonly #root: string;
  readonly #watcher: FileWatcher;
  #listing: Listing | undefined;
  #folders: ReadonlySet<string> = new Set();

  constructor(root: string, onChange: (file: string) => void) {
    this.#root = root;
    const note = (file: string): void => {
      if (this.#folders.has(file)) this.#listing = undefined;
      else if (this.#listing?.roles.has(file)) this.#listing.roles.set(file, roleOfFile(file));
      onChange(file);
    };
    this.#watcher = new FileWatcher(note, { listed: LISTED });
  }

  list(): Listing {
    this.#listing ??= this.#scan();
    return this.#listing;
  }

  read(file: string): ReturnType<typeof fileSystemHost.readFile> {
    this.#watcher.add([file]);
    return fileSystemHost.readFile(file);
  }

  /** Looks at a file at once, as when the editor has saved it. */
  check(file: string): void {
    for (const each of [file, path.posix.dirname(file)]) this.#watcher.check(each);
  }

  close(): void {
    this.#watcher.close();
  }

  #scan(): Listing {
    const root = this.#root;
    const { roles, examined } = surveyProject(root);
    this.#folders = new Set(examined.filter((file) => !roles.has(file) || isFolder(file)).map(withSlashes));
    this.#watcher.add(examined.map(withSlashes));
    const dataFiles = findPaths(root, DATA_FILES, { ignore: ['**/node_modules', '**/.*/**'] });
    return {
      roles: new Map([...roles].map(([file, role]) => [withSlashes(file), role])),
      dataFiles: dataFiles.map((name) => path.posix.join(root, name)),
      testFiles: findTestFiles(path.join(root, 'test')).map(withSlashes),
    };
  }
}
