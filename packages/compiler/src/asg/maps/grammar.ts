import { grammar } from '../../diagnostics/catalogue/grammar.ts';
import type { Sink } from '../../diagnostics/sink.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { atName, attribute, attributeEntries, childElements, type Element, NAMESPACE } from '../../xir/element.ts';

const SOURCES = 'from set transform';
const ENTRIES = 'lv:import import pass map class';

/** For each element: its attributes, with `!` after those that it needs, and its children. */
export const RULES = new Map(
  Object.entries({
    'program-map': ['src!', ENTRIES],
    'return-map': ['', ENTRIES],
    'lv:import': ['package export', ''],
    import: ['path!', ''],
    class: ['name', ''],
    pass: ['name! override novalidate default scalar affects-eligibility', ''],
    map: ['to! from value override novalidate default scalar affects-eligibility', `${SOURCES} const static`],
    from: ['name! default scalar novalidate index', 'translate default'],
    translate: ['key! value empty', 'value from'],
    default: ['', 'value from'],
    value: ['', ''],
    set: ['each index ignore-empty novalidate', `${SOURCES} const static`],
    const: ['value', ''],
    static: ['value', ''],
    transform: ['method', SOURCES],
    worksheet: ['name! package!', 'expand-function display'],
    'expand-function': ['name!', ''],
    display: ['name! always collapse', 'expand-function'],
  }).map(([name, [attributes = '', children = '']]) => {
    const all = attributes.split(' ').filter(Boolean);
    const bare = (attribute: string): string => attribute.replace('!', '');
    return [
      name,
      {
        attributes: all.map(bare),
        required: all.filter((a) => a.endsWith('!')).map(bare),
        children: children.split(' '),
      },
    ];
  }),
);

export function isMapRoot({ namespace, name }: Element): boolean {
  return namespace === NAMESPACE.map && (name === 'program-map' || name === 'return-map');
}

export function isWorksheetRoot({ namespace, name }: Element): boolean {
  return namespace === NAMESPACE.worksheet && name === 'worksheet';
}

/** The name that the rules know an element by. */
export function ruleName({ namespace, name }: Element): string {
  return namespace === NAMESPACE.rater ? `lv:${name}` : name;
}

/** Checks a map or a worksheet against its grammar, and gives it without what does not fit. */
export function checkEdgeGrammar(element: Element, sink: Sink): Element {
  const rule = RULES.get(ruleName(element));
  if (!rule) return element;
  for (const [name] of attributeEntries(element)) {
    if (rule.attributes.includes(name)) continue;
    sink.report(
      grammar.unknownAttribute(name, element.tag, closest(name, rule.attributes), rule.attributes),
      atName(element, name),
    );
  }
  for (const name of missingAttributes(element))
    sink.report(grammar.missingAttribute(name, element.tag, undefined), element);

  const children = childElements(element).flatMap((child) => {
    const name = ruleName(child);
    if (rule.children.includes(name) && [element.namespace, NAMESPACE.rater].includes(child.namespace)) {
      const checked = checkEdgeGrammar(child, sink);
      return missingAttributes(child).length === 0 ? checked : [];
    }
    const similar = closest(name, rule.children);
    sink.report(
      RULES.has(name) ? grammar.misplaced(child.tag, element.tag) : grammar.unknownElement(child.tag, similar),
      child,
    );
    return [];
  });
  return element.name === 'value' ? element : { ...element, children };
}

function missingAttributes(element: Element): string[] {
  return RULES.get(ruleName(element))?.required.filter((name) => attribute(element, name) === undefined) ?? [];
}
