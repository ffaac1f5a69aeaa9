// The words of enums, for input, for `schema` and for the messages of lookups.
import type { EnumType, Param } from '../../asg/definition.ts';
import type { Program } from '../../link/program.ts';
import type { Caches } from '../../util/caches.ts';
import type { Needs } from './print/needs.ts';
import { dataLiteral, PURE, propertyAccess } from './syntax.ts';

export function enumOfParam({ type }: Param, program: Program): EnumType | undefined {
  const definition = type && program.find(type.key)?.definition;
  return definition?.kind === 'type' ? definition.enum : undefined;
}

/** Declares an enum's items, and gives its name. */
export function declareEnum(type: EnumType, needs: Needs, caches: Caches): string {
  return needs.declare(`enum_${type.id}`, PURE + needs.call('enumOf', caches.resultOf(itemsLiteral, type)));
}

function itemsLiteral({ items }: EnumType): string {
  return `[${items.map(([value, ...words]) => `[${value},${words.map((word) => dataLiteral(word))}]`)}]`;
}

/** The statement that turns the words in `input` into numbers, if a param takes any. It expects `wordedParams`. */
export function writeWordConversion(
  params: readonly Param[],
  program: Program,
  isSmall: boolean,
  needs: Needs,
): string {
  const names = params.filter((param) => enumOfParam(param, program)).map(({ symbol }) => symbol.name);
  if (names.length === 0) return '';
  const conversion = `input=${needs.call('withoutWords', 'input', 'wordedParams')};`;
  // Reading by a name that is written out is far quicker, where inputs are alike.
  const tests = names.map((name) => needs.call('holdsText', `input${propertyAccess(name)}`, '2'));
  return isSmall ? `if(${tests.join('||')})${conversion}` : conversion;
}

/** Declares `wordedParams`, and tells if there are any. */
export function declareWordedParams(params: readonly Param[], program: Program, needs: Needs): boolean {
  const entries = params.flatMap((param) => {
    const type = enumOfParam(param, program);
    return type ? `[${dataLiteral(param.symbol.name)},${declareEnum(type, needs, program.caches)}]` : [];
  });
  if (entries.length > 0) needs.declare('wordedParams', `[${entries}]`);
  return entries.length > 0;
}
