import { describe, expect, test } from 'vitest';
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

function sheet(path, content, columns = [], tab = undefined) {
  const found = read(path, content).table.sheet(columns, tab);
  const wanted = columns.length > 0 ? columns.flatMap((name) => found.columnsNamed(name)) : [...found.header.keys()];
  return {
    header: found.header.map(({ text }) => text),
    lines: found.rows.map(({ line }) => line),
    texts: found.rows.map(({ cells }) => cells.map(({ text }) => text).join('|')),
    numbers: found.rows.map(({ cells }) => found.numberOf(cells.at(-1))).map((value) => value?.code ?? value),
    problems: found
      .problemsOf(wanted)
      .map(({ message, place }) => `${message.severity} ${message.code} ${place.source.position(place.start).line}`),
    found,
  };
}

describe('a .csv', () => {
  test('keeps a last edition that has no rate yet', () => {
    expect(sheet('t.csv', 'from,rate\n2025-01-01,1\n2026-01-01,').lines).toEqual([2, 3]);
  });

  test('warns of a column of day numbers whose heading promises dates', () => {
    expect(sheet('t.csv', 'Effective,rate\n45658,1\n46023,2').problems).toEqual(['warning date-system 2']);
  });

  test.each([
    ['a day number among dates', 'from,rate\n2025-01-01,1\n46023,2', ['warning date-system 3']],
    ['no such number without them', 'from,rate\n45658,1\n46023,2', []],
    ['thousands that only a note vouches for', 'from,rate,notes\n1,1.125,"1,5"', ['warning ambiguous-number 2']],
    ['none that their own column does', 'from,rate\n1,1.125\n2,"1,5"', []],
  ])('warns of %s', (_name, text, problems) => {
    expect(sheet('t.csv', text, ['from', 'rate']).problems).toEqual(problems);
  });

  test('loses its titles, blank rows, repeated headers and notes', () => {
    const text =
      'Roof factors\n\nRoof  type,Factor\n"Tile, clay",see; 4\n,\nRoof  type,Factor\nMetal,2\n65,\nSee rule 7,\nFiled';
    const { found, ...rest } = sheet('t.csv', text);
    expect(rest).toMatchObject({ lines: [4, 7, 8], texts: ['Tile, clay|see; 4', 'Metal|2', '65|'], problems: [] });
    expect(found.columnsNamed('roof_TYPE')).toEqual([0]);
  });

  test.each([
    'Effective,2026-01-01\nzone,rate\n1,2',
    'zone;rate\n1;2\nFiled in May',
    'zone|rate\n1|2',
    'Rates, new\nzone\trate\n1\t2\nA note',
  ])('has its header where the columns are: %j', (text) => {
    expect(sheet('t.csv', text, ['zone', 'rate'])).toMatchObject({ texts: ['1|2'], problems: [] });
  });

  test.each([
    ['a\tb\n1\t1.250\n2\t0,5', [1250, 0.5], []],
    ['a;b\n1;125,000\n2;1.5', [125_000, 1.5], []],
    ['a,b\n1,"1,125"\n2,"0,9"', [1.125, 0.9], []],
    ['a,b\n1,"1,125"\n2,950', [1125, 950], []],
    ['a,b\n1,1.125\n2,1.250', [1.125, 1.25], []],
    ['a,b\n1,"1,000"\n2,"1,125"', [1000, 1125], ['warning ambiguous-number 3']],
    ['a\tb\n1\t950\n2\t1.250', [950, 1.25], ['warning ambiguous-number 3']],
    ['a;b\n1;1.250', ['ambiguous-number'], []],
    ['a,b\n1,0.5\n2,"1,5"', [0.5, 'ambiguous-number'], []],
  ])('has one decimal mark: %j', (text, numbers, problems) => {
    expect(sheet('t.csv', text)).toMatchObject({ numbers, problems });
  });

  test('does not take what may be a list for a number', () => {
    const { found } = sheet('t.csv', 'a,b\n"1,2",7');
    expect(found.numberOf(found.rows[0].cells[0], '1,2')).toMatchObject({ code: 'ambiguous-number' });
  });

  test.each([
    ['a,b,c\n1,2\n3,4,5', ['a', 'b'], []],
    ['a,b,c\n1,2\n3,4,5', ['a', 'c'], ['error short-row 2']],
    ['a,b\nx,$1,200', ['a', 'b'], ['error extra-cells 2']],
    ['a,b,notes\nx,$700,\ny,$1,200,', ['a', 'b'], ['error extra-cells 3']],
    ['a,b\n1,100,\n2,200,', ['a', 'b'], []],
    ['a,b,notes\n1,2,see 4, then 5', ['a', 'b'], []],
    ['a,b\n1,"2', ['a', 'b'], ['error unclosed-quote 2']],
    ['', ['a'], ['error no-header 1']],
  ])('%j read for %j has the problems %j', (text, columns, problems) => {
    expect(sheet('t.csv', text, columns).problems).toEqual(problems);
  });
});

