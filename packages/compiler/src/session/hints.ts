// Help that depends on more than a package and its imports. It is worked out afresh, and only after an error.
import { EXTRAS, LIBRARY } from '@tame/stdlib';
import type { PackageObject, Reference } from '../asg/object.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import { hints } from '../diagnostics/catalogue/names.ts';
import { type Help, withHelp } from '../diagnostics/message.ts';
import type { Problem } from '../diagnostics/sink.ts';
import { closest } from '../diagnostics/suggest.ts';
import { decodeXml } from '../source/decode.ts';
import { CLASS_PREFIX } from '../symbols/symbol.ts';
import { directoryOf, pathBelow, relativePath, resolvePath, withoutExtension } from '../util/paths.ts';
import { atValue } from '../xir/element.ts';
import { BUILTIN_FOLDER, EXTRAS_FOLDER } from './files.ts';
import type { Host } from './host.ts';
import { EXTENSIONS, type Layout } from './layout.ts';

const MOST_FOLDERS = 1000;
const MOST_FILES = 2000;
const MOST_CANDIDATES = 8;

const isPackageFile = (name: string): boolean => EXTENSIONS.some((extension) => name.endsWith(extension));

export async function missingImport(
  { specifier, element, attribute }: Reference,
  importer: string,
  layout: Layout,
  host: Host,
): Promise<Problem> {
  const unread = await withOtherExtension(layout.stemOf(specifier, importer), host);
  if (unread) {
    const message = linking.unreadExtension(specifier, unread, isPackageFile(unread.toLowerCase()));
    return { message, place: atValue(element, attribute), notes: [] };
  }
  const root = await rootThatHas(specifier, importer, host);
  const message =
    root === undefined
      ? linking.missingPackage(
          specifier,
          await suggestPackage(specifier, layout.stemOf(specifier, importer), layout, host),
        )
      : linking.missingBelowRoot(specifier, relativePath(layout.root, root));
  return { message, place: atValue(element, attribute), notes: [], blamesRoot: root !== undefined };
}

/** A file of the right name whose extension is in capitals, or is that of another kind of table. */
async function withOtherExtension(stem: string, host: Host): Promise<string | undefined> {
  const name = stem.slice(stem.lastIndexOf('/') + 1);
  return ((await host.readDirectory?.(directoryOf(stem))) ?? []).find(
    (file) =>
      withoutExtension(file) === name && (isPackageFile(file.toLowerCase()) || /\.(xls[bm]?|ods|tsv)$/i.test(file)),
  );
}

/** The folder above the importer from which a path that starts with `/` would lead to a package. */
async function rootThatHas(specifier: string, importer: string, host: Host): Promise<string | undefined> {
  if (!specifier.startsWith('/') || specifier.startsWith('/rater/core/')) return undefined;
  for (
    let folder = directoryOf(importer);
    folder.lastIndexOf('/') >= 0 && folder !== '/';
    folder = directoryOf(folder)
  ) {
    const stem = resolvePath(folder, `.${specifier}`);
    if ((await packagesBeside(stem, host)).includes(stem.slice(stem.lastIndexOf('/') + 1))) return folder;
  }
  return undefined;
}

async function packagesBeside(stem: string, host: Host): Promise<string[]> {
  return ((await host.readDirectory?.(directoryOf(stem))) ?? []).filter(isPackageFile).map(withoutExtension);
}

/** The package that an import was probably meant to name. */
async function suggestPackage(
  specifier: string,
  stem: string,
  layout: Layout,
  host: Host,
): Promise<string | undefined> {
  if (isPackageFile(specifier)) return withoutExtension(specifier);
  const inLibrary = pathBelow(resolvePath(layout.root, 'rater/core'), stem);
  if (inLibrary !== undefined) {
    const names = [...LIBRARY.keys()];
    const similar = closest(inLibrary, names) ?? names.find((name) => name.endsWith(`/${inLibrary}`));
    return similar && `/rater/core/${similar}`;
  }
  const extra = closest(
    specifier,
    [...EXTRAS.keys()].map((name) => `/tame/${name}`),
  );
  if (extra) return extra;
  const siblings = await packagesBeside(stem, host);
  const start = specifier.lastIndexOf('/') + 1;
  const similar = closest(specifier.slice(start), siblings.sort());
  return similar && specifier.slice(0, start) + similar;
}

