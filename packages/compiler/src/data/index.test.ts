import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MUTATED_FILES } from './testing/mutations.ts';
import { read } from './testing/read.ts';

test.each(MUTATED_FILES)('a mutated .%s gives numbers or a located error', (extension, files) => {
  fc.assert(
    fc.property(files, (content) => {
      const { root, sink, table, rows = [] } = read(`t.${extension}`, content);
      expect(root.kind).toBe('package');
      expect(rows.flat().some(Number.isNaN)).toBe(false);
      const sheet = table?.sheet(['a', 'b']);
      for (const { cells } of sheet?.rows ?? []) {
        expect(cells).toHaveLength(sheet.header.length);
        expect(cells.map((cell) => sheet.numberOf(cell))).not.toContain(Number.NaN);
      }
      for (const { place } of [...sink.problems, ...(sheet?.problemsOf([0, 1]) ?? [])]) {
        expect(place.source.path).toBe(`t.${extension}`);
        expect(0 <= place.start && place.start <= place.end && place.end <= place.source.text.length).toBe(true);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each(['typelist', 'dat'])('an empty .%s draws a warning', (extension) => {
  expect(read(`t.${extension}`, '\n').problems).toEqual(['empty-list 1']);
});

test('an unknown extension is an error', () => {
  expect(read('t.txt', '').problems).toEqual(['unknown-data-format 1']);
});
