import { SourceMap, type SourceMapSegment } from 'magic-string';
import type { Place, Source } from '../../source/source.ts';
import { getOrCreate } from '../../util/collections.ts';

/** What becomes of the lines of one definition. */
export interface LineChange {
  readonly place: Place;
  /** New texts by the old. */
  readonly texts: Map<string, string>;
}

/** Lines of JavaScript, each with the definition that it came from. */
export class Output {
  #texts: string[] = [];
  #places: (Place | undefined)[] = [];

  /** Adds one or more whole lines. */
  add(text: string, place?: Place): void {
    this.#texts.push(text);
    this.#places.push(place);
  }

  append(other: Output): void {
    this.#texts = this.#texts.concat(other.#texts);
    this.#places = this.#places.concat(other.#places);
  }

  /** A copy with the lines of some places changed. There is none unless each old text is found. */
  changed(changes: ReadonlyMap<Place, LineChange>): Output | undefined {
    const copy = new Output();
    copy.append(this);
    let missing = 0;
    for (const { texts } of changes.values()) missing += texts.size;
    for (let i = 0; i < this.#places.length; i++) {
      const place = this.#places[i];
      const change = place && changes.get(place);
      if (!change) continue;
      const text = change.texts.get(this.#texts[i] as string);
      copy.#places[i] = change.place;
      if (text === undefined) continue;
      copy.#texts[i] = text;
      missing--;
    }
    return missing === 0 ? copy : undefined;
  }

  toString(): string {
    return this.#texts.concat('').join('\n');
  }

  /** Maps each definition's line to where it is written, or to the application that made it. */
  sourceMap(nameOf: (source: Source) => string): SourceMap {
    const sources = new Map<Source, number>();
    const mappings: SourceMapSegment[][] = [];
    for (const [i, text] of this.#texts.entries()) {
      let place = this.#places[i];
      while (place?.origin) place = place.origin;
      const segment: SourceMapSegment[] = [];
      if (place && !place.source.isBuiltin) {
        const { line, column } = place.source.position(place.start);
        segment.push([0, getOrCreate(sources, place.source, () => sources.size), line - 1, column - 1]);
      }
      mappings.push(segment);
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) mappings.push([]);
    }
    const files = [...sources.keys()];
    // A table's text would outweigh the rest, and has no line to stop at.
    const sourcesContent = files.map(({ path, text }) => (/\.(csv[mi]?|xlsx)$/.test(path) ? '' : text));
    return new SourceMap({ sources: files.map(nameOf), sourcesContent, names: [], mappings });
  }
}
