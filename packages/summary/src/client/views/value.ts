import type { Id } from '@tame/compiler/portable';
import { definitionAt, labelOf, valueNameOf } from '../catalogue.ts';
import { type Child, fill, h } from '../dom.ts';
import { formatExactly, formatValue } from '../format.ts';
import { follow, live } from '../live.ts';
import { currentRating, loadedCase } from '../quote/quote.ts';
import type { Value } from '../quote/rater.ts';
import { cellFormatOf, valueAt } from '../quote/values.ts';
import { Pager } from './pager.ts';

const ELEMENTS_AT_ONCE = 24;

/** The values that a definition has, in full. Without a title they are taken to be calculated. */
export function valuePanel(ids: readonly Id[], title?: string): HTMLElement {
  const caption = (): string =>
    title ?? `For this quote${currentRating().refusal ? ', rated on after it was declined' : ''}`;
  return h(
    'div',
    { class: 'value-panel' },
    live(h('div', { class: 'caption' }), caption),
    ids.map((id) => h('div', { class: 'value-row' }, ids.length > 1 && h('span', {}, labelOf(id)), figures(id))),
  );
}

function figures(id: Id): HTMLElement {
  const cells = h('div', { class: 'figures' });
  const draw = (): void => {
    const value = valueAt(id);
    const formatCell = cellFormatOf(id);
    const elements = pager.positions(Array.isArray(value) ? value.length : 0).map((index) => {
      const element = Array.isArray(value) ? value[index] : undefined;
      return figure(formatValue(element as Value, formatCell), `index ${index}`);
    });
    const whole = value === undefined ? '–' : Array.isArray(value) ? 'empty' : formatCell(value);
    fill(cells, elements.length > 0 ? elements : figure(whole), expected(id));
  };
  const pager = new Pager(ELEMENTS_AT_ONCE, 'elements', draw);
  return follow(h('div', {}, cells, pager.element), draw);
}

function figure(text: string, caption?: string): HTMLElement {
  return h('div', { class: 'figure' }, h('b', {}, text), caption && h('small', {}, caption));
}

function expected(id: Id): Child {
  const name = valueNameOf(definitionAt(id));
  const expect = loadedCase()?.expect ?? {};
  return Object.hasOwn(expect, name) && figure(formatExactly(expect[name]), 'the test expects');
}
