import { BUILTIN } from '../source/source.ts';
import type { PackageId } from '../symbols/symbol.ts';
import { getOrCreate } from '../util/collections.ts';
import { directoryOf, pathBelow, relativePath, resolvePath, withoutExtension } from '../util/paths.ts';
import { BUILTIN_FOLDER, EXTRAS_FOLDER, type FileCache, type FileVersion } from './files.ts';
import type { Host } from './host.ts';

/** In order of precedence. The reference's build leaves a generated `.xml` beside a data file, and cannot read `.xlsx`. */
export const EXTENSIONS = ['.dat', '.typelist', '.csvm', '.csvi', '.csv', '.xml', '.xlsx'] as const;

const CORE = 'rater/core';
const EXTRAS = 'tame';
const DEPENDENCIES = '/node_modules/';

/** Where packages are, and what they are called. */
export class Layout {
  readonly root: string;
  /** The folder of the standard library. */
  readonly core: string;
  /** Whether the project has a `rater/core` of its own, used or not. */
  readonly hasOwnCore: boolean;
  /** The files that have been identified, by their paths. */
  readonly filesByPath = new Map<string, string>();
  /** Every rebuild asks for the same thousands of paths, and a text that is kept is hashed only once. */
  readonly #filesByStem = new Map<string, readonly string[]>();
  readonly #ownCore: string;
  readonly #ownExtras: string;
  readonly #files: FileCache;
  readonly #host: Host;

  static async of(root: string, core: string | undefined, files: FileCache, host: Host): Promise<Layout> {
    const hasOwnCore = (await files.read(resolvePath(root, `${CORE}/base.xml`))) !== undefined;
    const chosen = core ?? (hasOwnCore ? CORE : 'builtin');
    return new Layout(root, chosen === 'builtin' ? BUILTIN_FOLDER : resolvePath(root, chosen), hasOwnCore, files, host);
  }

  constructor(root: string, core: string, hasOwnCore: boolean, files: FileCache, host: Host) {
    this.root = root;
    this.core = core;
    this.hasOwnCore = hasOwnCore;
    this.#ownCore = resolvePath(root, CORE);
    this.#ownExtras = resolvePath(root, EXTRAS);
    this.#files = files;
    this.#host = host;
  }

  /** What a path in an import stands for, without an extension. */
  stemOf(specifier: string, importer: string): string {
    return specifier.startsWith('/')
      ? resolvePath(this.root, `.${specifier}`)
      : resolvePath(directoryOf(importer), `./${specifier}`);
  }

  /** The files that a stem could mean, in order of precedence. */
  filesOf(stem: string): readonly string[] {
    return getOrCreate(this.#filesByStem, stem, withEachExtension);
  }

  /** The file of a package, by TAME's own rules. */
  async find(stem: string): Promise<FileVersion | undefined> {
    const inLibrary = pathBelow(this.#ownCore, stem);
    // A project may keep packages of its own in `rater/core` while it uses another library.
    const stems = inLibrary === undefined || this.core === this.#ownCore ? [stem] : [`${this.core}/${inLibrary}`, stem];
    const extra = pathBelow(this.#ownExtras, stem);
    if (extra !== undefined) stems.push(`${EXTRAS_FOLDER}/${extra}`);
    for (const candidate of stems) {
      for (const file of this.filesOf(candidate)) {
        const reading = this.#files.read(file);
        const version = reading instanceof Promise ? await reading : reading;
        if (version) return version;
      }
    }
    return undefined;
  }

  /** The file of a package, by the host's resolver. */
  async findElsewhere(specifier: string, importer: string): Promise<FileVersion | undefined> {
    for (const extension of this.#host.resolve && !importer.startsWith(BUILTIN) ? [...EXTENSIONS, ''] : []) {
      const file = await this.#host.resolve?.(specifier + extension, importer);
      const isPackage = file !== undefined && EXTENSIONS.some((known) => file.endsWith(known));
      const version = isPackage ? await this.#files.read(resolvePath(this.root, file)) : undefined;
      if (version) return version;
    }
    return undefined;
  }

  /** A package is named by its path from the root, and one from elsewhere as its npm package would import it. */
  async identify(file: string): Promise<PackageId> {
    const inLibrary = pathBelow(this.core, file);
    const inProject = pathBelow(this.root, file);
    const installed = (inProject === undefined ? file : `/${inProject}`).split(DEPENDENCIES);
    let path = inLibrary === undefined ? undefined : `${CORE}/${inLibrary}`;
    if (file.startsWith(EXTRAS_FOLDER)) path = EXTRAS + file.slice(EXTRAS_FOLDER.length);
    path ??= installed.length > 1 ? installed.at(-1) : inProject;
    path ??= (await this.#pathInLinkedPackage(file)) ?? relativePath(this.root, file);
    this.filesByPath.set(path, file);
    return { name: withoutExtension(path), path, file, isBuiltin: file.startsWith(BUILTIN), hashes: undefined };
  }

  isLibrary({ name, isBuiltin }: PackageId): boolean {
    return isBuiltin || name.startsWith(`${CORE}/`);
  }

  /** A linked or workspace package is found at its real path, which has no `node_modules` in it. */
  async #pathInLinkedPackage(file: string): Promise<string | undefined> {
    for (
      let folder = directoryOf(file);
      folder.includes('/') && !pathBelow(folder, this.root);
      folder = directoryOf(folder)
    ) {
      const name = nameInManifest(await this.#files.read(`${folder}/package.json`));
      if (name) return `${name}/${pathBelow(folder, file)}`;
      if (folder === '/') break;
    }
    return undefined;
  }
}

function withEachExtension(stem: string): string[] {
  return EXTENSIONS.map((extension) => stem + extension);
}

function nameInManifest(manifest: FileVersion | undefined): string | undefined {
  if (!manifest) return undefined;
  try {
    const { name } = JSON.parse(
      typeof manifest.content === 'string' ? manifest.content : new TextDecoder().decode(manifest.content),
    );
    return typeof name === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
}
