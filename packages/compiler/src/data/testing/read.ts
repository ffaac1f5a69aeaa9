import { Sink } from '../../diagnostics/sink.ts';
import type { Node } from '../../nir/node.ts';
import { attribute } from '../../xir/element.ts';
import { readDataFile } from '../index.ts';

/** Reads a data file, and gives its package and problems in forms that are easy to compare. */
export function read(path: string, content: string | Uint8Array) {
  const sink = new Sink();
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const root = readDataFile({ file: `/project/${path}`, path, bytes, isLibrary: false }, sink);
  const table = root.detail?.table;
  if (sink.errorCount === 0) for (const problem of table?.gridProblems() ?? []) sink.add(problem);
  const nodes = descendants(root);
  const values = Object.fromEntries(
    nodes.flatMap((node) => {
      const [name, value] = [attribute(node, 'name'), attribute(node, 'value')];
      return name === undefined || value === undefined ? [] : [[name, Number(value)] as const];
    }),
  );
  return {
    root,
    table,
    sink,
    nodes,
    values,
    rows: nodes.find((node) => node.kind === 'rows')?.detail?.grid?.rows(),
    seq: Object.entries(values).flatMap(([name, value]) => (name.endsWith('_IS_SEQ') ? [value] : [])),
    /** Each as `code line`. */
    problems: sink.problems.map(({ message, place }) => `${message.code} ${place.source.position(place.start).line}`),
    /** The text that each problem marks. */
    marks: sink.problems.map(({ place }) => place.source.text.slice(place.start, place.end)),
    messages: sink.problems.map(({ message }) => message.text),
  };
}

function descendants(node: Node): Node[] {
  return [node, ...node.children.flatMap(descendants)];
}
