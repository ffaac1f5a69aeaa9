import type { PackageId, Program, Sym, Unit } from '@tame/compiler';
import type { Ref } from './model.ts';

const SHOWN: readonly Sym['type'][] = ['param', 'const', 'type', 'rate', 'class', 'func'];

/** Numbers the linked definitions. A class and its value count as one. */
export class Register {
  readonly program: Program;
  readonly units: readonly Unit[];
  readonly #refs = new Map<string, Ref>();
  readonly #packages: ReadonlyMap<string, number>;

  constructor(program: Program, packages: readonly PackageId[]) {
    this.program = program;
    this.units = program.units.flatMap((unit) => {
      if (!SHOWN.includes(unit.symbol.type)) return [];
      // A rate computes its generators whether or not anything links them.
      const generators = unit.definition?.kind === 'rate' ? unit.definition.generators : [];
      return [...generators.flatMap(({ key }) => program.find(key) ?? []), unit];
    });
    for (const [ref, { symbol, definition }] of this.units.entries()) {
      this.#refs.set(symbol.key, ref);
      if (definition?.kind === 'class') this.#refs.set(definition.value.key, ref);
    }
    this.#packages = new Map(packages.map(({ file }, position) => [file, position]));
  }

  /** What a key stands for, if it is linked. An extern stands for its definition. */
  find(key: string): Ref | undefined {
    return this.#refs.get(this.program.find(key)?.symbol.key ?? key);
  }

  /** The definition of a symbol that linked code names, and that is therefore linked. */
  refOf({ key }: Pick<Sym, 'key'>): Ref {
    const ref = this.find(key);
    if (ref === undefined) throw new Error(`"${key}" is used but not linked.`);
    return ref;
  }

  packageOf({ owner }: Sym): number {
    return this.#packages.get(owner.file) ?? 0;
  }
}
