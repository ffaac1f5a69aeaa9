import { isEligibility } from '../asg/classes/eligibility.ts';
import type { PackageObject } from '../asg/object.ts';
import { tableFileOf } from '../data/index.ts';
import { Sink } from '../diagnostics/sink.ts';
import type { TableFile } from '../nir/sheet.ts';
import { locate, type Position } from '../source/source.ts';
import { CLASS_PREFIX, type Sym } from '../symbols/symbol.ts';
import { matrixNameOf } from '../symbols/tables.ts';
import { symbolName } from '../symbols/unknown.ts';
import { once } from '../util/collections.ts';
import { atValue } from '../xir/element.ts';
import { readXml } from '../xir/parse.ts';
import { describeColumn } from './columns.ts';
import { definitionsOf, wording } from './definitions.ts';
import { expansionAt } from './expansion.ts';
import { outlineOf } from './outline.ts';
import type { Tag } from './sketch.ts';
import { type Slot, slotOf } from './slots.ts';
import { structureOf } from './structure.ts';
import { mentionsIn } from './uses.ts';
import type { Block, Definition, Id, Import, Target, Use } from './view.ts';

/** The view of one compiled package. Each part is worked out when it is first asked for. */
export class Package {
  /** The path from the root without an extension. */
  readonly name: string;
  /** The same with its extension, as ranges have it. */
  readonly path: string;
  /** Where the host found it. The built-in library has no files. */
  readonly file: string | undefined;
  /** What ranges count in. */
  readonly text: string;
  readonly title: string | undefined;
  readonly isLibrary: boolean;
  readonly isProgram: boolean;
  /** Not so if it is malformed, and then it defines and uses nothing. */
  readonly isReadable: boolean;
  readonly #object: PackageObject;

  constructor(object: PackageObject) {
    const { id, expanded, written } = object;
    this.name = id.name;
    this.path = id.path;
    this.file = id.isBuiltin ? undefined : id.file;
    this.text = written.source.text;
    this.title = expanded && (wording(expanded, 'title') ?? wording(expanded, 'desc'));
    this.isLibrary = written.source.isLibrary;
    this.isProgram = object.interface.isProgram;
    this.isReadable = written.root !== undefined;
    this.#object = object;
  }

  /** In document order, without locals and params. */
  readonly definitions: () => readonly Definition[] = once(() => definitionsOf(this.#object));

  /** Its params alone, which is far less work. */
  params(): Definition[] {
    return definitionsOf({
      ...this.#object,
      units: this.#object.units.filter(({ symbol }) => symbol.type === 'param'),
    });
  }

  /** Its locals, and the params of its functions and templates. */
  readonly locals: () => readonly Definition[] = once(() => [...this.#mentions().locals.values()]);

  /** What it writes, and what it gets from applying the project's templates, whose ranges may be in other files. */
  readonly uses: () => readonly Use[] = once(() => [...this.#mentions().uses.values()]);

  readonly imports: () => readonly Import[] = once(() =>
    this.#object.written.imports.map(({ reference: { specifier, element, attribute }, id }) => ({
      specifier,
      range: locate(atValue(element, attribute)),
      package: id?.path,
    })),
  );

  readonly outline: () => readonly Block[] = once(() => {
    const madeUp = new Set(this.#object.units.flatMap(({ symbol }) => (isEligibility(symbol) ? symbol.key : [])));
    const written = this.definitions().filter(({ id }) => !madeUp.has(id));
    return outlineOf(this.#object.written.source, this.#reread(), written);
  });

  /** One of its definitions or locals. */
  find(id: Id): Definition | undefined {
    return (
      this.#byId().get(id) ??
      describeColumn(id, this.#table(), this.path) ??
      (id.startsWith(':') && !id.startsWith(CLASS_PREFIX) ? this.#mentions().locals.get(id) : undefined)
    );
  }

  /** All that it can name, other than locals. */
  visible(): Target[] {
    const symbols = [...this.#object.visible.all()].filter(({ type }) => type !== 'lparam');
    return symbols.map(targetOf);
  }

  /** What a name of some kind would mean here, if it is no local. */
  resolve(slot: Slot, name: string): Target | undefined {
    const key = slot === 'table' ? matrixNameOf(name) : symbolName(slot === 'class' ? slot : 'value', name);
    const symbol = this.#object.visible.find(key);
    return symbol && targetOf(symbol);
  }

  /** What an attribute would hold, if the tag stood in this package. */
  slotOf(tag: Tag, attribute: string): Slot | undefined {
    return slotOf(tag, attribute, this.#object.visible);
  }

  /** Of a workbook: its tabs. */
  sheets(): readonly string[] {
    return this.#table()?.sheetNames ?? [];
  }

  /** Of a table's file: the headings that a lookup can name. Those that are `known` find the header under titles. */
  headings(known: readonly string[], sheet?: string): string[] {
    const header = this.#table()?.sheet(known, sheet)?.header ?? [];
    return header.map(({ text }) => text).filter(Boolean);
  }

  /** Differs if what it expands to differs in more than names. */
  structure(): string {
    return this.#object.expanded ? structureOf(this.#object.expanded) : '';
  }

  /** What the innermost application around a position has become, as XML. */
  expansionAt(position: Position): string | undefined {
    const { expanded, written } = this.#object;
    const root = this.#reread();
    return root && expanded && expansionAt(written.source.offset(position), root, expanded);
  }

  readonly #mentions = once(() => mentionsIn(this.#object));
  readonly #byId = once(() => {
    const all = this.definitions().flatMap((found) => ('params' in found ? [found, ...found.params] : found));
    return new Map(all.map((definition) => [definition.id, definition]));
  });

  #table(): TableFile | undefined {
    const { expanded } = this.#object;
    return expanded && tableFileOf({ node: expanded });
  }

  /** The compiler's trees keep neither prose nor the ends of elements. */
  #reread(): ReturnType<typeof readXml>['root'] {
    const { file, path, text, isLibrary } = this.#object.written.source;
    return path.endsWith('.xml') ? readXml({ file, path, content: text, isLibrary }, new Sink()).root : undefined;
  }
}

function targetOf({ key, owner, isExtern }: Sym): Target {
  return { id: key, package: isExtern ? undefined : owner.path };
}
