import fc from 'fast-check';
import { row, workbook } from './workbook.ts';

const SHEET_ROWS = `${row('Title')}${row('a', 'b')}<row r="4"><c r="A4"><f>1</f><v>1</v></c><c r="B4" t="s"><v>0</v></c></row>`;
const STRINGS = { 'xl/sharedStrings.xml': '<sst><si><t>1,000</t></si></sst>' };

const TOKENS = [...',;"\n\r\t -./\\$:=!#e0\0\xa0<>&', '--', '1e999', '999', 'sep=', '$x', '</c>', '<row>', ' r="C9"'];
const edits = fc.array(fc.tuple(fc.nat(9999), fc.nat(3), fc.constantFrom('', ...TOKENS)), { maxLength: 6 });

function edited(sample: string): fc.Arbitrary<string> {
  return edits.map((list) =>
    list.reduce((text, [position, removed, inserted]) => {
      const at = position % (text.length + 1);
      return text.slice(0, at) + inserted + text.slice(at + removed);
    }, sample),
  );
}

function corrupted(sample: Uint8Array): fc.Arbitrary<Uint8Array> {
  return fc.array(fc.tuple(fc.nat(sample.length - 1), fc.nat(255)), { maxLength: 4 }).map((changes) => {
    const bytes = sample.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    return bytes;
  });
}

/** Sound files of every format, each with a few changes. */
export const MUTATED_FILES: readonly (readonly [extension: string, fc.Arbitrary<string | Uint8Array>])[] = [
  ['csv', edited('Title,\n"a",b\n1,"2,000"\n-3.5,1/2\n5,6;7,8\n')],
  ['csv', edited('a;b\r\n1;2,5\r\n3;4\r\n')],
  ['csvi', edited('a,b\n0,1\n5,2\n20,3.5\n40,9\n')],
  ['csvm', edited('# c\n!X\n:x=1;2\n:y=3\na,b\n$x,1--$y\n1/2/2020,4;5\n')],
  ['typelist', edited('# c\nOne\nTwo \\\nmore\n')],
  ['dat', edited('@import-pkg a\n1 City\n441\n=isX\n\nB Rest\n')],
  ['xlsx', edited(SHEET_ROWS).map((rows) => workbook(rows, STRINGS))],
  ['xlsx', corrupted(workbook(SHEET_ROWS, STRINGS))],
];
