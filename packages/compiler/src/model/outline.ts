import { locate, type Range, type Source } from '../source/source.ts';
import { attribute, collapseSpace, type Element } from '../xir/element.ts';
import type { Block, Definition } from './view.ts';

/** The whole of an element, from `<` to the end of its end tag. */
function extentOf({ source, start, close }: Element): Range {
  return locate({ source, start: start - 1, end: close });
}

/** A package as a document: its sections and prose, with the definitions where they stand. A data file has no `root`. */
export function outlineOf(source: Source, root: Element | undefined, definitions: readonly Definition[]): Block[] {
  const waiting = definitions
    .map(({ id, application, range }) => ({ id, at: source.offset(application?.range ?? range) }))
    .sort((a, b) => a.at - b.at);
  let next = 0;

  const element = (range: Range, end: number): Block[] => {
    const first = next;
    while ((waiting[next]?.at ?? end) < end) next++;
    const ids = waiting.slice(first, next).map(({ id }) => id);
    return ids.length > 0 ? [{ kind: 'element', range, definitions: ids }] : [];
  };
  const blocksIn = ({ children }: Element): Block[] =>
    joinText(children).flatMap((child): Block | Block[] => {
      if (typeof child === 'string') return proseOf(child);
      if (child.name !== 'section') return element(extentOf(child), child.close);
      const title = collapseSpace(attribute(child, 'title') ?? '');
      return { kind: 'section', title, range: extentOf(child), blocks: blocksIn(child) };
    });
  return root ? blocksIn(root) : element(locate({ source, start: 0, end: source.text.length }), Infinity);
}

function proseOf(text: string): Block[] {
  const paragraphs = text
    .split(/\n\s*\n/)
    .map(collapseSpace)
    .filter(Boolean);
  return paragraphs.length > 0 ? [{ kind: 'prose', paragraphs }] : [];
}

/** A comment or a CDATA section splits text that reads as one. */
function joinText(children: Element['children']): Element['children'] {
  const joined: (Element | string)[] = [];
  for (const child of children) {
    if (typeof child === 'string' && typeof joined.at(-1) === 'string') joined[joined.length - 1] += child;
    else joined.push(child);
  }
  return joined;
}
