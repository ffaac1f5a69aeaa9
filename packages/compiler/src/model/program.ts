import type { Unit } from '../asg/definition.ts';
import type { Program } from '../link/program.ts';
import type { BoundLookup } from '../link/tables/bound.ts';
import { locate, placeInProject, type Range } from '../source/source.ts';
import { CLASS_PREFIX, type Sym, type SymbolType, YIELD } from '../symbols/symbol.ts';
import { getOrCreate, memoize, once } from '../util/collections.ts';
import { attributeEntries, type Tagged } from '../xir/element.ts';
import { groupOf } from './criteria.ts';
import { Model, viewOf } from './model.ts';
import type { Package } from './package.ts';
import { type WrittenTable, writtenTablesOf } from './rows.ts';
import { type Surroundings, TermWriter } from './term-writer.ts';
import type { Case, Condition, Key, Resolved, Term } from './terms.ts';
import type { Definition, Id } from './view.ts';

const LISTED: readonly SymbolType[] = ['param', 'const', 'type', 'rate', 'class', 'func', 'retmap'];

/** Where the project's own source has a part of a calculation. */
export interface Origin {
  /** What lies wholly in the built-in library has none. */
  readonly range?: Range;
  /** If the library wrote it: the application in the project that it is a part of. All its parts get the same object. */
  readonly application?: { readonly tag: string; readonly attributes: readonly (readonly [string, string])[] };
}

const describeApplication = memoize((node: Tagged) => ({ tag: node.tag, attributes: attributeEntries(node) }));

export const viewOfProgram = memoize((program: Program) => new ProgramView(program));

/** The view of a linked program: what its definitions compute, and which of them the rater has. */
export class ProgramView {
  readonly model: Model;
  readonly entry: Package;
  /** In order of evaluation. A class stands for its value too, and a rate's generators come just before it. */
  readonly linked: ReadonlySet<Id>;
  /** The rate of the `yield`, if it is linked. */
  readonly premium: Id | undefined;
  readonly #program: Program;
  readonly #resolved = new Map<Id, Resolved | undefined>();
  readonly #surroundings: Surroundings = {
    idOf: (key) => this.#canonical(key),
    columnsOf: (table) => {
      const definition = this.find(table);
      return definition?.kind === 'table' ? definition.columns : [];
    },
    boundOf: ({ shape }) => this.#program.tables.lookups.get(shape.id) as BoundLookup,
    nodes: new Map(),
  };

  constructor(program: Program) {
    this.#program = program;
    this.model = new Model(program.packages.map(viewOf));
    this.entry = this.model.packageAt(program.entry.path) as Package;
    this.linked = new Set(
      program.units.flatMap(({ symbol, definition }) => {
        const generators = definition?.kind === 'rate' ? definition.generators : [];
        return LISTED.includes(symbol.type) ? [...generators, symbol].map(({ key }) => key) : [];
      }),
    );
    this.premium = this.linked.has(YIELD) ? YIELD : undefined;
  }

  /** A definition, linked or not. The id of a class's value gives the class. */
  find(id: Id): Resolved | undefined {
    return getOrCreate(this.#resolved, this.#canonical(id), (key) => {
      const unit = this.#program.find(key);
      const definition = unit && this.model.packageAt(unit.symbol.owner.path)?.find(key);
      return definition && this.#resolve(definition, unit);
    });
  }

  readonly bodyOf = (id: Id): Term | undefined => {
    const definition = this.find(id);
    return definition && 'body' in definition ? definition.body : undefined;
  };

  /** The rows of the tables that the rater has, by the `rows` of the terms that read them. */
  readonly writtenTables: () => ReadonlyMap<string, WrittenTable> = once(() =>
    writtenTablesOf(this.#program, this.#surroundings.columnsOf),
  );

  /** Of a part of what `find` gave. */
  originOf(part: Resolved | Term | Case | Condition | Key): Origin {
    const node = this.#surroundings.nodes.get(part);
    if (!node) return {};
    const place = placeInProject(node) as Tagged;
    const application = node.source.isLibrary && node.origin ? describeApplication(place) : undefined;
    return { range: place.source.isBuiltin ? undefined : locate(place), application };
  }

  /** An extern stands for its definition. */
  #canonical(id: Id): Id {
    const unit = this.#program.find(id);
    return (unit?.symbol.type === 'cgen' ? unit.dependencies[0] : unit?.symbol.key) ?? id;
  }

  #resolve(definition: Definition, { symbol, definition: analysed, dependencies }: Unit): Resolved {
    const writer = new TermWriter(symbol.owner, this.#surroundings);
    const useAll = (symbols: readonly Sym[]): Id[] => symbols.map((each) => writer.use(each));
    const contents = (): object => {
      switch (analysed?.kind) {
        case 'rate': {
          const [classes, excluded] = [useAll(analysed.classes), useAll(analysed.excluded)];
          return {
            classes,
            excluded,
            isGentle: analysed.isGentle || undefined,
            body: analysed.body && writer.term(analysed.body),
          };
        }
        case 'class': {
          const name = this.#program.nameOf(symbol).slice(CLASS_PREFIX.length);
          return { name, valueName: this.#program.nameOf(analysed.value), criteria: groupOf(analysed.body, writer) };
        }
        case 'func':
          for (const param of analysed.params) writer.nameOf(param);
          return { body: writer.term(analysed.body) };
        default: {
          // Nearly every param has one of the library's types, and a type is not said to use its items.
          const named = dependencies.flatMap((key) => this.#program.find(key)?.symbol ?? []);
          useAll(
            named.filter((each) =>
              each.type === 'type' ? !placeInProject(each.node).source.isLibrary : symbol.type !== 'type',
            ),
          );
          return analysed?.kind === 'type' ? { words: analysed.enum?.items } : {};
        }
      }
    };
    const resolved = { ...definition, ...contents(), uses: [...writer.uses] } as Resolved;
    this.#surroundings.nodes.set(resolved, symbol.node);
    return resolved;
  }
}
