import {
  type Diagnostic,
  type Position,
  type Role,
  roleOf,
  Source,
  syntaxErrorsOf,
  withLineFeeds,
} from '@tame/compiler';
import { once } from '@tame/util';

/** A text as the compiler counts in it: with line feeds, and without a byte order mark. */
export function sourceOf(file: string, text: string): Source {
  return new Source(file, file, withLineFeeds(text.replace(/^\uFEFF/, '')));
}

/**
 * One version of a file that is open in the editor. While it is malformed XML, the compiler is given the last version
 * that was not, so that half a tag does not take all the file's names from the project.
 */
export class Draft {
  readonly source: Source;
  readonly analysed: Source;
  readonly syntaxErrors: readonly Diagnostic[];
  /** The lengths of the start and of the end that the two texts share. */
  readonly #head: number;
  readonly #tail: number;

  constructor(file: string, text: string, lastGood: () => Source | undefined = () => undefined) {
    this.source = sourceOf(file, text);
    this.syntaxErrors = file.endsWith('.xml') ? syntaxErrorsOf(file, this.source.text) : [];
    this.analysed = (this.syntaxErrors.length > 0 && lastGood()) || this.source;

    const [now, then] = [this.source.text, this.analysed.text];
    const shorter = Math.min(now.length, then.length);
    let [head, tail] = [now === then ? shorter : 0, 0];
    while (head < shorter && now[head] === then[head]) head++;
    while (head + tail < shorter && now.at(-1 - tail) === then.at(-1 - tail)) tail++;
    [this.#head, this.#tail] = [head, tail];
  }

  /** Its text or an earlier one, unless it has never been well-formed. */
  get good(): Source | undefined {
    return this.syntaxErrors.length === 0 || this.analysed !== this.source ? this.analysed : undefined;
  }

  readonly role: () => Role = once(() =>
    this.source.file.endsWith('.xml') ? roleOf(new TextEncoder().encode(this.analysed.text)) : 'other',
  );

  /** There is none for a position in what has been typed since. */
  toAnalysed(position: Position): Position | undefined {
    return this.#carry(position, this.source, this.analysed);
  }

  fromAnalysed(position: Position): Position {
    return this.#carry(position, this.analysed, this.source) ?? this.source.position(this.#head);
  }

  #carry(position: Position, from: Source, to: Source): Position | undefined {
    if (from === to) return position;
    const offset = from.offset(position);
    const fromEnd = from.text.length - offset;
    if (fromEnd <= this.#tail) return to.position(to.text.length - fromEnd);
    if (offset <= this.#head) return position;
    // Between two edits, a line that both texts have once is taken for the same line.
    const { start, end } = from.lineSpan(position.line);
    const line = from.text.slice(start - 1, end + 1);
    const at = to.text.indexOf(line, this.#head);
    return at < 0 || at !== to.text.lastIndexOf(line) ? undefined : to.position(at + position.column);
  }
}
