// The entry form: a field for each param, by package and section, in written order.
import type { Id } from '@tame/compiler/portable';
import { groupBy } from '@tame/util';
import type { Package, Param } from '../../model/model.ts';
import { definitionAt, model, packageAt, titleOfPackage } from '../catalogue.ts';
import { paramsBehind } from '../dependencies.ts';
import { type Child, fill, h } from '../dom.ts';
import { filePicker } from '../file-picker.ts';
import { givenInputs, loadQuote, QUOTE_LOADED } from '../quote/quote.ts';
import { rater } from '../quote/rater.ts';
import { recall, remember } from '../storage.ts';
import { disclosure, quiet } from '../views/parts.ts';
import { counted } from '../words.ts';
import { expectations } from './expectations.ts';
import { type FormSection, sectionOf } from './section.ts';

/** Groups start open until they hold this many fields. */
const FIELDS_AT_FIRST = 40;

export class Form {
  readonly element: HTMLElement;
  readonly #sections = model.packages.map(sectionsIn);
  readonly #groups = h('div', { class: 'groups' });
  readonly #notice = h('p', { class: 'problem', role: 'alert' });
  readonly #filter = h('input', {
    type: 'search',
    placeholder: 'Find a field',
    'aria-label': 'Find a field',
    input: () => this.#draw(),
  });
  readonly #onlyRelevant = h('input', {
    type: 'checkbox',
    checked: recall('only-relevant', false),
    change: () => this.#draw(),
  });
  /** The groups that the reader has opened or closed, by package name. */
  readonly #toggled = new Map(recall<[string, boolean][]>('groups', []));
  #subject: Id | undefined;

  constructor() {
    const actions = h(
      'div',
      { class: 'actions' },
      filePicker('Load', { accept: '.json' }, ([file]) => this.#load(file?.text ?? '')),
      h('button', { type: 'button', click: saveQuote }, 'Save'),
      h('button', { type: 'button', click: () => loadQuote({}) }, 'Reset'),
    );
    this.element = h(
      'aside',
      { id: 'form', 'aria-label': 'Quote' },
      h('div', { class: 'titled' }, h('h2', {}, 'Quote'), actions),
      this.#notice,
      expectations(),
      this.#filter,
      h('label', { class: 'check' }, this.#onlyRelevant, 'Only what affects the open definition'),
      this.#groups,
    );
    document.addEventListener(QUOTE_LOADED, () => {
      fill(this.#notice);
      this.#draw();
    });
    this.#draw();
  }

  /** The definition that is open, if any. */
  setSubject(id: Id | undefined): void {
    this.#subject = id;
    if (this.#onlyRelevant.checked) this.#draw();
  }

  #draw(): void {
    remember('only-relevant', this.#onlyRelevant.checked);
    const relevant =
      this.#onlyRelevant.checked && this.#subject !== undefined ? paramsBehind(this.#subject) : undefined;
    const words = this.#filter.value.toLowerCase().split(/\s+/);
    const isShown = ({ id, name, description }: Param): boolean => {
      const text = `${description ?? ''} ${name}`.toLowerCase();
      return (!relevant || relevant.has(id)) && words.every((word) => text.includes(word));
    };

    let before = 0;
    const groups = this.#sections.flatMap((sections, position) => {
      const shown = sections.map(({ params }) => params.filter(isShown));
      const count = shown.flat().length;
      const isOpenAtFirst = before < FIELDS_AT_FIRST;
      before += count;
      const draw = (): Child =>
        sections.map(
          (section, i) => !!shown[i]?.length && sectionOf(section, shown[i], titleOfPackage(packageAt(position))),
        );
      return count > 0 ? this.#group(position, count, draw, isOpenAtFirst) : [];
    });
    fill(this.#groups, groups.length > 0 ? groups : quiet('No fields.'));
  }

  #group(position: number, count: number, draw: () => Child, isOpenAtFirst: boolean): HTMLElement {
    const shown = packageAt(position);
    const title: Child = [titleOfPackage(shown), h('small', {}, String(count))];
    const isFiltered = this.#filter.value !== '';
    const isOpen = isFiltered ? isOpenAtFirst : (this.#toggled.get(shown.name) ?? (isOpenAtFirst && !shown.isLibrary));
    const details = disclosure(title, draw, isOpen);
    details.firstElementChild?.addEventListener('click', () => {
      remember('groups', [...this.#toggled.set(shown.name, !details.open)]);
    });
    return details;
  }

  /** Takes a quote, or the first of a list of them. */
  #load(text: string): void {
    let quote: unknown;
    try {
      [quote] = [JSON.parse(text)].flat();
    } catch {}
    if (typeof quote !== 'object' || quote === null || Array.isArray(quote)) {
      fill(this.#notice, 'That file does not hold a quote: a JSON object of params by name.');
      return;
    }
    loadQuote({ ...quote });
    const unknown = Object.keys(quote).filter((name) => !Object.hasOwn(rater.params, name));
    if (unknown.length > 0)
      fill(
        this.#notice,
        `Left out ${counted(unknown.length, 'name')} that this rater has no param for: ${unknown.slice(0, 8).join(', ')}`,
      );
  }
}

function sectionsIn({ outline }: Package): FormSection[] {
  const fields = outline.flatMap((block) => {
    if (block.kind !== 'definitions') return [];
    return block.ids
      .map(definitionAt)
      .flatMap((param) => (param.kind === 'param' ? { param, title: block.section } : []));
  });
  return Array.from(
    groupBy(fields, ({ title }) => title),
    ([title, own]) => ({ title, params: own.map(({ param }) => param) }),
  );
}

function saveQuote(): void {
  const text = `${JSON.stringify(givenInputs(), null, 2)}\n`;
  h('a', { href: `data:application/json,${encodeURIComponent(text)}`, download: 'quote.json' }).click();
}
