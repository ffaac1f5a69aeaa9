import type { Program } from '../link/program.ts';
import { escapeText } from './xml.ts';

/** What each node says of its symbol. Queries written for the reference's graphs ask for these, as text. */
const KEYS = ['label', 'kind', 'generated'] as const;

/** Every linked symbol, with an edge to each that it uses, for tools such as Neo4j, Gephi and yEd. */
export function emitGraphml({ units, find, nameOf }: Program): string {
  const ids = new Map(units.map((unit, i) => [unit, `n${i}`]));
  const nodes = units.map(({ symbol }, i) => {
    const values = { label: nameOf(symbol), kind: symbol.type, generated: String(symbol.isGenerated) };
    const data = KEYS.map((key) => `<data key="${key}">${escapeText(values[key])}</data>`);
    return `    <node id="n${i}">${data.join('')}</node>`;
  });
  const edges = units.flatMap(({ dependencies }, i) =>
    [...new Set(dependencies.map((key) => find(key)))].flatMap((used) =>
      used && ids.has(used) ? [`    <edge source="n${i}" target="${ids.get(used)}"/>`] : [],
    ),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...KEYS.map((key) => `  <key id="${key}" for="node" attr.name="${key}" attr.type="string"/>`),
    '  <graph edgedefault="directed">',
    ...nodes,
    ...edges,
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}
