// What a symbol's source says of it.
import {
  attribute,
  CMATCH,
  collapseSpace,
  isEligibility,
  type Place,
  type Sym,
  type Unit,
  YIELD,
} from '@tame/compiler';

type Node = Sym['node'];

/** An attribute that is meant to be read, unless it is absent or blank. */
export function wording(node: Node, name: string): string | undefined {
  return collapseSpace(attribute(node, name) ?? '') || undefined;
}

/** Where the symbol's own package writes it, or applies the template that makes it. */
export function placeInPackage({ node }: Sym): Place & { tag: string } {
  let place: Place & { tag: string } = node;
  while (place.origin) place = place.origin;
  return place;
}

/** By custom, names that are not meant for people start with `-` or `__`; `t:param` has its own. A refusal always matters. */
export function isHelper({ symbol, definition }: Unit): boolean {
  if (definition?.kind === 'class' && definition.terminates) return false;
  if (symbol.type === 'class') return isEligibility(symbol) || /^(-|domain-valid-)/.test(symbol.bareName);
  return symbol.name === CMATCH || (symbol.name.startsWith('__') && symbol.name !== YIELD);
}
