import type { Reference } from '../asg/object.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import { maps } from '../diagnostics/catalogue/maps.ts';
import type { Problem, Sink } from '../diagnostics/sink.ts';
import { getOrCreate } from '../util/collections.ts';
import { circles, postOrder } from '../util/graph.ts';
import { atValue } from '../xir/element.ts';
import type { FileCache, FileVersion } from './files.ts';
import { reportHidden } from './hidden.ts';
import type { Layout } from './layout.ts';
import { type ParsedFile, parseFile, parseUi } from './parse.ts';
import { Spellings } from './spellings.ts';

export interface Edge {
  readonly reference: Reference;
  readonly target: Vertex;
}

/** A file of the import graph. */
export interface Vertex {
  readonly parsed: ParsedFile;
  imports: Edge[];
  /** The package that a worksheet displays. */
  subject: Edge | undefined;
  /** The fields of an input map's UI. */
  uiFields: ReadonlySet<string> | undefined;
}

/** The report of an import that names no package. */
export type ExplainMissing = (reference: Reference, importer: string) => Promise<Problem>;

/** Reads the files that an entry reaches. It keeps what it has parsed for as long as a file stays the same. */
export class GraphLoader {
  readonly layout: Layout;
  readonly #files: FileCache;
  readonly #explainMissing: ExplainMissing;
  readonly #parsed = new WeakMap<FileVersion, ParsedFile>();
  readonly #uis = new WeakMap<FileVersion, ReturnType<typeof parseUi>>();
  readonly #stems = new WeakMap<Reference, string>();

  constructor(layout: Layout, files: FileCache, explainMissing: ExplainMissing) {
    this.layout = layout;
    this.#files = files;
    this.#explainMissing = explainMissing;
  }

  /** The graph without circles, each file after those that it names. The entry is the last. */
  async load(entry: FileVersion, sink: Sink): Promise<Vertex[]> {
    const vertices = new Map<string, Vertex>();
    const byStem = new Map<string, Vertex>();
    const spellings = new Spellings(this.#files);
    const importsNeighbours = (file: string): boolean =>
      vertices.get(file)?.parsed.imports.some(({ specifier }) => !specifier.startsWith('/')) ?? false;
    const vertexOf = async (found: FileVersion): Promise<Vertex> => {
      const version = await spellings.first(found, importsNeighbours);
      const parsed = vertices.get(version.file)?.parsed ?? (await this.#parse(version));
      return getOrCreate(vertices, version.file, () => ({
        parsed,
        imports: [],
        subject: undefined,
        uiFields: undefined,
      }));
    };
    const follow = async (reference: Reference, stem: string, importer: string): Promise<Vertex | undefined> => {
      const own = await this.layout.find(stem);
      const version = own ?? (await this.layout.findElsewhere(reference.specifier, importer));
      const target = version && (await vertexOf(version));
      if (version) await reportHidden(version.file, reference, this.layout, this.#files, sink);
      if (own && target) byStem.set(stem, target);
      if (!target) sink.add(await this.#explainMissing(reference, importer));
      return target;
    };

    const root = await vertexOf(entry);
    for (const vertex of vertices.values()) {
      const { id, imports, content } = vertex.parsed;
      const subject = content.kind === 'worksheet' ? content.subject : undefined;
      for (const reference of subject ? [subject] : imports) {
        const stem = getOrCreate(this.#stems, reference, () => this.layout.stemOf(reference.specifier, id.file));
        const target = byStem.get(stem) ?? (await follow(reference, stem, id.file));
        if (target && subject) vertex.subject = { reference, target };
        else if (target) vertex.imports.push({ reference, target });
      }
      if (content.kind === 'map' && content.ui) vertex.uiFields = await this.#readUi(content.ui, id.file, sink);
    }
    return inBuildOrder(root, sink);
  }

  async #parse(version: FileVersion): Promise<ParsedFile> {
    const id = await this.layout.identify(version.file);
    const known = this.#parsed.get(version);
    if (known?.id.path === id.path) return known;
    const parsed = parseFile(version, id, this.layout.isLibrary(id));
    this.#parsed.set(version, parsed);
    return parsed;
  }

  async #readUi(
    { specifier, element, attribute }: Reference,
    importer: string,
    sink: Sink,
  ): Promise<Set<string> | undefined> {
    const version = await this.#files.read(`${this.layout.stemOf(specifier, importer)}.xml`);
    const id = version && (await this.layout.identify(version.file));
    const ui = id && getOrCreate(this.#uis, version, () => parseUi(version, id));
    for (const problem of ui?.problems ?? []) sink.add(problem);
    if (!ui?.fields) sink.report(ui ? maps.notUi(specifier) : maps.missingUi(specifier), atValue(element, attribute));
    return ui?.fields;
  }
}

function edgesOf({ imports, subject }: Vertex): Edge[] {
  return subject ? [subject] : imports;
}

/** Reports circles of imports and cuts them, so that the packages on them can still be checked. */
function inBuildOrder(root: Vertex, sink: Sink): Vertex[] {
  const targetsOf = (vertex: Vertex): Vertex[] => edgesOf(vertex).map(({ target }) => target);
  const backEdges: [from: Vertex, to: Vertex][] = [];
  const order = postOrder([root], targetsOf, (from, to) => backEdges.push([from, to]));

  for (const circle of backEdges.length > 0 ? circles(order, targetsOf) : []) {
    const members = new Set(circle);
    const edges = circle.flatMap((vertex) => edgesOf(vertex).filter(({ target }) => members.has(target)));
    const [first, ...others] = edges
      .slice(0, 20)
      .map(({ reference }) => ({ place: atValue(reference.element, reference.attribute) }));
    if (first) sink.report(linking.importCircle(circle.map(({ parsed }) => parsed.id.name)), first.place, ...others);
  }
  for (const [from, to] of backEdges) {
    from.imports = from.imports.filter(({ target }) => target !== to);
    if (from.subject?.target === to) from.subject = undefined;
  }
  return order;
}
