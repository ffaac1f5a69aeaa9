import { SourceMap, type SourceMapSegment } from 'magic-string';
import { outermost, type Place, type Source } from '../../source/source.ts';
import { getOrCreate } from '../../util/collections.ts';

/** Lines of JavaScript, each with the definition that it came from. */
export class Output {
  readonly #texts: string[] = [];
  readonly #origins: (Place | Output | undefined)[] = [];
  #joined: string | undefined;

  /** Adds one or more whole lines. */
  add(text: string, place?: Place): void {
    this.#texts.push(text);
    this.#origins.push(place);
  }

  append(other: Output): void {
    for (const text of other.#texts) this.#texts.push(text);
    for (const origin of other.#origins) this.#origins.push(origin);
  }

  /** Adds an output that will not change again. Its lines are joined once, however many builds include it. */
  include(finished: Output): void {
    if (finished.#texts.length === 0) return;
    finished.#joined ??= finished.#texts.join('\n');
    this.#texts.push(finished.#joined);
    this.#origins.push(finished);
  }

  toString(): string {
    return this.#texts.concat('').join('\n');
  }

  /** Maps each definition's line to where it is written, or to the application that made it. */
  sourceMap(nameOf: (source: Source) => string): SourceMap {
    const sources = new Map<Source, number>();
    const mappings: SourceMapSegment[][] = [];
    for (const [text, origin] of this.#entries()) {
      const place = origin && outermost(origin);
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

  *#entries(): Generator<[text: string, place: Place | undefined]> {
    for (const [i, origin] of this.#origins.entries()) {
      if (origin instanceof Output) yield* origin.#entries();
      else yield [this.#texts[i] as string, origin];
    }
  }
}
