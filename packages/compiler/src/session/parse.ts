import { checkEdgeGrammar, isMapRoot, isWorksheetRoot, ruleName } from '../asg/maps/grammar.ts';
import { fieldsOfUi } from '../asg/maps/ui.ts';
import type { Reference } from '../asg/object.ts';
import { readDataFile } from '../data/index.ts';
import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import { type Problem, Sink } from '../diagnostics/sink.ts';
import { childrenOfKind, isOn, type Node } from '../nir/node.ts';
import { isPackageRoot, normalize } from '../nir/normalize.ts';
import { Source, withLineFeeds } from '../source/source.ts';
import type { PackageId } from '../symbols/symbol.ts';
import { attribute, childElements, type Element, NAMESPACE, type Tagged } from '../xir/element.ts';
import { readXml } from '../xir/parse.ts';
import type { FileVersion } from './files.ts';

export type Content =
  | { readonly kind: 'package'; readonly root: Node }
  | { readonly kind: 'map'; readonly root: Element; readonly ui: Reference | undefined }
  | { readonly kind: 'worksheet'; readonly root: Element; readonly subject: Reference | undefined }
  | { readonly kind: 'unread'; readonly source: Source };

/** All that follows from one file alone. */
export interface ParsedFile {
  readonly id: PackageId;
  readonly content: Content;
  readonly imports: readonly Reference[];
  readonly problems: readonly Problem[];
}

export function parseFile(version: FileVersion, id: PackageId, isLibrary: boolean): ParsedFile {
  const sink = new Sink();
  const content = contentOf(version, id, isLibrary, sink);
  return { id, content, imports: importsOf(content), problems: sink.problems };
}

/** The fields of a UI program, if the file is one. */
export function parseUi(
  version: FileVersion,
  { path }: PackageId,
): { fields: Set<string> | undefined; problems: Problem[] } {
  const sink = new Sink();
  const root = readRoot(version, path, false, sink).root;
  return { fields: root && fieldsOfUi(root), problems: sink.problems };
}

function readRoot(
  { file, content }: FileVersion,
  path: string,
  isLibrary: boolean,
  sink: Sink,
): ReturnType<typeof readXml> {
  return readXml(
    {
      file,
      path,
      isLibrary,
      content: typeof content === 'string' ? withLineFeeds(content.replace(/^\uFEFF/, '')) : content,
    },
    sink,
  );
}

function contentOf(version: FileVersion, { path }: PackageId, isLibrary: boolean, sink: Sink): Content {
  const { file, content, failure } = version;
  if (failure !== undefined) {
    const source = new Source(file, path, '');
    sink.report(linking.unreadable(path, failure), { source, start: 0, end: 0 });
    return { kind: 'unread', source };
  }
  if (/\.(dat|typelist|csv[mi]?|xlsx)$/.test(file)) {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    return { kind: 'package', root: readDataFile({ file, path, bytes, isLibrary }, sink) };
  }

  const { source, root } = readRoot(version, path, isLibrary, sink);
  if (root && isPackageRoot(root)) return { kind: 'package', root: normalize(root, sink) };
  if (root && isMapRoot(root))
    return { kind: 'map', root: checkEdgeGrammar(root, sink), ui: reference(root, 'src')[0] };
  if (root && isWorksheetRoot(root))
    return { kind: 'worksheet', root: checkEdgeGrammar(root, sink), subject: reference(root, 'package')[0] };
  if (root?.namespace === NAMESPACE.c1Map) sink.report(grammar.c1Map(root.tag), root);
  else if (root) sink.report(grammar.wrongRoot(root.tag, root.namespace, NAMESPACE.rater), root);
  return { kind: 'unread', source };
}

function reference(element: Tagged, name: string, isExported = false): Reference[] {
  const specifier = attribute(element, name);
  return specifier === undefined ? [] : [{ specifier, element, attribute: name, isExported }];
}

function importsOf(content: Content): Reference[] {
  const asImport = (element: Tagged): Reference[] => reference(element, 'package', isOn(element, 'export'));
  if (content.kind === 'package') return childrenOfKind(content.root, 'import').flatMap(asImport);
  if (content.kind !== 'map') return [];
  return childElements(content.root).flatMap((element) => {
    if (ruleName(element) === 'import') return reference(element, 'path', true);
    return ruleName(element) === 'lv:import' ? asImport(element) : [];
  });
}
