import type { Id } from '@tame/compiler/portable';
import { definitionAt, descriptionOf, labelOf, ownerOf } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { Symbols, writtenSymbol } from '../math/symbols.ts';
import { kindBadge, liveValue, nameLink } from './parts.ts';
import { substanceOf } from './substance.ts';

/** A definition in brief, to be read among others. */
export function cardOf(id: Id): HTMLElement {
  const description = descriptionOf(id);
  return h(
    'article',
    { class: 'card' },
    h('header', {}, nameLink(id), kindBadge(id), liveValue(id)),
    description && h('p', { class: 'description' }, description),
    substanceOf(ownerOf(id), new Symbols()),
    symbolKey(ownerOf(id)),
  );
}

/** A card has no legend, but a symbol means nothing without its name. */
function symbolKey(id: Id): Child {
  const definition = definitionAt(id);
  if (definition.kind !== 'rate' && definition.kind !== 'function') return undefined;
  const generators = definition.kind === 'rate' ? definition.generators : [];
  const entries = [...new Set([id, ...generators, ...definition.uses])].flatMap((each) => {
    const symbol = writtenSymbol(each);
    return symbol ? h('li', {}, symbol, ' ', labelOf(each)) : [];
  });
  return entries.length > 0 && h('ul', { class: 'key' }, entries);
}
