// Changes to the XML of a package that several features make.

import { Sketch, type Source } from '@tame/compiler';
import { type Location, locationIn } from '../workspace/location.ts';

export interface Edit {
  readonly location: Location;
  /** Its lines end in line feeds. */
  readonly text: string;
}

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

/** Declares the namespace of an element on the root, if the file has not. */
export function declarationFor(element: string, source: Source, sketch: Sketch): Edit[] {
  const { declaration } = sketch.spell(element);
  const end = source.text.slice(0, sketch.bodyStart).search(/\s*\/?>$/);
  return declaration && end >= 0 ? [{ location: locationIn(source, end), text: ` ${declaration}` }] : [];
}

/** Adds an import after the others, indented like what is there. */
export function importOf(specifier: string, source: Source, sketch = new Sketch(source.text)): Edit[] {
  const children = sketch.tags[0]?.children ?? [];
  const element = sketch.isEdge ? 'lv:import' : 'import';
  if (sketch.tags.length === 0 || sketch.tags[0]?.name === 'worksheet') return [];
  const last = children.findLast(({ name }) => name === element);
  const beside = last ?? children[0];
  const indent = (beside && /\n([ \t]*)$/.exec(source.text.slice(0, beside.start))?.[1]) ?? '  ';
  const text = `\n${indent}<${sketch.spell(element).tag} package="${escapeXml(specifier)}" />`;
  return [
    ...declarationFor(element, source, sketch),
    { location: locationIn(source, last?.end ?? sketch.bodyStart), text },
  ];
}

/** Gives the element whose start tag is around an offset another name, in its end tag too. */
export function retag(source: Source, offset: number, from: string, to: string): Edit[] {
  const tag = new Sketch(source.text).tags.findLast(({ start }) => start < offset);
  const starts = [tag?.start, tag?.endTag].flatMap((at) => (at === undefined ? [] : source.text.indexOf(from, at)));
  return starts.map((start) => ({ location: locationIn(source, start, start + from.length), text: to }));
}

export function applyEdits(source: Source, edits: readonly Edit[]): string {
  const spans = edits.map(({ location, text }) => ({
    start: source.offset(location.start),
    end: source.offset(location.end),
    text,
  }));
  let [result, from] = ['', 0];
  for (const { start, end, text } of spans.sort((a, b) => a.start - b.start)) {
    result += source.text.slice(from, start) + text;
    from = end;
  }
  return result + source.text.slice(from);
}
