// A package as a document to read through.

import type { Id } from '@tame/compiler/portable';
import type { Block } from '../../model/model.ts';
import { definitionAt, faceOf, isListed, packageAt, titleOfPackage } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { counted } from '../words.ts';
import { cardOf } from './card.ts';
import {
  DESCRIPTION_COLUMN,
  disclosure,
  gradually,
  listTable,
  NAME_COLUMN,
  pageHeader,
  prose,
  quiet,
} from './parts.ts';

export function packagePage(position: number): Child {
  const shown = packageAt(position);
  const { outline, unused, path, isLibrary } = shown;
  const helpers = outline
    .flatMap((block) => (block.kind === 'definitions' ? block.ids : []))
    .filter((id) => faceOf(id) === id && definitionAt(id).isHelper);

  const items = outline.flatMap((block): (Block | Id)[] =>
    block.kind === 'definitions' ? block.ids.filter(isListed) : [block],
  );
  const content = h('div', { class: 'document' });
  const more = gradually(content, items, (item) => (typeof item === 'string' ? cardOf(item) : text(item)));
  const badge = h('span', { class: 'badge' }, isLibrary ? 'Standard library' : 'Package');
  return [
    pageHeader(titleOfPackage(shown), undefined, [badge, h('span', { class: 'place' }, path)]),
    content,
    more,
    h(
      'div',
      { class: 'asides' },
      unused.length > 0 &&
        disclosure(`${counted(unused.length, 'definition')} that this rater does not use`, () =>
          quiet(unused.join(', ')),
        ),
      helpers.length > 0 &&
        disclosure(counted(helpers.length, 'generated helper'), () =>
          listTable(helpers, [NAME_COLUMN, DESCRIPTION_COLUMN]),
        ),
    ),
  ];
}

function text(block: Block): Child {
  if (block.kind === 'prose') return prose(block.paragraphs);
  return block.kind === 'heading' && block.text && h(block.depth === 0 ? 'h2' : 'h3', {}, block.text);
}
