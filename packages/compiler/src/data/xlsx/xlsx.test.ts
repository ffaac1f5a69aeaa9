import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read } from '../testing/read.ts';
import {
  formula,
  relationships,
  row,
  STYLES,
  styled,
  tabs,
  withSettings,
  workbook,
  worksheet,
} from '../testing/workbook.ts';

const xlsx = (bytes: Uint8Array) => read('t.xlsx', bytes);
const HEADER = row('a', 'b');
const SHEET = 'xl/worksheets/sheet1.xml';

test('shared, rich and inline strings are text, and are read like quoted cells', () => {
  const strings = `<sst><si><t>Rates, "new"</t></si><si/>
    <si><r><t xml:space="preserve">policy </t></r> <r><rPr><b/></rPr><t>fee</t></r><rPh><t>hint</t></rPh></si></sst>`;
  const shared = (n: number): string => `<c t="s"><v>${n}</v></c>`;
  const rows = row(shared(0), shared(1)) + row(shared(2), 'x_x000A_y') + row(' 1,000.5 ', '<c s="9"><v>0.12</v></c>');
  expect(xlsx(workbook(rows, { 'xl/sharedStrings.xml': strings }))).toMatchObject({
    rows: [[1000.5, 0.12]],
    values: { 'T_RATE_TABLE_POLICY FEE': 0, 'T_RATE_TABLE_X\nY': 1 },
    problems: [],
  });
});

test('the first tab is read, wherever its part is and whatever its prefixes', () => {
  const prefixed = worksheet(HEADER + row(3, 4)).replace(/<(\/?)(?=\w)/g, '<$1x:');
  const bytes = workbook(HEADER + row(1, 2), {
    'xl/workbook.xml': tabs('<sheet name="B" sheetId="2" rel:id="z"/><sheet name="A" sheetId="1" r:id="rId1"/>'),
    'xl/_rels/workbook.xml.rels': relationships(['rId1', 'worksheet', `/${SHEET}`], ['z', 'worksheet', '../Other.xml']),
    'other.xml': Buffer.from(`\uFEFF${prefixed}`, 'utf16le'),
  });
  expect(xlsx(bytes)).toMatchObject({ rows: [[3, 4]], problems: [] });
});

test('a hidden first sheet is read, with a warning', () => {
  const hidden = { 'xl/workbook.xml': tabs('<sheet name="Old" state="hidden" r:id="rId1"/>') };
  expect(xlsx(workbook(HEADER + row(1, 2), hidden)).problems).toEqual(['hidden-sheet 1']);
});

test('cells that the sheet leaves out are empty, and lines are its rows', () => {
  const rows = `${HEADER}${row(0, 0)}<row r="7"><c r="B7"><v>2</v></c></row>${row(3)}
    <row r="1048576"><c r="XFD1048576" s="1"/></row>`;
  expect(xlsx(workbook(rows))).toMatchObject({
    rows: [
      [0, 0],
      [0, 2],
      [3, 0],
    ],
    problems: ['blank-row 3', 'empty-cell 7', 'empty-cell 8'],
  });
  expect(xlsx(workbook(HEADER + row(0, 0) + row(1))).seq).toEqual([1, 0]);
});

test('a formula is its stored result', () => {
  const rows = HEADER + row('<c><f>1+0.1</f><v>1.1000000000000001</v></c>', '<c t="str"><f>"2"</f><v>2</v></c>');
  expect(xlsx(workbook(rows))).toMatchObject({ rows: [[1.1, 2]], problems: [] });
});

test.each([
  ['<c t="b"><v>1</v></c>', 'bad-cell', '`TRUE`'],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'bad-cell', '`#DIV/0!`'],
  ['<c t="d"><v>2021-07-01</v></c>', 'bad-cell', '`2021-07-01`'],
  ['=5', 'bad-cell', '`=5`'],
  ['1;2', 'bad-cell', '`1;2`'],
  ['1,5', 'ambiguous-number', '`1,5`'],
  ['<c><f>SUM(A1,A2)</f></c>', 'uncached-formula', 'B2'],
  ['<c><f t="shared" si="0"/><v/></c>', 'uncached-formula', 'B2'],
])('the cell %s is an error', (cell, code, mention) => {
  const { problems, messages } = xlsx(workbook(HEADER + row(1, cell)));
  expect([problems, messages]).toEqual([[`${code} 2`], [expect.stringContaining(mention)]]);
});

