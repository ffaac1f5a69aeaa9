import {
  allIds,
  definitionAt,
  descriptionOf,
  isAssertion,
  labelOf,
  packageAt,
  shownPackages,
  titleOfPackage,
} from '../catalogue.ts';
import { type Child, fill, h } from '../dom.ts';
import { definitionAddress, packageAddress } from '../routes.ts';
import { counted } from '../words.ts';
import { rank, type Searchable } from './ranking.ts';

const MOST_SHOWN = 40;

interface Entry extends Searchable {
  readonly draw: () => HTMLElement;
}

function result(href: string, kind: string, title: string, detail: string | undefined): HTMLElement {
  return h('a', { href }, h('span', { class: `name ${kind}` }, title), h('small', {}, detail));
}

function buildIndex(): Entry[] {
  const definitions = allIds.flatMap((id): Entry | [] => {
    const definition = definitionAt(id);
    const { kind, name, description, isHelper } = definition;
    if (kind === 'rate' && definition.alias !== undefined) return [];
    const others = [
      name,
      description,
      kind === 'class' && definition.valueName,
      kind === 'table' && definition.columns.join(' '),
    ];
    const detail = descriptionOf(id) ?? titleOfPackage(packageAt(definition.package));
    return {
      // An assertion's label is its message, which should not outrank the name that it mentions.
      title: isAssertion(id) ? '' : labelOf(id).toLowerCase(),
      text: others.filter(Boolean).join(' ').toLowerCase(),
      isHelper,
      draw: () => result(definitionAddress(id), kind, labelOf(id), detail),
    };
  });
  const packages = shownPackages.map((position): Entry => {
    const shown = packageAt(position);
    const words = shown.outline.flatMap((block) => {
      return block.kind === 'prose' ? block.paragraphs : block.kind === 'heading' ? block.text : [];
    });
    return {
      title: titleOfPackage(shown).toLowerCase(),
      text: [shown.path, ...words].join(' ').toLowerCase(),
      draw: () => result(packageAddress(position), 'package', titleOfPackage(shown), shown.path),
    };
  });
  return [...definitions, ...packages];
}

/** A search box, whose results take the place of `menu` while it holds any text. */
export function searchOver(menu: HTMLElement): { box: HTMLInputElement; content: Child } {
  let index: Entry[] | undefined;
  const status = h('p', { class: 'quiet', role: 'status' });
  const list = h('div');
  const results = h('div', { class: 'results', hidden: true }, status, list);

  const search = (): void => {
    const isSearching = box.value.trim() !== '';
    menu.hidden = isSearching;
    results.hidden = !isSearching;
    index ??= buildIndex();
    const found = isSearching ? rank(index, box.value) : [];
    const shown = found.slice(0, MOST_SHOWN);
    status.textContent = `${shown.length < found.length ? `The first ${MOST_SHOWN} of ` : ''}${counted(found.length, 'result')}`;
    fill(
      list,
      shown.map((entry) => entry.draw()),
    );
  };
  const box = h('input', {
    type: 'search',
    placeholder: 'Search',
    'aria-label': 'Search',
    'aria-keyshortcuts': '/',
    input: search,
  });

  const steer = (event: KeyboardEvent): void => {
    const stops = [box, ...list.querySelectorAll('a')];
    const position = stops.indexOf(event.target as HTMLInputElement);
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      stops[position + (event.key === 'ArrowUp' ? -1 : 1)]?.focus();
    else if (event.key === 'Enter' && position === 0) stops[1]?.click();
    else if (event.key === 'Escape' && box.value !== '') {
      box.value = '';
      search();
      box.focus();
    } else return;
    event.preventDefault();
  };
  for (const element of [box, results] as HTMLElement[]) element.addEventListener('keydown', steer);
  return { box, content: [h('div', { class: 'search' }, box, h('kbd', { 'aria-hidden': 'true' }, '/')), results] };
}
