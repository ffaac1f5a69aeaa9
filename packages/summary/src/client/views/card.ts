import type { Ref } from '../../model/model.ts';
import { definitionAt, descriptionOf, labelOf, ownerOf } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { Symbols, writtenSymbol } from '../math/symbols.ts';
import { kindBadge, liveValue, nameLink } from './parts.ts';
import { substanceOf } from './substance.ts';

/** A definition in brief, to be read among others. */
export function cardOf(ref: Ref): HTMLElement {
  const desc = descriptionOf(ref);
  return h(
    'article',
    { class: 'card' },
    h('header', {}, nameLink(ref), kindBadge(ref), liveValue(ref)),
    desc && h('p', { class: 'description' }, desc),
    substanceOf(ownerOf(ref), new Symbols()),
    symbolKey(ownerOf(ref)),
  );
}

/** A card has no legend, but a symbol means nothing without its name. */
function symbolKey(ref: Ref): Child {
  const definition = definitionAt(ref);
  if (definition.kind !== 'rate' && definition.kind !== 'function') return undefined;
  const generators = definition.kind === 'rate' ? definition.generators : [];
  const entries = [...new Set([ref, ...generators, ...definition.uses])].flatMap((each) => {
    const symbol = writtenSymbol(each);
    return symbol ? h('li', {}, symbol, ' ', labelOf(each)) : [];
  });
  return entries.length > 0 && h('ul', { class: 'key' }, entries);
}
