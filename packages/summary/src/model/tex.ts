import sax from 'sax';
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
    return content.length > LONGEST_MATHML ? undefined : treeOf(content);
  } catch {
    return undefined;
  }
}

/** Gives nothing for MathML that is blank, or that has more than the plain elements. */
function treeOf(mathml: string): MathTree | undefined {
  const open: [string, Record<string, string>, ...MathTree[]][] = [['mrow', {}]];
  let isPlain = true;
  let text = '';
  const parser = sax.parser(true);
  parser.onerror = () => {
    isPlain = false;
  };
  parser.onopentag = (tag) => {
    const { name, attributes } = tag as sax.Tag;
    if (name === 'math' && open.length === 1) return;
    isPlain &&= ELEMENTS.has(name) && NOTATIONS.has(attributes.notation);
    const kept = Object.entries(attributes).filter(
      ([key, value]) => ATTRIBUTES.has(key) || (SPACES.has(key) && /^0(\.\d+)?(em)?$/.test(value)),
    );
    const element: (typeof open)[number] = [name, Object.fromEntries(kept)];
    open.at(-1)?.push(element);
    open.push(element);
  };
  parser.ontext = (characters) => {
    text += characters;
    open.at(-1)?.push(characters);
  };
  parser.onclosetag = () => open.length > 1 && open.pop();
  parser.write(mathml).close();
  return isPlain && text.trim() ? open[0] : undefined;
}
