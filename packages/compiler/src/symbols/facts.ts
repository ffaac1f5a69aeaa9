import { isOn } from '../nir/node.ts';
import { writeOut } from '../nir/numeral.ts';
import { attribute } from '../xir/element.ts';
import type { Sym } from './symbol.ts';

const flag = (isSet: boolean): string | undefined => (isSet ? 'true' : undefined);
const isClass = ({ type }: Sym): boolean => type === 'class' || type === 'cgen';

/** The fields of a symbol that templates can read, and that object files list. */
export const FACTS: ReadonlyMap<string, (symbol: Sym) => string | undefined> = new Map(
  Object.entries<(symbol: Sym) => string | undefined>({
    name: (symbol) => symbol.name,
    type: (symbol) => symbol.type,
    dim: (symbol) => String(symbol.dim),
    dtype: (symbol) => symbol.dtype,
    desc: (symbol) => symbol.desc,
    tex: (symbol) => attribute(symbol.node, 'sym') ?? (symbol.type === 'func' ? `\\textrm{${symbol.name}}` : undefined),
    value: ({ value, node }) => (value !== undefined && node.kind === 'const' ? writeOut(value) : value),
    default: (symbol) => (symbol.type === 'param' ? attribute(symbol.node, 'default') : undefined),
    magic: (symbol) => (symbol.node.kind === 'const' ? 'false' : undefined),
    parent: (symbol) => symbol.parent,
    yields: (symbol) => symbol.yields,
    'orig-name': (symbol) => (symbol.type === 'class' ? symbol.bareName : undefined),
    terminate: (symbol) => (isClass(symbol) && !symbol.isExtern ? String(isOn(symbol.node, 'terminate')) : undefined),
    varname: (symbol) => (symbol.type === 'lparam' ? symbol.bareName : undefined),
    'no-deps': (symbol) => flag(symbol.type === 'lparam'),
    'allow-circular': (symbol) => flag(symbol.type === 'func'),
    local: (symbol) => flag(symbol.isLocal),
    extern: (symbol) => flag(symbol.isExtern),
    'preproc:generated': (symbol) => flag(symbol.isGenerated),
    'preproc:yields-generated': (symbol) =>
      isClass(symbol) && !symbol.isExtern ? String(attribute(symbol.node, 'yields') === undefined) : undefined,
  }),
);
