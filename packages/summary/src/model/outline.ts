import { attribute, collapseSpace, type Element, type PackageObject, readXml, Sink } from '@tame/compiler';
import type { Block, Ref } from './model.ts';

export interface Placed {
  readonly ref: Ref;
  /** Where its package writes it. */
  readonly offset: number;
}

/** A package as a document: its sections and prose, with the definitions where they stand. */
export function outlineOf(object: PackageObject, definitions: readonly Placed[]): Block[] {
  const blocks: Block[] = [];
  const waiting = definitions.toSorted((a, b) => a.offset - b.offset);
  let next = 0;

  const placeBefore = (end: number): void => {
    const refs: Ref[] = [];
    for (let placed = waiting[next]; placed && placed.offset < end; placed = waiting[++next]) refs.push(placed.ref);
    if (refs.length > 0) blocks.push({ kind: 'definitions', refs });
  };

  const visit = ({ children }: Element, depth: number): void => {
    for (const child of joinText(children)) {
      if (typeof child === 'string') {
        const paragraphs = child
          .split(/\n\s*\n/)
          .map(collapseSpace)
          .filter(Boolean);
        if (paragraphs.length > 0) blocks.push({ kind: 'prose', paragraphs });
      } else if (child.name === 'section') {
        blocks.push({ kind: 'heading', text: collapseSpace(attribute(child, 'title') ?? ''), depth });
        visit(child, depth + 1);
      } else placeBefore(child.close);
    }
  };

  const root = reread(object);
  if (root) visit(root, 0);
  placeBefore(Number.POSITIVE_INFINITY);
  return blocks;
}

/** The compiler's trees keep no prose. That of the library is about its templates, and not for a reviewer. */
function reread({ id, expanded }: PackageObject): Element | undefined {
  if (!expanded || expanded.source.isLibrary || !id.path.endsWith('.xml')) return undefined;
  return readXml({ file: id.file, path: id.path, content: expanded.source.text, isLibrary: false }, new Sink()).root;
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
