import { attribute, attributeEntries, type Element, readXml, Sink } from '@tame/compiler';
import temml from 'temml';
import type { MathTree } from './model.ts';

const LONGEST_TEX = 200;
const LONGEST_MATHML = 4000;
const MOST_EXPANSIONS = 100;

const ELEMENTS = new Set([
  ...'mi mn mo mtext mspace mrow mstyle mpadded menclose mfrac msqrt mroot'.split(' '),
  ...'msub msup msubsup munder mover munderover mmultiscripts mprescripts none'.split(' '),
]);
/** Nothing here links, loads, or sizes or places a box. */
const ATTRIBUTES = new Set('mathvariant accent accentunder fence form largeop separator stretchy notation'.split(' '));
/** The lines around a symbol that the style sheet draws. */
const NOTATIONS = new Set([undefined, 'top', 'bottom', 'box', 'actuarial']);
/** These are kept if they are under an em. */
const SPACES = new Set(['width', 'lspace', 'rspace']);

/** Typesets a `sym`. TeX that is broken, or that asks for more than a symbol needs, gives nothing. */
export function typeset(tex: string): MathTree | undefined {
  if (tex.length > LONGEST_TEX) return undefined;
  try {
    const content = temml.renderToString(tex, { throwOnError: true, maxExpand: MOST_EXPANSIONS, wrap: 'none' });
    if (content.length > LONGEST_MATHML) return undefined;
    const { root } = readXml({ file: '', path: '', content, isLibrary: false }, new Sink());
    return root && isPlain(root.children) && textOf(root).trim()
      ? ['mrow', {}, ...root.children.map(treeOf)]
      : undefined;
  } catch {
    return undefined;
  }
}

function isPlain(nodes: Element['children']): boolean {
  return nodes.every((node) => {
    if (typeof node === 'string') return true;
    return ELEMENTS.has(node.tag) && NOTATIONS.has(attribute(node, 'notation')) && isPlain(node.children);
  });
}

function textOf(node: Element | string): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

function treeOf(node: Element | string): MathTree {
  if (typeof node === 'string') return node;
  const attributes = attributeEntries(node).filter(
    ([name, value]) => ATTRIBUTES.has(name) || (SPACES.has(name) && /^0(\.\d+)?(em)?$/.test(value)),
  );
  return [node.tag, Object.fromEntries(attributes), ...node.children.map(treeOf)];
}
