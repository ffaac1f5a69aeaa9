import { copied } from './copies.ts';
import { type RaterResult, type ReadValue, setOwn } from './results.ts';

/** Where a node's value comes from: fixed text, the values that it took, the value of its name, or nowhere. */
export type ValueSource = { text: string } | 'trace' | 'name' | 'none';

export type SheetNode = [kind: string, attributes: Record<string, string>, children: SheetNode[], value: ValueSource];

/** `always` is absent for the yield. */
export type SheetEntry = [name: string, title: string, node: SheetNode | null, always?: boolean];

type Named = (name: string) => unknown;

function filledNode([kind, attributes, children, source]: SheetNode, result: RaterResult, named: Named): unknown[] {
  let value: unknown = typeof source === 'object' ? source.text : undefined;
  if (source === 'trace') value = result.debug?.[attributes._id ?? ''];
  if (source === 'name') value = named(attributes.name ?? '');
  return [kind, { ...attributes }, children.map((child) => filledNode(child, result, named)), value];
}

/** `__worksheet`: the displayed calculations with the values of one call. */
export function filledWorksheet(
  entries: SheetEntry[],
  result: RaterResult,
  constants: Record<string, unknown>,
  read: ReadValue,
): object {
  const named: Named = (name) =>
    read(result, name) ?? (Object.hasOwn(constants, name) ? copied(constants[name]) : undefined);
  const sheet = {};
  for (const [name, title, node, always] of entries) {
    const value = always === undefined ? result.premium : named(name);
    setOwn(sheet, name, [title, node ? [filledNode(node, result, named)] : [], value, always ?? false]);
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
