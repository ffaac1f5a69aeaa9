// The fields of one section of a package. Its vectors usually describe the same cars or locations, index by index.
import type { Param } from '../../model/model.ts';
import { type Child, fill, h } from '../dom.ts';
import { live } from '../live.ts';
import { inputOf, setInput } from '../quote/quote.ts';
import { type Cell, cellsOf, rowsOf } from './cells.ts';
import { button } from './controls.ts';
import { fieldOf } from './field.ts';

const MOST_REMOVABLE = 24;

export interface FormSection {
  readonly title: string | undefined;
  readonly params: readonly Param[];
}

/** `shown` are those of its params that pass the form's filters. The others are lengthened and shortened all the same. */
export function sectionOf({ title, params }: FormSection, shown: readonly Param[], fallbackTitle: string): HTMLElement {
  const name = title ?? fallbackTitle;
  const fields = h('div');
  const draw = (): void => fill(fields, shown.map(fieldOf));
  const vectors = params.filter(({ dim }) => dim === 1);
  const length = (): number => Math.max(...vectors.map((param) => elementsOf(param).length));

  /** A matrix follows if it has a row for each index. */
  const change = (edit: (elements: Cell[], blank: Cell) => Cell[]): void => {
    const count = length();
    for (const param of params) {
      const blank = param.default ?? 0;
      const elements = elementsOf(param);
      const padded = Array.from({ length: count }, (_, i) => elements[i] ?? blank);
      if (param.dim === 1) setInput(param.name, edit(padded, blank));
      else if (param.dim === 2 && elements.length === count) setInput(param.name, edit(elements, [blank]));
    }
    draw();
  };
  const add = button('add', `+ Add to all ${vectors.length} lists`, `Add to all of ${name}`, () => {
    change((elements, blank) => [...elements, blank]);
    fields.querySelector<HTMLElement>(`[aria-label$=", index ${length() - 1}"]:not(button)`)?.focus();
  });
  const removers = (): Child => {
    const count = length();
    const remover = (index: number): Child =>
      button('remove', `${index} ×`, `Remove index ${index} of all of ${name}`, () => {
        change((elements) => elements.toSpliced(index, 1));
        add.focus();
      });
    return count > 1 && [...Array(count).keys()].slice(-MOST_REMOVABLE).map(remover);
  };
  draw();
  const hasLists = vectors.length > 1 && shown.some(({ dim }) => dim === 1);
  return h(
    'div',
    { class: 'form-section' },
    title && h('h3', {}, title),
    hasLists && h('div', { class: 'all-lists' }, add, live(h('span'), removers)),
    fields,
  );
}

function elementsOf({ name, dim, default: fallback = 0 }: Param): Cell[] {
  return dim === 2 ? rowsOf(inputOf(name), fallback) : cellsOf(inputOf(name), fallback);
}
