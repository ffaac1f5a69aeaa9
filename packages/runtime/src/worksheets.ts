import { copied } from './copies.ts';
import { type RaterResult, setOwn } from './results.ts';

/** Where a node's value comes from: fixed text, the values that it took, the value of its name, or nowhere. */
export type ValueSource = { text: string } | 'trace' | 'name' | 'none';

export type SheetNode = [kind: string, attributes: Record<string, string>, children: SheetNode[], value: ValueSource];

/** `always` is absent for the yield. */
export type SheetEntry = [name: string, title: string, node: SheetNode | null, always?: boolean];

type Constants = Record<string, unknown>;

function valueNamed(name: string, { vars }: RaterResult, constants: Constants): unknown {
  if (Object.hasOwn(vars, name)) return vars[name];
  return Object.hasOwn(constants, name) ? copied(constants[name]) : undefined;
}

function filledNode(
  [kind, attributes, children, source]: SheetNode,
  result: RaterResult,
  constants: Constants,
): unknown[] {
  let value: unknown = typeof source === 'object' ? source.text : undefined;
  if (source === 'trace') value = result.debug?.[attributes._id ?? ''];
  if (source === 'name') value = valueNamed(attributes.name ?? '', result, constants);
  return [kind, { ...attributes }, children.map((child) => filledNode(child, result, constants)), value];
}

/** `__worksheet`: the displayed calculations with the values of one call. */
export function filledWorksheet(entries: SheetEntry[], result: RaterResult, constants: Constants): object {
  const sheet = {};
  for (const [name, title, node, always] of entries) {
    const value = always === undefined ? result.premium : valueNamed(name, result, constants);
    setOwn(sheet, name, [title, node ? [filledNode(node, result, constants)] : [], value, always ?? false]);
  }
  return sheet;
}

function blankNode([kind, attributes, children, source]: SheetNode): unknown[] {
  return [kind, attributes, children.map(blankNode), ...(typeof source === 'object' ? [source.text] : [])];
}

/** `rater.worksheet`: the same without run-time values. */
export function blankWorksheet(entries: SheetEntry[]): object {
  const sheet = {};
  for (const [name, title, node, always] of entries) {
    setOwn(sheet, name, [
      title,
      node ? blankNode(node) : undefined,
      ...(always === undefined ? [] : [always ? 'true' : '']),
    ]);
  }
  return sheet;
}
