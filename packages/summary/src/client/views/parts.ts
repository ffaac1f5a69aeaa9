// Small pieces that several views share.
import type { Id } from '@tame/compiler/portable';
import { definitionAt, descriptionOf, isAssertion, labelOf, ownerOf, packageAt, titleOfPackage } from '../catalogue.ts';
import { type Child, fill, h } from '../dom.ts';
import { live } from '../live.ts';
import { describeValue } from '../quote/values.ts';
import { definitionAddress, packageAddress } from '../routes.ts';
import { KIND_NAMES } from '../words.ts';

const ITEMS_AT_ONCE = 60;

export function nameLink(id: Id, text = labelOf(id)): HTMLElement {
  const { kind, description } = definitionAt(id);
  return h(
    'a',
    { class: `name ${kind}`, href: definitionAddress(id), title: text === description ? labelOf(id) : description },
    text,
  );
}

/** A link that reads as part of a sentence. The description of a class is often a sentence itself. */
export function describedLink(id: Id): HTMLElement {
  const { description, kind } = definitionAt(id);
  if (kind === 'rate' || kind === 'generator' || !description) return nameLink(id);
  return kind === 'class' ? h('q', {}, nameLink(id, description)) : nameLink(id, description);
}

export function packageLink(position: number): HTMLElement {
  return h('a', { href: packageAddress(position) }, titleOfPackage(packageAt(position)));
}

export function kindBadge(id: Id): HTMLElement {
  const definition = definitionAt(ownerOf(id));
  const isRefusal = definition.kind === 'class' && definition.terminates;
  const text = isAssertion(id) ? 'Assertion' : isRefusal ? 'Declines' : KIND_NAMES[definition.kind][0];
  return h('span', { class: `badge ${isRefusal ? 'refusal' : definition.kind}` }, text);
}

export function liveValue(id: Id): HTMLElement {
  return live(h('span', { class: 'value' }), () => describeValue(id));
}

export function section(title: string, ...content: Child[]): HTMLElement {
  return h('section', {}, h('h2', {}, title), content);
}

export function pageHeader(title: string, lead?: Child, above?: Child): HTMLElement {
  return h(
    'header',
    { class: 'page-header' },
    above && h('div', { class: 'above' }, above),
    h('h1', { tabindex: -1 }, title),
    lead && h('p', { class: 'lead' }, lead),
  );
}

export function quiet(...content: Child[]): HTMLElement {
  return h('p', { class: 'quiet' }, content);
}

export function prose(paragraphs: readonly string[]): HTMLElement {
  return h(
    'div',
    { class: 'prose' },
    paragraphs.map((text) => h('p', {}, text)),
  );
}

/** Draws its content when it is first opened. */
export function disclosure(summary: Child, draw: () => Child, isOpen = false): HTMLDetailsElement {
  const content = h('div');
  const drawOnce = (): void => {
    if (details.open && !content.hasChildNodes()) fill(content, draw());
  };
  const details = h('details', { open: isOpen, toggle: drawOnce }, h('summary', {}, summary), content);
  drawOnce();
  return details;
}

/** Puts the first items in `parent`. Gives a button for more, which goes when there are none. */
export function gradually<T>(parent: Element, items: readonly T[], draw: (item: T) => Child): Child {
  let shown = 0;
  const showMore = (count: number): void => {
    const batch = h('div', {}, items.slice(shown, shown + count).map(draw));
    parent.append(...batch.childNodes);
    shown += count;
    button.textContent = `Show more (${(items.length - shown).toLocaleString('en-US')} left)`;
    if (shown >= items.length) button.remove();
  };
  const button = h('button', { class: 'more', type: 'button', click: () => showMore(shown) });
  // A button is not worth a click for a few more.
  showMore(items.length < 1.5 * ITEMS_AT_ONCE ? items.length : ITEMS_AT_ONCE);
  return shown < items.length && button;
}

/** Paper has no buttons. */
export function showEverything(within: Element): void {
  for (const button of within.querySelectorAll<HTMLElement>('button.more')) while (button.isConnected) button.click();
}

export interface Column<T> {
  readonly title: string;
  readonly cell: (item: T) => Child;
  /** A `minor` column is left out of a narrow window. */
  readonly style?: 'numeric' | 'minor';
}

export function listTable<T>(items: readonly T[], columns: readonly Column<T>[]): HTMLElement {
  const body = h('tbody');
  const more = gradually(body, items, (item) =>
    h(
      'tr',
      {},
      columns.map(({ cell, style }) => h('td', { class: style }, cell(item))),
    ),
  );
  const titles = columns.map(({ title, style }) => h('th', { scope: 'col', class: style }, title));
  return h('div', { class: 'scrolls' }, h('table', {}, h('thead', {}, h('tr', {}, titles)), body), more);
}

export const NAME_COLUMN: Column<Id> = { title: 'Name', cell: (id) => nameLink(id) };
export const DESCRIPTION_COLUMN: Column<Id> = { title: 'Description', cell: descriptionOf };
export const VALUE_COLUMN: Column<Id> = { title: 'Value', cell: liveValue, style: 'numeric' };
export const PACKAGE_COLUMN: Column<Id> = {
  title: 'Package',
  cell: (id) => packageLink(definitionAt(id).package),
  style: 'minor',
};
