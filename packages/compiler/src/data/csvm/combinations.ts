import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import type { Span } from '../../source/source.ts';
import { mapped } from '../../util/collections.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal } from '../reporter.ts';
import { occurrences } from '../text.ts';

/** For each cell of a pattern, the texts that it stands for. */
export type Choices = readonly (readonly string[])[];

/** Each way to take one text from every list, joined with commas. The first list varies slowest. */
export function eachCombination(choices: Choices, take: (row: string) => void): void {
  if (choices.some((texts) => texts.length === 0)) return;
  const picks = new Uint32Array(choices.length);
  const row = mapped(choices, (texts) => texts[0]);
  for (let column = 0; column >= 0; ) {
    take(row.join(','));
    for (column = choices.length - 1; column >= 0; column--) {
      const texts = choices[column] ?? [];
      const pick = ((picks[column] ?? 0) + 1) % texts.length;
      picks[column] = pick;
      row[column] = texts[pick];
      if (pick > 0) break;
    }
  }
}

/** The size of a table so far. Each pattern is measured before its rows are made. */
export class Extent {
  rows = 0;
  #cells = 0;
  #characters = 0;

  addPattern(choices: Choices, line: Span): void {
    const rows = choices.reduce((product, texts) => product * texts.length, 1);
    let cells = 0;
    let characters = 0;
    let widest = 0;
    for (const texts of choices) {
      const uses = rows / texts.length;
      let longest = 0;
      for (const text of texts) {
        const width = occurrences(text, ',') + 1;
        longest = Math.max(longest, width);
        cells += uses * width;
        characters += uses * (text.length + 1);
      }
      widest += longest;
    }
    if (widest > DATA_LIMITS.columns) throw new Fatal(data.tooLarge(DATA_LIMITS.columns, 'cells to a line'), line);
    this.add(rows, cells, characters, line);
  }

  add(rows: number, cells: number, characters: number, line: Span): void {
    this.rows += rows;
    this.#cells += cells;
    this.#characters += characters;
    check(this.rows, LIMITS.tableRows, 'rows', line);
    check(this.#cells, LIMITS.tableCells, 'cells', line);
    check(this.#characters, DATA_LIMITS.tableText, 'characters', line);
  }
}

function check(size: number, limit: number, what: string, line: Span): void {
  if (size > limit) throw new Fatal(data.expandsTooFar(limit, what), line);
}
