// The form's buttons, and the control for one number.
import { dateOf } from '@tame/compiler/cells';
import type { Param } from '../../model/model.ts';
import { h } from '../dom.ts';
import { inputOf } from '../quote/quote.ts';
import { choicesOf } from '../quote/values.ts';
import { type Cell, isNumeral, textOf } from './cells.ts';

export function button(className: string, text: string, label: string, click: () => void): HTMLButtonElement {
  return h('button', { type: 'button', class: className, 'aria-label': label, click }, text);
}

export function control(param: Param, label: string, cell: Cell, change: (value: Cell) => void): HTMLElement {
  const isMissing = param.default === undefined && inputOf(param.name) === undefined;
  const text = isMissing ? '' : textOf(cell);
  // A blank cell of a matrix is 0, whatever the default.
  const blank = param.dim === 2 ? '0' : String(param.default ?? 0);
  const choices = choicesOf(param);
  if (choices.size === 0) return textBox(label, text, isMissing ? 'not given' : blank, change);

  const chosen = isMissing ? undefined : Number(text || blank) || 0;
  const options = [...choices].map(([value, words]) => new Option(words, String(value), false, value === chosen));
  const stray = chosen === undefined ? 'Not given' : chosen === 0 ? 'Not chosen' : `${chosen} (not in the list)`;
  if (!choices.has(chosen)) options.unshift(new Option(stray, String(chosen ?? 0), false, true));
  const select = h('select', { 'aria-label': label, change: () => change(Number(select.value)) }, options);
  return select;
}

function textBox(label: string, value: string, placeholder: string, change: (value: Cell) => void): HTMLElement {
  const check = (): void =>
    box.setAttribute('aria-invalid', String(!isNumeral(box.value) && dateOf(box.value.trim()) === undefined));
  const input = (): void => {
    check();
    const text = box.value.trim();
    change(text !== '' && Number.isFinite(Number(text)) ? Number(text) : (dateOf(text) ?? text));
  };
  const box = h('input', { 'aria-label': label, value, placeholder, autocomplete: 'off', spellcheck: 'false', input });
  check();
  return box;
}
