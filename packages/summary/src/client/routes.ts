// Where the reader is lives in the address's fragment, so that it survives a reload and can be sent to someone.
import type { Id } from '@tame/compiler/portable';
import { definitionAt, findClass, findName, model, packageAt } from './catalogue.ts';

export const PAGES = { '': 'Overview', results: 'Results', tests: 'Tests', notation: 'Notation' } as const;

export type Page = keyof typeof PAGES;

export type Route =
  | { readonly kind: 'page'; readonly page: Page }
  | { readonly kind: 'package'; readonly position: number }
  | { readonly kind: 'definition'; readonly id: Id }
  | { readonly kind: 'missing'; readonly name: string };

export function definitionAddress(id: Id): string {
  const { kind, name } = definitionAt(id);
  return `#/${kind === 'class' ? 'class' : 'name'}/${encodeURIComponent(name)}`;
}

export function packageAddress(position: number): string {
  return `#/package/${packageAt(position).name.split('/').map(encodeURIComponent).join('/')}`;
}

export function currentRoute(): Route {
  const [, first = '', ...rest] = decoded(location.hash).split('/');
  if (Object.hasOwn(PAGES, first)) return { kind: 'page', page: first as Page };
  const name = rest.join('/');
  const position = first === 'package' ? model.packages.findIndex((each) => each.name === name) : -1;
  if (position >= 0) return { kind: 'package', position };
  const id = first === 'class' ? findClass(name) : findName(name);
  return id === undefined ? { kind: 'missing', name: name || first } : { kind: 'definition', id };
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
