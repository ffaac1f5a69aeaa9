import { definitions } from '../diagnostics/catalogue/definitions.ts';
import { parseNumeral } from '../nir/numeral.ts';
import type { Sym } from '../symbols/symbol.ts';
import { attribute, atValue } from '../xir/element.ts';
import { reportAboutText } from './numbers.ts';
import type { Scope } from './scope.ts';

export function analyseParam(symbol: Sym, scope: Scope): void {
  const { node } = symbol;
  const typeName = scope.required(node, 'type');
  const type = typeName === undefined ? undefined : scope.resolve('type', typeName, node, 'type');
  symbol.dtype = type?.dtype;
  const written = attribute(node, 'default');
  if (type && written !== undefined) checkDefault(symbol, written, type, scope);
  const definition = {
    kind: 'param',
    symbol,
    type,
    default: defaultOf(symbol) ?? 0,
    hasDefault: written !== undefined,
  } as const;
  scope.define(symbol, type ? [type.key] : [], definition);
}

/** A param's default, if it has one that is not empty. A word means 0. */
export function defaultOf({ type, node }: Sym): number | undefined {
  const written = type === 'param' ? attribute(node, 'default') : undefined;
  return written ? (parseNumeral(written) ?? 0) : undefined;
}

function checkDefault({ name, node }: Sym, written: string, type: Sym, { sink }: Scope): void {
  const value = parseNumeral(written);
  if (!isOfType(written, value, type))
    sink.report(definitions.badDefault(written, name, type.name), atValue(node, 'default'));
  else if (value === undefined && written !== '')
    reportAboutText(definitions.wordAsDefault(written, name), node, 'default', sink);
  else if (type.name === 'integer' && /[km_]/.test(written))
    reportAboutText(definitions.suffixInDefault(written), node, 'default', sink);
}

function isOfType(text: string, value: number | undefined, type: Sym): boolean {
  if (type.name === 'float') return value !== undefined;
  if (type.name === 'integer') return value === undefined || Number.isInteger(value);
  if (type.name === 'boolean') return value === 0 || value === 1;
  // The reference counts items without a value from 1 here, though their values count from 0. Both pass.
  return (
    type.items?.some(({ written, position }) =>
      written === undefined ? text === String(position) || text === String(position + 1) : text === written,
    ) ?? true
  );
}
