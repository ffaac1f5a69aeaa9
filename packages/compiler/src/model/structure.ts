// What must stay the same when only a name changes.
import type { Program } from '../link/program.ts';
import type { Node } from '../nir/node.ts';
import { digest } from '../util/digest.ts';

/** One, or the cells of a matrix. */
const NUMERALS = /^#?[-+]?[\d.][-+\d.,;\seE]*$/;

/** A digest of a tree's elements and numbers, without its names. */
export function structureOf(root: Node): string {
  const write = ({ kind, attributes, children }: Node): string =>
    kind === 'characters' ? '' : `${kind}[${attributes.filter((text) => NUMERALS.test(text))}](${children.map(write)})`;
  return digest(write(root));
}

/** A digest of what a program's lookups make of their cells, in which words name items. */
export function meaningOfCells({ tables }: Program): string {
  const read = [...tables.lookups.values()].map(({ keys, headings, results }) => [
    [...keys, ...(headings ? [headings] : [])].map(({ cells, bands }) => [cells.join(), bands]),
    results.map(({ cells }) => cells.join()),
  ]);
  return digest([...new Set(read.map((each) => JSON.stringify(each)))].join());
}
