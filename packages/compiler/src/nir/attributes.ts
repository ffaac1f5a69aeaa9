import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { quote } from '../diagnostics/message.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { closest } from '../diagnostics/suggest.ts';
import { atName, attribute, attributeEntries, atValue, type Element } from '../xir/element.ts';
import type { Rule } from './grammar.ts';
import type { Kind } from './kinds.ts';
import { isParamName } from './names.ts';

const BOOLEANS = ['true', 'false', '1', '0'];
const SHAPES = ['vector', 'matrix'];

export const CHOICES: ReadonlyMap<string, readonly string[]> = new Map([
  ...['program', 'core', 'export', 'any', 'terminate', 'local', 'gentle-no', 'dot'].map(
    (name) => [name, BOOLEANS] as const,
  ),
  ['set', SHAPES],
]);

/** Checks an element's attributes, and gives those that it may have. */
export function checkAttributes(
  element: Element,
  kind: Kind,
  rule: Rule,
  inTemplate: boolean,
  sink: Sink,
): readonly string[] {
  const { attributes } = element;
  const known = rule.attributes;
  let allKnown = true;
  for (let i = 0; i < attributes.length; i += 2) {
    const name = attributes[i] ?? '';
    const value = attributes[i + 1] ?? '';
    // The reference's library writes `sym="@sym@"` there, which is gone again unless someone gives it.
    const isPassedSymbol = kind === 'rate-each' && name === 'sym' && isParamName(value);
    if (known !== 'any' && !known.includes(name) && !isPassedSymbol) {
      reportUnknown(element, name, rule, known, sink);
      allKnown = false;
      continue;
    }
    if (known !== 'any') checkChoice(element, name, value, inTemplate, sink);
    if (value.includes('{') || value.includes('}')) checkBraces(element, kind, name, value, sink);
  }
  if (allKnown) return attributes;
  return attributeEntries(element)
    .filter(([name]) => known.includes(name))
    .flat();
}

function reportUnknown(element: Element, name: string, rule: Rule, known: readonly string[], sink: Sink): void {
  const isRetired =
    rule.retired?.includes(name) || element.name === 'apply-template' || element.name === 'inline-template';
  const message = isRetired
    ? grammar.retiredAttribute(name, element.tag)
    : grammar.unknownAttribute(name, element.tag, closest(name, known), known);
  const tested = element.name === 'if' || element.name === 'unless' ? attribute(element, 'name') : undefined;
  const notes = tested ? [{ place: atValue(element, 'name'), text: `in the test of ${quote(tested)}` }] : [];
  sink.report(message, atName(element, name), ...notes);
}

function checkChoice(element: Element, name: string, value: string, inTemplate: boolean, sink: Sink): void {
  const allowed = CHOICES.get(name);
  // The presence of `dot` is what counts, so templates write anything there.
  if (!allowed || (inTemplate && (value === '' || value.includes('@') || name === 'dot'))) return;
  if (!allowed.includes(value.trim())) {
    const usual = allowed === BOOLEANS ? ['true', 'false'] : allowed;
    sink.report(grammar.badValue(value, name, usual, !inTemplate), atValue(element, name));
  } else if (value === '1' && name !== 'dot') sink.report(grammar.oneIsNotTrue(name), atValue(element, name));
}

function checkBraces(element: Element, kind: Kind, name: string, value: string, sink: Sink): void {
  if (kind === 'shorthand' || (kind === 'with-param' && name === 'value')) return;
  const fault = braceFault(value);
  const isTex = (name === 'sym' || name === 'gensym') && !value.includes('@');
  if (fault && !isTex) sink.report(grammar.braces(value, fault, value.includes('@')), atValue(element, name));
}

function braceFault(value: string): string | undefined {
  let open = -1;
  for (let i = 0; i < value.length; i++) {
    if (value[i] === '{') {
      if (open >= 0) return 'a `{` inside braces';
      open = i;
    } else if (value[i] === '}') {
      if (open < 0) return 'a `}` that closes nothing';
      if (open === i - 1) return 'empty braces';
      open = -1;
    }
  }
  return open >= 0 ? 'a `{` that is never closed' : undefined;
}
