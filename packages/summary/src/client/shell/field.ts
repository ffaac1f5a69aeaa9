// The form's field for one param: a control, or a list of them.

import type { Param } from '../../model/model.ts';
import { type Child, fill, h } from '../dom.ts';
import { followsClock, inputOf, setInput } from '../quote/quote.ts';
import { nameLink } from '../views/parts.ts';
import { type Cell, cellsOf, rowsOf } from './cells.ts';
import { button, control } from './controls.ts';

/** Drawing more makes every keystroke slow. The rest are rated all the same. */
const MOST_ELEMENTS = 200;

export function fieldOf(param: Param): HTMLElement {
  const label = param.description ?? param.name;
  const controls = h('div', { class: 'controls' });
  const draw = (): void => fill(controls, [scalar, vector, matrix][param.dim]?.(param, label, redraw));
  /** Adding or removing takes away the button that had the focus. */
  const redraw = (focus: string): void => {
    draw();
    const target = controls.querySelector<HTMLElement>(`[aria-label="${CSS.escape(focus)}"]`);
    (target ?? controls.querySelector<HTMLElement>(':scope > .add'))?.focus();
  };
  draw();
  return h(
    'div',
    { class: 'field', role: 'group', 'aria-label': label },
    h('div', { class: 'label' }, nameLink(param.id, label)),
    controls,
  );
}

function scalar(param: Param, label: string): Child {
  const { name } = param;
  const given = inputOf(name);
  const cell = Array.isArray(given) ? given[0] : given;
  const change = (value: Cell): void => setInput(name, value === '' ? undefined : value);
  if (!followsClock(name)) return control(param, label, cell === undefined ? (param.default ?? 0) : cell, change);
  const input = control(param, label, cell ?? '', change);
  input.setAttribute('placeholder', 'from the clock');
  return input;
}

function vector(param: Param, label: string, redraw: (focus: string) => void): Child {
  const cells = cellsOf(inputOf(param.name), param.default ?? 0);
  return cellList(param, label, cells, 1, () => setInput(param.name, cells), redraw);
}

function matrix(param: Param, label: string, redraw: (focus: string) => void): Child {
  const rows = rowsOf(inputOf(param.name), param.default ?? 0);
  const save = (): void => setInput(param.name, rows.length > 0 ? rows : undefined);
  const drawn = rows.slice(0, MOST_ELEMENTS).map((cells, i) => {
    const remove = button('remove', '×', `Remove row ${i} of ${label}`, () => {
      rows.splice(i, 1);
      save();
      redraw('');
    });
    const list = cellList(param, `${label}, row ${i}`, cells, 0, save, redraw);
    return h('div', { class: 'row' }, h('div', { class: 'row-title' }, `Row ${i}`, remove), list);
  });
  const add = button('add', '+ Add a row', `Add a row to ${label}`, () => {
    rows.push([param.default ?? 0]);
    save();
    redraw(`${label}, row ${rows.length - 1}, index 0`);
  });
  return [drawn, overflow(rows.length), add];
}

function cellList(
  param: Param,
  label: string,
  cells: Cell[],
  fewest: number,
  save: () => void,
  redraw: (focus: string) => void,
): Child {
  const drawn = cells.slice(0, MOST_ELEMENTS).map((cell, i) => {
    const input = control(param, `${label}, index ${i}`, cell, (value) => {
      cells[i] = value;
      save();
    });
    const remove = button('remove', '×', `Remove index ${i} of ${label}`, () => {
      cells.splice(i, 1);
      save();
      redraw(`${label}, index ${Math.min(i, cells.length - 1)}`);
    });
    remove.disabled = cells.length <= fewest;
    return h('div', { class: 'cell' }, h('span', { class: 'index', 'aria-hidden': 'true' }, String(i)), input, remove);
  });
  const add = button('add', '+ Add', `Add to ${label}`, () => {
    cells.push(param.default ?? 0);
    save();
    redraw(`${label}, index ${cells.length - 1}`);
  });
  return [drawn, overflow(cells.length), add];
}

function overflow(length: number): Child {
  return (
    length > MOST_ELEMENTS && h('p', { class: 'quiet' }, `and ${length - MOST_ELEMENTS} more, which are rated too`)
  );
}
