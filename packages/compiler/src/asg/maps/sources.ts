import { maps } from '../../diagnostics/catalogue/maps.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { isOn } from '../../nir/node.ts';
import { type Sym, YIELD } from '../../symbols/symbol.ts';
import { attribute, atValue, childElements, collapseSpace, type Element } from '../../xir/element.ts';
import { defaultOf } from '../params.ts';
import type { Scope } from '../scope.ts';
import type { Coercion, FieldRead, MapSource, Translation } from './entry.ts';

/** An input map, with the fields of its UI if that could be read, or a return map. */
export type Direction =
  { readonly type: 'map'; readonly knownFields: ReadonlySet<string> | undefined } | { readonly type: 'retmap' };

const text = (value: string): MapSource => ({ kind: 'text', text: value });

/** Builds the source of one map entry. */
export class SourceBuilder {
  readonly fields = new Set<string>();
  readonly dependencies = new Set<string>();
  readonly #entry: Element;
  readonly #to: string;
  readonly #direction: Direction;
  readonly #scope: Scope;
  /** The index names of the enclosing loops. */
  readonly #loops: string[] = [];
  #translations = 0;

  constructor(entry: Element, to: string, direction: Direction, scope: Scope) {
    this.#entry = entry;
    this.#to = to;
    this.#direction = direction;
    this.#scope = scope;
  }

  build(): MapSource {
    const entry = this.#entry;
    if (childElements(entry).length > 0) return this.#soleChild(entry);
    const value = attribute(entry, 'value');
    if (value !== undefined) return text(collapseSpace(value));

    const at = entry.name === 'pass' ? 'name' : 'from';
    const name = attribute(entry, at);
    if (name === undefined) {
      this.#scope.sink.report(maps.noSource(this.#to), entry);
      return text('');
    }
    if (at === 'from' && name === this.#to) this.#scope.sink.report(maps.sameName(name), entry);
    const { field, symbol } = this.#field(entry, at);
    return { ...field, coercion: coercionOf(this.#subject(symbol)) };
  }

  #soleChild(parent: Element): MapSource {
    const [child, second] = childElements(parent);
    if (!child || second)
      this.#scope.sink.report(maps.needsOneChild(parent.tag, this.#to), second ?? parent, { place: parent });
    return child ? this.#source(child) : text('');
  }

  #source(element: Element): MapSource {
    switch (element.name) {
      case 'from':
        return this.#from(element);
      case 'set':
        return this.#set(element);
      case 'transform':
        return this.#transform(element);
      case 'value':
        return text(element.children.filter((child) => typeof child === 'string').join(''));
      default:
        return text(attribute(element, 'value') ?? '');
    }
  }

  #set(element: Element): MapSource {
    const skipsEmpty = isOn(element, 'ignore-empty');
    if (attribute(element, 'each') === undefined) {
      return { kind: 'list', items: childElements(element).map((child) => this.#source(child)), skipsEmpty };
    }
    const over = this.#field(element, 'each').field;
    const loop = this.#loops.push(attribute(element, 'index') ?? '') - 1;
    const item = this.#soleChild(element);
    this.#loops.pop();
    return { kind: 'each', over, loop, item, skipsEmpty };
  }

  #transform(element: Element): MapSource {
    const method = attribute(element, 'method') || 'translate';
    const source = this.#soleChild(element);
    if (method === 'uppercase' || method === 'hash') return { kind: 'transform', method, source };
    if (method !== 'translate') this.#scope.sink.report(maps.unknownMethod(method), atValue(element, 'method'));
    return source;
  }

  #from(element: Element): MapSource {
    const { field: whole, symbol } = this.#field(element, 'name');
    const field = { ...whole, index: this.#index(element), isNested: this.#translations > 0 };
    return childElements(element).length > 0 ? this.#translation(element, field, this.#subject(symbol)) : field;
  }

  #index(element: Element): FieldRead['index'] {
    const index = attribute(element, 'index');
    if (!index) return undefined;
    if (/^\d+$/.test(index)) return Number(index);
    const loop = this.#loops.lastIndexOf(index);
    if (loop < 0) this.#scope.sink.report(maps.badIndex(index), atValue(element, 'index'));
    return { loop };
  }

  #translation(element: Element, field: FieldRead, subject: Sym | undefined): Translation {
    const level = this.#translations++;
    if (subject && level > 0 && level >= subject.dim) this.#scope.sink.report(maps.tooDeep(this.#to), element);
    const cases = new Map<string, MapSource>();
    const written = attribute(element, 'default');
    let fallback = written === undefined ? undefined : text(written);
    for (const child of childElements(element)) {
      const parts = childElements(child).map((part) => this.#source(part));
      const joined: MapSource = { kind: 'join', parts, empty: attribute(child, 'empty') };
      const key = attribute(child, 'key');
      if (key === undefined) fallback = joined;
      else if (!cases.has(key))
        cases.set(key, parts.length > 0 ? joined : text(collapseSpace(attribute(child, 'value') ?? '')));
    }
    this.#translations--;
    const whole = coercionOf(subject);
    const coercion = whole && { default: whole.default, dim: Number(whole.dim === 2 && level === 0) };
    return { kind: 'translation', field, cases, fallback, coercion, isScalar: isOn(element, 'scalar') };
  }

  /** The symbol whose default applies: the destination in an input map, and what is read in a return map. */
  #subject(read: Sym | undefined): Sym | undefined {
    if (this.#direction.type === 'retmap') return read;
    return this.#scope.resolve('value', this.#to, this.#entry, this.#entry.name === 'pass' ? 'name' : 'to');
  }

  #field(element: Element, at: string): { field: FieldRead; symbol: Sym | undefined } {
    const name = attribute(element, at) ?? '';
    const path = splitPath(name);
    this.fields.add(name);
    const symbol = this.#direction.type === 'retmap' ? this.#returned(path[0] ?? '', element, at) : undefined;
    const known =
      this.#direction.type === 'map' && !isOn(element, 'novalidate') ? this.#direction.knownFields : undefined;
    if (known && !known.has(name))
      this.#scope.sink.report(maps.unknownField(name, closest(name, known)), atValue(element, at));
    const constant = symbol?.type === 'const' ? symbol : undefined;
    return { field: { kind: 'field', path, constant, index: undefined, isNested: false, coercion: undefined }, symbol };
  }

  #returned(name: string, element: Element, at: string): Sym | undefined {
    // The base package declares the yield as an extern, and only return maps see it there.
    const isYield = name === YIELD && this.#scope.find('_yield_') !== undefined;
    const symbol = isYield ? undefined : this.#scope.resolve('value', name, element, at);
    if (isYield || symbol) this.dependencies.add(symbol?.key ?? YIELD);
    return symbol;
  }
}

function coercionOf(symbol: Sym | undefined): Coercion | undefined {
  const value = symbol && defaultOf(symbol);
  return symbol && value !== undefined ? { default: value, dim: symbol.dim } : undefined;
}

/** Splits a name at its dots. Once the rest starts with a dot, it is one key. */
export function splitPath(name: string): string[] {
  const path: string[] = [];
  let rest = name;
  for (let dot = rest.indexOf('.'); dot > 0; dot = rest.indexOf('.')) {
    path.push(rest.slice(0, dot));
    rest = rest.slice(dot + 1);
  }
  return [...path, rest];
}
