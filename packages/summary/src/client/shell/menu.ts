// The packages by folder, each with its definitions by kind.
import type { Id } from '@tame/compiler/portable';
import {
  definitionAt,
  faceOf,
  isAssertion,
  labelOf,
  listedIn,
  ownerOf,
  packageAt,
  shownPackages,
  titleOfPackage,
} from '../catalogue.ts';
import { type Child, fill, h } from '../dom.ts';
import { definitionAddress, PAGES, packageAddress, type Route } from '../routes.ts';
import { counted, KIND_NAMES } from '../words.ts';

const LIBRARY = 'Standard library';

export class Menu {
  readonly element = h('div', { class: 'menu' });
  readonly #folders = new Map<string, HTMLElement>();
  readonly #openers = new Map<number, () => void>();

  #revealed: HTMLDetailsElement[] = [];

  constructor() {
    const pages = Object.entries(PAGES).map(([page, title]) => h('a', { href: `#/${page}` }, title));
    const tree = h('div', { class: 'tree' });
    this.element.append(h('div', { class: 'pages' }, pages), h('h2', {}, 'Packages'), tree);
    this.#folders.set('', tree);
    for (const position of shownPackages) {
      const { name, isLibrary } = packageAt(position);
      const path = position === 0 ? [] : isLibrary ? [LIBRARY] : name.split('/').slice(0, -1);
      this.#folder(path).append(this.#package(position));
    }
  }

  /** Marks where the reader is, and opens the menu down to there. */
  show(route: Route): void {
    this.element.querySelector('[aria-current]')?.removeAttribute('aria-current');
    if (route.kind === 'missing') return;
    let address: string;
    if (route.kind === 'page') address = `#/${route.page}`;
    else {
      this.#openers.get(route.kind === 'package' ? route.position : definitionAt(route.id).package)?.();
      address = route.kind === 'package' ? packageAddress(route.position) : definitionAddress(faceOf(route.id));
    }
    const link = this.element.querySelector(`a[href="${CSS.escape(address)}"]`);
    link?.setAttribute('aria-current', 'page');

    const path: HTMLDetailsElement[] = [];
    for (let above = link?.closest('details'); above; above = above.parentElement?.closest('details')) path.push(above);
    // What the reader opened stays open. What was opened for them closes behind them.
    for (const details of this.#revealed) if (!path.includes(details)) details.open = false;
    this.#revealed = path.filter((details) => !details.open || this.#revealed.includes(details));
    for (const details of path) details.open = true;
    (route.kind === 'page' ? link?.parentElement : link)?.scrollIntoView({ block: 'nearest' });
  }

  #folder(path: readonly string[]): HTMLElement {
    const key = path.join('/');
    let content = this.#folders.get(key);
    if (!content) {
      content = h('div');
      const isOpen = path.length === 1 && key !== LIBRARY && shownPackages.length < 40;
      const summary = h('summary', { class: 'folder' }, path.at(-1));
      this.#folder(path.slice(0, -1)).append(h('details', { open: isOpen }, summary, content));
      this.#folders.set(key, content);
    }
    return content;
  }

  #package(position: number): HTMLElement {
    const content = h('div');
    const draw = (): void => {
      if (!content.hasChildNodes()) fill(content, entriesOf(position));
    };
    this.#openers.set(position, draw);
    const shown = packageAt(position);
    return h('details', { toggle: draw }, h('summary', { title: shown.path }, titleOfPackage(shown)), content);
  }
}

function entriesOf(position: number): Child {
  const ids = listedIn(packageAt(position));
  const assertions = ids.filter(isAssertion);
  const groups = Object.entries(KIND_NAMES).map(([kind, [, title]]) => {
    const own = ids.filter((id) => definitionAt(ownerOf(id)).kind === kind && !isAssertion(id));
    return own.length > 0 && [h('h3', {}, title), own.map(entry)];
  });
  const summary = h('summary', { class: 'folder' }, counted(assertions.length, 'assertion'));
  return [
    h('a', { href: packageAddress(position), class: 'whole' }, 'Read the whole package'),
    groups,
    assertions.length > 0 && h('details', {}, summary, h('div', {}, assertions.map(entry))),
  ];
}

function entry(id: Id): HTMLElement {
  const { kind, description } = definitionAt(id);
  return h('a', { href: definitionAddress(id), class: `entry ${kind}`, title: description }, labelOf(id));
}
