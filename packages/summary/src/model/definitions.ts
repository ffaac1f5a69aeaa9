import { attribute, CMATCH, dimensionOf, GUIDED_FLAG, type Rate, type Sym, type Unit } from '@tame/compiler';
import { criteriaOf } from './criteria.ts';
import type { Body, Definition, RateBody, Ref } from './model.ts';
import type { Register } from './register.ts';
import { TableColumns } from './tables.ts';
import { TermWriter } from './terms.ts';
import { isHelper, placeInPackage, wording } from './written.ts';

/** Elements of the language that are templates only by how the library defines them. */
const BUILT_IN_TAGS = ['rate-each', 'yield'];

/** Describes the linked definitions. */
export class DefinitionWriter {
  readonly #register: Register;
  readonly #columns: TableColumns;
  readonly #typesOfItems = new Map<string, Ref>();

  constructor(register: Register) {
    this.#register = register;
    this.#columns = new TableColumns(register.program.packages);
    // An enum is evaluated before any union that holds it.
    for (const [ref, { symbol }] of register.units.entries()) {
      for (const { name } of symbol.items ?? []) if (!this.#typesOfItems.has(name)) this.#typesOfItems.set(name, ref);
    }
  }

  isHelper(unit: Unit): boolean {
    return isHelper(unit) || this.#columns.describesColumn(unit.symbol);
  }

  definition(unit: Unit): Definition {
    const { symbol } = unit;
    const terms = new TermWriter(this.#register, symbol.type === 'rate' ? symbol.owner : undefined);
    const body = this.#body(unit, terms);
    const place = placeInPackage(symbol);
    const name = this.#register.program.nameOf(symbol);
    return {
      name: symbol.type === 'class' ? name.slice(symbol.name.length - symbol.bareName.length) : name,
      desc: descriptionOf(symbol),
      sym: wording(symbol.node, 'sym'),
      dim: dimensionOf(symbol),
      package: this.#register.packageOf(symbol),
      line: place.source.position(place.start).line,
      template: symbol.node.origin && !BUILT_IN_TAGS.includes(place.tag) ? place.tag : undefined,
      isHelper: this.isHelper(unit) || undefined,
      uses: [...terms.uses],
      ...body,
    };
  }

  #body({ symbol, definition, dependencies }: Unit, terms: TermWriter): Body {
    const register = this.#register;
    switch (definition?.kind) {
      case 'param':
        return {
          kind: 'param',
          type: this.#typeOf(definition.type, terms),
          default: definition.hasDefault ? String(definition.default) : undefined,
        };
      case 'const': {
        if (symbol.dim === 2) return { kind: 'table', columns: this.#columns.namesOf(symbol) };
        const parent = this.#typesOfItems.get(symbol.name);
        return parent === undefined ? { kind: 'constant' } : { kind: 'item', parent };
      }
      case 'type':
        return {
          kind: 'type',
          items: (symbol.items ?? []).flatMap(({ name }) => register.find(name) ?? []),
          members: dependencies.flatMap((key) => {
            const member = register.program.find(key)?.symbol;
            return member?.type === 'type' ? terms.use(member) : [];
          }),
        };
      case 'class':
        return {
          kind: 'class',
          yields: register.program.nameOf(definition.value),
          criteria: criteriaOf(definition.body, terms),
          terminates: definition.terminates || undefined,
          isAssertion: (definition.terminates && symbol.node.source.isLibrary) || undefined,
        };
      case 'func':
        return {
          kind: 'function',
          params: definition.params
            .filter(({ name }) => name !== GUIDED_FLAG)
            .map((param) => ({ name: terms.nameOf(param), desc: wording(param.node, 'desc'), dim: param.dim })),
          body: terms.term(definition.body),
        };
      case 'rate':
        return this.#rate(definition, terms);
      default:
        return { kind: 'generator', parent: register.refOf({ key: symbol.parent ?? '' }) };
    }
  }

  /** Nearly every param has one of the library's types, which tell a reader nothing as dependencies. */
  #typeOf(type: Sym | undefined, terms: TermWriter): Ref | undefined {
    const ref = type && this.#register.find(type.key);
    if (type && ref !== undefined && !type.node.source.isLibrary) terms.use(type);
    return ref;
  }

  #rate({ symbol, classes, excluded, isGentle, body, generators }: Rate, terms: TermWriter): RateBody {
    const alias = generators.find(({ name }) => symbol.name === `_${name}`);
    return {
      kind: 'rate',
      classes: classes.map((predicate) => terms.use(predicate)),
      excluded: excluded.map((predicate) => terms.use(predicate)),
      isGentle: isGentle || undefined,
      body: body && terms.term(body),
      generators: generators.map((generator) => this.#register.refOf(generator)),
      alias: alias && this.#register.refOf(alias),
    };
  }
}

/** `rate-each` gives every generator the same description. */
function descriptionOf({ type, node }: Sym): string | undefined {
  const isOfRateEach = type === 'gen' && attribute(node, 'of') === CMATCH && node.origin?.tag === 'rate-each';
  return isOfRateEach ? undefined : wording(node, 'desc');
}
