import { childrenOfKind, type Node } from '../nir/node.ts';
import type { Sym } from '../symbols/symbol.ts';
import { NONE } from '../util/collections.ts';
import { attributeEntries } from '../xir/element.ts';
import { type Arguments, type Template, templateOf } from './template.ts';
import type { VisibleSymbols } from './visible.ts';

const SYMBOL_FIELDS = ['type', 'dim', 'desc', 'yields', 'parent'];
const SYMBOL_PARAMS = ['name', ...SYMBOL_FIELDS, 'external'].map((field) => `@sym_${field}@`);

function rowsOf(inline: Node): Node[] | undefined {
  const lists = childrenOfKind(inline, 'for-each');
  return lists.length === 0 ? undefined : lists.flatMap(({ children }) => children);
}

export function readsSymbols(inline: Node): boolean {
  return rowsOf(inline)?.some(({ kind }) => kind === 'sym-set') ?? false;
}

/** The anonymous template that an `inline-template` is, and the arguments of each of its applications. */
export function unrollInline(inline: Node, symbols: VisibleSymbols): { template: Template; applications: Arguments[] } {
  const { name, params: written, fixedDefaults, body } = templateOf(inline);
  const params = new Map(written);
  const applications = rowsOf(inline)?.flatMap((row): Arguments[] => {
    if (row.kind === 'sym-set') {
      for (const param of SYMBOL_PARAMS) params.set(param, NONE);
      return symbols.select(row).map((symbol) => symbolArguments(symbol, symbols));
    }
    if (row.kind !== 'set') return [];
    const args = new Map(attributeEntries(row).map(([attribute, value]) => [`@${attribute}@`, value]));
    for (const param of args.keys()) params.set(param, NONE);
    return [args];
  });
  const template = { name, params, fixedDefaults, body: body.filter(({ kind }) => kind !== 'for-each') };
  return { template, applications: applications ?? [new Map()] };
}

function symbolArguments(symbol: Sym, symbols: VisibleSymbols): Arguments {
  const args = new Map(SYMBOL_FIELDS.map((field) => [`@sym_${field}@`, symbols.factOf(symbol, field) ?? '']));
  return args.set('@sym_name@', symbol.bareName);
}