/**
 * Tells which package to import for each unknown name: one of the program's, one of the library's, or any under the
 * root. `compile` must use a session of its own, since nothing watches the files that are tried here.
 */
export async function withImportHints(
  problems: readonly Problem[],
  loaded: readonly PackageObject[],
  {
    layout,
    host,
    compile,
  }: { layout: Layout; host: Host; compile: (file: string) => Promise<readonly PackageObject[]> },
): Promise<readonly Problem[]> {
  if (problems.some(({ blamesRoot }) => blamesRoot))
    return problems.filter(({ wanted, message }) => wanted === undefined && message.severity === 'error');
  const wanted = new Set(problems.flatMap((problem) => problem.wanted ?? []));
  const helps = new Map<string, Help>();
  const search = (objects: readonly PackageObject[]): void => {
    for (const { id, units, interface: exported } of objects) {
      for (const { symbol } of units) {
        if (!wanted.delete(symbol.name)) continue;
        const help = exported.isProgram ? hints.inProgram(id.path) : hints.importIt(id.path, `/${id.name}`);
        helps.set(symbol.name, symbol.isLocal ? hints.isLocal(id.path) : help);
      }
    }
  };

  if (wanted.size > 0) search(loaded);
  for (const name of layout.core === BUILTIN_FOLDER ? LIBRARY.keys() : []) {
    if (wanted.size > 0) search(await compile(`${BUILTIN_FOLDER}/${name}.xml`));
  }
  for (const name of EXTRAS.keys()) if (wanted.size > 0) search(await compile(`${EXTRAS_FOLDER}/${name}.xml`));
  const known = new Set(loaded.map(({ id }) => id.file));
  for (const file of wanted.size > 0 ? await filesMentioning(wanted, known, layout, host) : []) {
    if (wanted.size > 0) search((await compile(file)).filter((object) => !object.interface.isProgram));
  }
  return problems.map((problem) => {
    const help = helps.get(problem.wanted ?? '');
    return help ? { ...problem, message: withHelp(problem.message, help) } : problem;
  });
}

async function filesMentioning(
  wanted: ReadonlySet<string>,
  known: ReadonlySet<string>,
  layout: Layout,
  host: Host,
): Promise<string[]> {
  const names = [...wanted].slice(0, 20).map((name) => name.replace(CLASS_PREFIX, ''));
  const candidates: string[] = [];
  for (const file of await packageFiles([layout.root, layout.core], host)) {
    if (known.has(file) || candidates.length === MOST_CANDIDATES) continue;
    if (file.endsWith('.xml')) {
      const text = await readText(file, host);
      if (names.some((name) => ['name', 'yields', 'generates', 'as'].some((key) => defines(text, key, name))))
        candidates.push(file);
    } else {
      const prefix = withoutExtension(file.slice(file.lastIndexOf('/') + 1)).replaceAll('-', '_');
      if (names.some((name) => name.toUpperCase().startsWith(prefix.toUpperCase()))) candidates.push(file);
    }
  }
  return candidates;
}

/** A guess from the text alone, which compiling the file then settles. */
function defines(text: string, key: string, name: string): boolean {
  const written = ` ${key}="${name}"`;
  for (let at = text.indexOf(written); at >= 0; at = text.indexOf(written, at + 1)) {
    if (key !== 'name' || !text.startsWith('<c:', text.lastIndexOf('<', at))) return true;
  }
  return false;
}

async function readText(file: string, host: Host): Promise<string> {
  try {
    const content = (await host.readFile(file)) ?? '';
    return typeof content === 'string' ? content : decodeXml(content).text;
  } catch {
    return '';
  }
}

async function packageFiles(roots: readonly string[], host: Host): Promise<string[]> {
  const folders = new Set(roots.filter((root) => root !== BUILTIN_FOLDER));
  const files: string[] = [];
  for (const folder of folders) {
    for (const name of [...((await host.readDirectory?.(folder)) ?? [])].sort()) {
      if (name.startsWith('.') || name === 'node_modules/') continue;
      if (name.endsWith('/') && folders.size < MOST_FOLDERS) folders.add(resolvePath(folder, `./${name}`));
      else if (isPackageFile(name) && files.length < MOST_FILES) files.push(resolvePath(folder, `./${name}`));
    }
  }
  return files;
}