test('noise in the last digits goes, and digits that are meant stay', () => {
  expect(xlsx(workbook(HEADER + row(0.1 + 0.2, 1 / 3) + row(2 ** 53 - 1, 1e15 + 1))).rows).toEqual([
    [0.3, 1 / 3],
    [2 ** 53 - 1, 1e15 + 1],
  ]);
});

test('so it does from a result that is marked as text', () => {
  expect(xlsx(workbook(HEADER + row(1, `<c t="str"><f>A1</f><v>${0.1 + 0.2}</v></c>`))).rows).toEqual([[1, 0.3]]);
});

test('a merged cell below the header fills its range', () => {
  const merges = '<mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="A3:A4"/><mergeCell ref="A5:B5"/></mergeCells>';
  const sheet = worksheet(row('Title') + HEADER + row(1, 2) + row('', 3) + row(4), merges);
  const { rows, problems } = xlsx(workbook('', { [SHEET]: sheet }));
  expect([rows.join(' '), problems]).toEqual(['1,2 1,3 4,4', []]);
});

test.each([
  ['<calcPr fullCalcOnLoad="1"/>', row(1, formula(0)), ['error uncached-formula']],
  ['<calcPr fullCalcOnLoad="1"/>', row(formula(1), formula(0)), ['warning uncached-formula']],
  ['<calcPr calcMode="manual" calcOnSave="0"/>', row(1, formula(5)), ['warning stale-formula']],
  ['<calcPr calcMode="manual"/>', row(1, formula(0)), []],
  ['<workbookPr date1904="true"/>', row(styled(44_000, 1), 1) + row(styled(44_001, 1), 1), ['warning date-system']],
  ['<workbookPr date1904="true"/>', row(styled(44_000, 3), 1), []],
  ['', row(1.125, '1.250'), ['warning ambiguous-number']],
  ['', row('1.5', '1.250'), []],
])('what a workbook says of itself is heard: %s %#', (settings, rows, expected) => {
  const { sink } = xlsx(workbook(HEADER + rows, { ...STYLES, ...withSettings(settings) }));
  expect(sink.problems.map(({ message }) => `${message.severity} ${message.code}`)).toEqual(expected);
});

const COMPOUND = Buffer.from('d0cf11e0a1b11ae1', 'hex');

function withOneDigitChanged(): Uint8Array {
  const bytes = Buffer.from(workbook(HEADER + row(1, 777), {}, 0));
  bytes.write('8', bytes.indexOf('777'));
  return bytes;
}

test.each([
  ['not an Excel workbook', new Uint8Array()],
  ['not an Excel workbook', strToU8('a,b\n1,2')],
  ['not an Excel workbook', zipSync({ 'content.xml': strToU8('<a/>') })],
  ['`.xls`', COMPOUND],
  ['password', Buffer.concat([COMPOUND, Buffer.from('EncryptedPackage', 'utf16le')])],
  ['cut short', workbook(HEADER).subarray(0, 300)],
  ['does not unpack', withOneDigitChanged()],
  ['not sound XML', workbook('<row>')],
  ['not sound XML', workbook('<a>'.repeat(1000))],
  ['text of cell B2', workbook(HEADER + row(1, '<c t="s"><v>4</v></c>'))],
  ['out of order', workbook(row('<c r="B1"><v>1</v></c>', '<c r="A1"><v>1</v></c>'))],
])('a file that cannot be read is one error: %s', (mention, bytes) => {
  const { sink } = xlsx(bytes);
  const errors = sink.problems.filter(({ message }) => message.severity === 'error');
  expect(errors.map(({ message }) => message.text)).toEqual([expect.stringContaining(mention)]);
});
