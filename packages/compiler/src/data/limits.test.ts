import { expect, test } from 'vitest';
import { LIMITS } from '../limits.ts';
import { read } from './testing/read.ts';
import { row, workbook } from './testing/workbook.ts';

/** Variable names have no digits. */
const nameOf = (n: number): string => String(n).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)));
const repeat = (length: number, line: (n: number) => string): string =>
  Array.from({ length }, (_, n) => line(n)).join('');
const variables = (length: number, text: (next: string) => string, last: string): string =>
  `${repeat(length, (n) => `:${nameOf(n)}=${text(`$${nameOf(n + 1)}`)}\n`)}:${nameOf(length)}=${last}\n`;

function understatedArchive(): Uint8Array {
  const bytes = Buffer.from(workbook('', { 'xl/worksheets/sheet1.xml': new Uint8Array(LIMITS.workbookBytes + 1) }));
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each<[string, string, () => string | Uint8Array, number]>([
  ['bytes', 'csv', () => new Uint8Array(LIMITS.dataBytes + 1), 1],
  ['rows', 'csv', () => `a\n${'1\n'.repeat(LIMITS.tableRows + 1)}`, LIMITS.tableRows + 2],
  ['blank lines', 'csv', () => '\r'.repeat(9e6), 1],
  ['cells on a line', 'csv', () => `a,b\n${'1,'.repeat(1e6)}`, 2],
  ['a name', 'csv', () => 'a-'.repeat(1e6), 1],
  ['a range', 'csvm', () => 'a\n1--99999999999999999999', 2],
  ['ranges together', 'csvm', () => 'a,b,c\n1--999,1--999,1--999', 2],
  ['cells of a pattern', 'csvm', () => `a\n1--100000${',1'.repeat(200)}`, 2],
  ['text of a pattern', 'csvm', () => `a,b\n1--100000,${'1'.repeat(1e4)}`, 2],
  ['variables that double', 'csvm', () => `${variables(60, (next) => `${next};${next}`, '1')}a\n$a`, 63],
  ['a tiny step', 'csvi', () => 'a,b\n0,1\n1e-300,1\n1,2', 4],
  ['a far row', 'xlsx', () => workbook(row('a') + row('<c r="A4000000000"><v>1</v></c>')), 1],
  ['far cells', 'xlsx', () => workbook(row('a', 'b') + row(1, 2, '<c r="ZZZZ2"><v>1</v></c>')), 2],
  ['an archive that understates its size', 'xlsx', understatedArchive, 1],
  ['territories that each exclude all above', 'dat', () => repeat(700, (n) => `${n + 1} T\n\n`), 1265],
])('too much is an error at its line: %s', (_, extension, content, line) => {
  expect(read(`t.${extension}`, content()).problems).toEqual([`data-too-large ${line}`]);
});

test('short rows under a wide header stop at the limit on errors', () => {
  const { problems } = read('t.csv', `${repeat(20_000, (n) => `c${n},`)}\n${'1\n'.repeat(1e6)}`);
  expect(problems).toContain('too-many-errors 100002');
});

test('a chain of variables may be deeper than the stack', () => {
  expect(read('t.csvm', `${variables(50_000, (next) => next, '7')}a\n$a`).rows).toEqual([[7]]);
});

test.each(['csv', 'csvm', 'typelist', 'dat'])(
  'long runs of one character in a .%s are errors at their lines',
  (extension) => {
    for (const run of [' ', '1', '"', '\\', '1.', '-', '1/']) {
      const { problems } = read(`t.${extension}`, `1 a\n1${run.repeat(300_000)}x\n=${run.repeat(300_000)}x y`);
      expect(problems.join('\n'), run).toMatch(/ [23]$/m);
    }
  },
);
