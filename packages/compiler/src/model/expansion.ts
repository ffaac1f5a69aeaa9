import { escapeText, writeAttributes } from '../emit/xml.ts';
import { type Node, textOf } from '../nir/node.ts';
import { outermost } from '../source/source.ts';
import { attributeEntries, childElements, type Element, NAMESPACE } from '../xir/element.ts';

const APPLYING = ['apply-template', 'inline-template', 'rate-each', 'yield'];

/** What the innermost application around an offset has become, as XML. */
export function expansionAt(offset: number, written: Element, expanded: Node): string | undefined {
  const isIn = (at: number, { start, close }: Element): boolean => at >= start - 1 && at < close;
  let application: Element | undefined;
  for (let at: Element | undefined = written; at; at = childElements(at).find((child) => isIn(offset, child))) {
    if (at.name === 'template' && at.namespace === NAMESPACE.rater) return undefined;
    if (at.namespace === NAMESPACE.apply || APPLYING.includes(at.name)) application = at;
  }
  const madeIn = (node: Node, element: Element): Node[] =>
    isIn(outermost(node).start, element) ? [node] : node.children.flatMap((child) => madeIn(child, element));
  return (
    application &&
    madeIn(expanded, application)
      .map((node) => write(node, ''))
      .join('')
  );
}

function write(node: Node, indent: string): string {
  if (node.kind === 'characters' || node.kind === 'inline-mark') return '';
  const start = `${indent}<${node.tag}${writeAttributes(attributeEntries(node))}`;
  const inner = node.children.map((child) => write(child, `${indent}  `)).join('');
  const content = inner ? `\n${inner}${indent}` : escapeText(textOf(node).trim());
  return content ? `${start}>${content}</${node.tag}>\n` : `${start} />\n`;
}