describe('a .csvm', () => {
  const TEXT = ':coast=8;0\n# zones\nzone, rate, note\n9, 5%, a--b\n$coast, 1/2/1970,\n1--2, 3,';

  test('is expanded in written order', () => {
    expect(sheet('t.csvm', TEXT, ['zone', 'rate'])).toMatchObject({
      lines: [4, 5, 5, 6, 6],
      texts: ['9|5%|a--b', '8|86400|', '0|86400|', '1|3|', '2|3|'],
      problems: [],
    });
    expect(sheet('t.csvm', TEXT).problems).toEqual(['error bad-range 4']);
  });
});

describe('a workbook', () => {
  const withSheet = (rows, after = '', parts = {}) =>
    workbook('', { 'xl/worksheets/sheet1.xml': worksheet(rows, after), ...parts });

  test('has its tabs by name', () => {
    const bytes = workbook(row('Rate manual'), {
      'xl/workbook.xml': tabs('<sheet name="Cover" r:id="a"/><sheet name="Base rates" r:id="b"/>'),
      'xl/_rels/workbook.xml.rels': relationships(
        ['a', 'worksheet', 'worksheets/sheet1.xml'],
        ['b', 'worksheet', 'b.xml'],
      ),
      'xl/b.xml': worksheet(row('a', 'b') + row('x', 1 / 3)),
    });
    expect(sheet('t.xlsx', bytes, [], 'base_RATES')).toMatchObject({
      numbers: [0.333333333333333],
      found: { name: 'Base rates' },
    });
    expect(read('t.xlsx', bytes).table.sheet([], 'other')).toBeUndefined();
    expect(read('t.xlsx', bytes).problems).toContain('cover-sheet 1');
  });

  test('warns of a hidden first tab, unless it is named', () => {
    const bytes = workbook(row('a', 'b'), {
      'xl/workbook.xml': tabs('<sheet name="Old" state="hidden" r:id="rId1"/>'),
    });
    expect(sheet('t.xlsx', bytes).problems).toEqual(['warning hidden-sheet 1']);
    expect(sheet('t.xlsx', bytes, [], 'old').problems).toEqual([]);
  });

  test('fills merged cells, but not with titles or notes', () => {
    const rows = [row('Title'), row('zone', 'limit'), row('', 500, 1000), row(1, 7), row('', 8, 9), row('A note')];
    const merges = ['A1:C1', 'A2:A3', 'B2:C2', 'A4:A5', 'B4:C4', 'A6:C6'].map((ref) => `<mergeCell ref="${ref}"/>`);
    expect(sheet('t.xlsx', withSheet(rows.join(''), `<mergeCells>${merges.join('')}</mergeCells>`))).toMatchObject({
      header: ['zone', '500', '1000'],
      texts: ['1|7|7', '1|8|9'],
    });
  });

  test.each([
    ['', 46_204.75],
    ['<workbookPr date1904="1"/>', 44_742],
  ])('gives the day of a date: %s', (settings, serial) => {
    const rows = row('a', 'b') + [1, 2, 3].map((style) => row(style, styled(serial, style))).join('');
    const day = Date.UTC(2026, 6, 1) / 1000;
    expect(sheet('t.xlsx', workbook(rows, { ...STYLES, ...withSettings(settings) })).numbers).toEqual([
      day,
      day,
      serial,
    ]);
  });

  test('decides the mark of its text apart from its numbers', () => {
    const rows = row('a', 'b') + row(1, 1.125) + row(2, '1.250') + row(3, '0,5');
    expect(sheet('t.xlsx', workbook(rows))).toMatchObject({ numbers: [1.125, 1250, 0.5], problems: [] });
  });

  test('minds an uncalculated formula only in a column that is read', () => {
    const bytes = workbook(row('a', 'b', 'c') + row(1, 2, formula(0)), withSettings('<calcPr fullCalcOnLoad="1"/>'));
    expect(sheet('t.xlsx', bytes, ['a', 'b']).problems).toEqual([]);
    expect(sheet('t.xlsx', bytes, ['a', 'c']).problems).toEqual(['error uncached-formula 2']);
  });
});

test.each([
  ['csv', 'Title\na,b\n1,2\n\n3,4;5,6', [3, 5, 5]],
  ['csvm', 'a,b\n3,1\n# c\n1--2,1', [4, 4, 2]],
  ['csvi', 'a,b\n1,1\n2,2\n4,4', [2, 3, 4, 4]],
  ['xlsx', workbook(`${row('a', 'b')}<row r="7"><c><v>1</v></c><c><v>2</v></c></row>`), [7]],
])('each row of the grid of a .%s knows its line', (extension, content, lines) => {
  const { table, rows } = read(`t.${extension}`, content);
  expect(rows.map((_, i) => table.originOf(i).line)).toEqual(lines);
});
