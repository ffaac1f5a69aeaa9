import { analyse, type Surroundings } from '../asg/analyse.ts';
import { analyseMap, analyseWorksheet } from '../asg/maps/analyse.ts';
import { type Analysed, type PackageObject, unreadObject, type Written } from '../asg/object.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import { Sink } from '../diagnostics/sink.ts';
import { expand } from '../expand/expand.ts';
import type { LoadedPackage } from '../link/program.ts';
import { Node } from '../nir/node.ts';
import type { TableFile } from '../nir/sheet.ts';
import { Imports, NameIndex } from '../symbols/imports.ts';
import { type PackageInterface, sameInterface } from '../symbols/interface.ts';
import type { Sym } from '../symbols/symbol.ts';
import type { Caches } from '../util/caches.ts';
import { getOrCreate } from '../util/collections.ts';
import { sameList } from '../util/same.ts';
import { atValue } from '../xir/element.ts';
import type { Vertex } from './graph.ts';
import { reportGrids } from './tables.ts';

/** An object, and what it was made from. */
interface Compiled {
  readonly object: PackageObject;
  readonly inputs: readonly unknown[];
  /** The tables that its column types are made from, by their file. */
  readonly tables: ReadonlyMap<string, TableFile | undefined>;
}

/** Compiles packages, each again only if its file or the interface of an import has changed. */
export class ObjectCache {
  readonly #compiled = new Map<string, Compiled>();
  readonly #index = new NameIndex();
  readonly #caches: Caches;

  constructor(caches: Caches) {
    this.#caches = caches;
  }

  /** Compiles a graph that is in build order, and reports the problems of each package. */
  compileAll(vertices: readonly Vertex[], sink: Sink, asImport: boolean): LoadedPackage[] {
    const loaded = new Map<Vertex, LoadedPackage>();
    const loadedAt = (vertex: Vertex): LoadedPackage => loaded.get(vertex) as LoadedPackage;
    for (const vertex of vertices) {
      const imports = vertex.imports.map(({ target }) => loadedAt(target));
      const interfaces = imports.map(({ object }) => object.interface);
      for (const [i, { reference }] of vertex.imports.entries()) {
        if (interfaces[i]?.isProgram)
          sink.report(linking.importOfProgram(reference.specifier), atValue(reference.element, reference.attribute));
      }
      const object = this.#objectOf(vertex, interfaces);
      for (const problem of vertex.parsed.problems) sink.add(problem);
      for (const problem of object.problems) sink.add(problem);
      loaded.set(vertex, { object, imports, subject: vertex.subject && loadedAt(vertex.subject.target) });
    }
    const packages = [...loaded.values()];
    reportGrids(
      vertices,
      packages.map(({ object }) => object),
      sink,
      asImport,
    );
    return packages;
  }

  #objectOf(vertex: Vertex, interfaces: readonly PackageInterface[]): PackageObject {
    const { parsed } = vertex;
    const exports = interfaces.filter((_, i) => vertex.imports[i]?.reference.isExported);
    const inputs = [parsed, vertex.uiFields, ...interfaces, null, ...exports];
    const previous = this.#compiled.get(parsed.id.file);
    if (previous && sameList(previous.inputs, inputs) && this.#hasSameTables(previous)) return previous.object;

    const tables = new Map<string, TableFile | undefined>();
    const cellsOf = ({ owner }: Sym): TableFile | undefined =>
      getOrCreate(tables, owner.file, (file) => this.#tableIn(file));

    const analysed = compilePackage(vertex, {
      id: parsed.id,
      imports: new Imports(interfaces, this.#index, cellsOf),
      exports,
      caches: this.#caches,
      sink: new Sink(),
    });
    const earlier = previous?.object.interface;
    const exposed = earlier && sameInterface(earlier, analysed.interface) ? earlier : analysed.interface;
    if (exposed !== earlier) this.#index.add(exposed);
    const object: PackageObject = Object.assign(analysed, { interface: exposed, written: writtenOf(vertex) });
    this.#compiled.set(parsed.id.file, { object, inputs, tables });
    return object;
  }

  #hasSameTables({ tables }: Compiled): boolean {
    return tables.size === 0 || [...tables].every(([file, table]) => this.#tableIn(file) === table);
  }

  #tableIn(file: string): TableFile | undefined {
    const root = this.#compiled.get(file)?.object.written.root;
    return root instanceof Node ? root.detail?.table : undefined;
  }
}

function writtenOf({ parsed: { content, imports: references }, imports, subject }: Vertex): Written {
  const targets = new Map(
    [...imports, ...(subject ? [subject] : [])].map(({ reference, target }) => [reference, target.parsed.id]),
  );
  const all = content.kind === 'worksheet' && content.subject ? [content.subject] : references;
  const found = all.map((reference) => ({ reference, id: targets.get(reference) }));
  return content.kind === 'unread'
    ? { source: content.source, root: undefined, imports: found }
    : { source: content.root.source, root: content.root, imports: found };
}

/** The pipeline for one package, from its parsed file to its object. */
function compilePackage({ parsed, uiFields }: Vertex, surroundings: Surroundings): Analysed {
  const { content } = parsed;
  const { id, imports, caches, sink } = surroundings;
  switch (content.kind) {
    case 'package': {
      const expanded = expand(content.root, id, imports, caches, sink);
      return expanded ? analyse(expanded, surroundings) : unreadObject(id, content.root.source.text, sink.problems);
    }
    case 'map':
      return analyseMap(
        content.root,
        content.root.name === 'return-map' ? { type: 'retmap' } : { type: 'map', knownFields: uiFields },
        surroundings,
      );
    case 'worksheet':
      return analyseWorksheet(content.root, surroundings);
    case 'unread':
      return unreadObject(id, content.source.text, []);
  }
}
