import type { Unit } from '../asg/definition.ts';
import type { PackageObject } from '../asg/object.ts';
import { printable } from '../diagnostics/render.ts';
import type { Program } from '../link/program.ts';
import { type PackageId, type Sym, type SymbolType, YIELD } from '../symbols/symbol.ts';
import { rootPathOf } from './xmle.ts';

type Attributes = Record<string, string | undefined>;

const LOOKS: Partial<Record<SymbolType, Attributes>> = {
  param: { color: '#204a87', shape: 'box' },
  type: { color: '#729fcf' },
  class: { color: '#4e9a06', shape: 'octagon' },
  func: { color: '#c4a000', shape: 'component' },
};

const YIELD_LOOK: Attributes = { root: 'ctr', fontsize: '24', style: 'bold', label: 'Yield' };
const DRAWN: readonly SymbolType[] = ['param', 'type', 'class', 'func', 'rate'];
const PRIMITIVES = ['integer', 'float', 'boolean'];

interface Graph {
  readonly name: string;
  readonly home: PackageId;
  /** Those whose dependencies are drawn. */
  readonly units: readonly Unit[];
  readonly find: (key: string) => Sym | undefined;
}

/** The dependencies of all that a program links, for Graphviz. */
export function emitDot({ entry, units, find }: Program): string {
  return writeGraph({ name: `/${entry.name}`, home: entry, units, find: (key) => find(key)?.symbol });
}

/** The dependencies of what one package defines. */
export function emitPackageDot({ id, units, visible }: PackageObject): string {
  const symbols = new Map([...visible.all()].map((symbol) => [symbol.key, symbol]));
  return writeGraph({ name: id.name, home: id, units, find: (key) => visible.find(key) ?? symbols.get(key) });
}

function writeGraph(graph: Graph): string {
  const nodes = new Set<Sym>();
  const edges: string[] = [];
  for (const { symbol, dependencies } of graph.units) {
    if (!isDrawn(symbol) && symbol.type !== 'retmap') continue;
    if (isDrawn(symbol)) nodes.add(symbol);
    if (symbol.name === YIELD) edges.push(`${quoted(YIELD)}${writeList(YIELD_LOOK)};`);
    for (const used of new Set(dependencies.flatMap((key) => drawnFor(key, graph) ?? []))) {
      nodes.add(used);
      const look = { color: LOOKS[used.type]?.color, style: sourceOf(used, graph) && 'dashed' };
      edges.push(`${quoted(symbol.name)} -> ${quoted(used.name)}${writeList(look)};`);
    }
  }
  const comment = `/* dependency graph of ${printable(graph.name).replaceAll('*/', '* /')} */`;
  const head = `${comment} digraph ${quoted(graph.name)} { graph [rankdir="LR", ranksep="2"];`;
  return `${[head, ...[...nodes].flatMap((symbol) => writeNode(symbol, graph)), ...edges].join('\n')}\n}\n`;
}

function isDrawn({ type, name }: Sym): boolean {
  return DRAWN.includes(type) && !(type === 'type' && PRIMITIVES.includes(name));
}

/** A generator or a class's value is drawn as its rate or class. */
function drawnFor(key: string, { find }: Graph): Sym | undefined {
  const symbol = find(key);
  if (symbol?.type !== 'gen' && symbol?.type !== 'cgen') return symbol && isDrawn(symbol) ? symbol : undefined;
  // A package may see a generator without its rate, which is local or unknown to it.
  return find(symbol.parent ?? '') ?? symbol;
}

function sourceOf({ owner }: Sym, { home }: Graph): string | undefined {
  return owner.file === home.file ? undefined : `${rootPathOf(home)}${owner.name}`;
}

function writeNode(symbol: Sym, graph: Graph): string[] {
  const { name, type } = symbol;
  const src = sourceOf(symbol, graph);
  const imported = src ? { label: `${src}/\n${name}`, tooltip: `${src}/${name}`, style: 'dashed' } : {};
  const list = writeList({ ...imported, ...LOOKS[type], href: src && `${src}.svg` });
  return list ? [`${quoted(name)}${list};`] : [];
}

function writeList(attributes: Attributes): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) => (value ? [`${name}=${quoted(value)}`] : []));
  return pairs.length > 0 ? ` [${pairs.join(', ')}]` : '';
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').split('\n').map(printable).join('\\n')}"`;
}
