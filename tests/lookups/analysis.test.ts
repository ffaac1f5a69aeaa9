import { describe, expect, test } from 'vitest';
import { codesAt, diagnose, key, lookup, withTable, yielding } from './support.ts';

/** The findings for a lookup with a key on each column but the last. Rows are written with `|` between them. */
function ofLookup(table, attributes?) {
  const names = table.split('|')[0].split(',').slice(0, -1);
  const keys = names.map((name) => key(name)).join('');
  return codesAt(withTable(table.replaceAll('|', '\n'), yielding(lookup(keys, attributes))));
}

const where = (op, field, ...names) =>
  `<t:where-${op} field="${field}">${names.map((name) => `<c:value-of name="${name}" />`).join('')}</t:where-${op}>`;
const query = (conditions) => `<t:query-first-field table="rates" field="rate">${conditions}</t:query-first-field>`;
const ofQuery = (table, conditions, file?) =>
  codesAt(withTable(table.replaceAll('|', '\n'), yielding(query(conditions)), file));

describe('a lookup', () => {
  test.each([
    ['a repeated key', 'age,rate|1,1|2,1|1,2', ['unreachable-row 4']],
    ['a row below a catch-all', 'age,rate|*,1|2,1', ['unreachable-row 3']],
    ['a row that two others take', 'roof,alarm,rate|*,yes,1|*,no,2|Tile,"yes, no",3', ['unreachable-row 4']],
    ['a ladder in the wrong order', 'size,rate|up to 20,1|up to 10,2', ['unreachable-row 3']],
    ['an item without a row', 'roof,rate|Tile,1|Metal,2', ['missing-row']],
    ['a combination without one', 'roof,alarm,rate|*,no,1|"Tile, Metal",yes,2', ['missing-row']],
    ['an item without any band', 'roof,age,rate|Tile,*,1|Metal,18+,2', ['missing-row']],
    ['a gap', 'age,rate|25-29,1|31-34,2', ['band-gap 3']],
    ['a gap between whole numbers, for a float', 'size,rate|25-29,1|30-34,2', ['band-gap 3']],
    ['a gap of one value', 'size,rate|under 25,1|over 25,2', ['band-gap 3']],
    ['a gap in one group', 'alarm,age,rate|*,<25,1|no,25-29,2|*,30+,3', ['band-gap 4']],
    ['an overlap', 'age,rate|30-40,1|20-35,2', ['band-overlap 3']],
    ['an overlap under two spellings of anything', 'size,age,rate|*,20-30,1|any,25-40,2', ['band-overlap 3']],
    ['an overlap for one of a list', 'size,age,rate|"1, 2",20-30,1|"2, 3",25-40,2', ['band-overlap 3']],
    ['a general band that cuts into an exception', 'alarm,age,rate|*,20-30,1|yes,25-40,2', ['band-overlap 3']],
    ['a shared end of whole numbers', 'age,rate|20-30,1|30-40,2', ['band-overlap 3']],
    ['no rows', 'roof,rate', ['empty-table 1']],
  ])('finds %s', async (_name, table, expected) => {
    expect(await ofLookup(table)).toEqual(expected);
  });

  test.each([
    ['a catch-all below all items', 'alarm,rate|yes,1|no,2|*,3'],
    ['a catch-all below all bands', 'age,rate|<25,1|25+,2|other,3'],
    ['a catch-all that fills a gap', 'age,rate|1-5,1|8-9,2|*,3'],
    ['no row for the item that means none', 'roof,rate|Tile,1|Metal,2|Thatch,N/A'],
    ['neighbouring bands of whole numbers', 'age,rate|25-29,1|30-34,2'],
    ['a shared end of floats', 'size,rate|0-10,1|10-20,2'],
    ['a band inside a later one', 'age,rate|30-35,1|20-50,2'],
    ['a ladder', 'size,rate|up to 10,1|up to 20,2|up to 30,3'],
    ['numbers with nothing between them', 'size,rate|500,1|1000,2|2500+,3'],
    ['bands that cross in different groups', 'alarm,age,rate|yes,20-30,1|*,25-40,2'],
    ['bands that cross in groups that only touch', 'size,age,rate|0-10,20-30,1|10-20,25-40,2'],
    ['a gap that each item fills', 'alarm,age,rate|*,<25,1|no,25-29,2|yes,25-29,3|*,30+,4'],
  ])('accepts %s', async (_name, table) => {
    expect(await ofLookup(table)).toEqual([]);
  });

  test('takes a quotient to fall between whole numbers', async () => {
    const ratio =
      '<t:key field="age"><c:quotient><c:value-of name="age" /><c:value-of name="#12" /></c:quotient></t:key>';
    expect(await codesAt(withTable('age,rate\n0-5,1\n6-9,2', yielding(lookup(ratio))))).toEqual(['band-gap 3']);
  });

  test('with a default may lack rows, but not repeat them', async () => {
    const table = 'roof,age,rate|Tile,1-5,1|Tile,8-9,2|Tile,2,3';
    expect(await ofLookup(table, 'field="rate" default="#1"')).toEqual(['unreachable-row 4']);
  });

  test('names what is missing, in words', async () => {
    const files = withTable('roof,alarm,rate\n*,no,1\nTile,yes,2', yielding(lookup(key('roof') + key('alarm'))));
    const [{ message }] = await diagnose(files);
    expect(message).toMatch(/roof `Sheet metal` and alarm `True`.*roof `Thatch` and alarm `True`/);
  });

  test('names the other keys of a gap only where they matter', async () => {
    const messageOf = async (table) =>
      (await diagnose(withTable(table, yielding(lookup(key('alarm') + key('age'))))))[0].message;
    expect(await messageOf('alarm,age,rate\nyes,<25,1\n*,<25,2\n*,26+,3')).toMatch(/no row fits age `25`$/);
    expect(await messageOf('alarm,age,rate\nyes,25,1\n*,<25,2\n*,26+,3')).toMatch(/age `25` and alarm `False`$/);
  });

  test('tells editions apart, and finds one that is repeated', async () => {
    const table = 'alarm,age,rate\n*,1,1\nyes,2,2\nno,1,3';
    const body = yielding(lookup(key('alarm') + key('age', 'from')));
    expect(await codesAt(withTable(table, body))).toEqual(['unreachable-row 4']);
  });

  test("analyses a grid's headings", async () => {
    const body = yielding(lookup(`${key('age')}<t:column name="roof" />`, ''));
    const diagnostics = await diagnose(withTable('age,Tile,Metal,clay tile\n*,1,2,3', body));
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('this column of `rates` is never used'),
      expect.stringContaining('no column for column `Thatch`'),
    ]);
  });

  test('with a constant key leaves the catch-all to other lookups', async () => {
    const body = yielding(lookup(`<t:key field="age" name="#1" />${key('alarm')}`));
    expect(await codesAt(withTable('age,alarm,rate\n1,*,1\n*,*,2', body))).toEqual([]);
    expect(await codesAt(withTable('age,alarm,rate\n1,yes,1\n2,*,2', body))).toEqual(['missing-row']);
  });

  test('tells of the first 20 rows, and counts the rest', async () => {
    const diagnostics = await diagnose(withTable(`age,rate${'\n1,1'.repeat(50)}`, yielding(lookup(key('age')))));
    expect([diagnostics.length, diagnostics.at(-1).help]).toEqual([20, 'these are the first 20 of 49']);
  });

  test('gives up quietly where rows overlap on two keys without end', async () => {
    const rows = Array.from({ length: 3000 }, (_, i) => `<=${i},<=${3000 - i},1`);
    expect(await ofLookup(`age,size,rate|${rows.join('|')}|0,0,2`)).toEqual([]);
  });
});

describe('an item needs no row', () => {
  const TABLE = 'roof,rate\nTile,1\nMetal,2';
  const LOOKUP = lookup(key('roof'));
  const classify = (value, attributes = '') =>
    `<classify as="it" desc="It" ${attributes}><match on="roof" value="${value}" /></classify>`;
  const when = (value) => `<c:when name="roof"><c:eq><c:value-of name="${value}" /></c:eq></c:when>`;
  const ONE = '<c:value-of name="#1" />';

  test.each([
    ['if it is declined', (item) => classify(item, 'terminate="true"') + yielding(LOOKUP)],
    ['if the rate excludes it', (item) => `${classify(item)}<rate yields="found" no="it">${LOOKUP}</rate>`],
    [
      'if an earlier case takes it',
      (item) => yielding(`<c:cases><c:case>${when(item)}${ONE}</c:case><c:otherwise>${LOOKUP}</c:otherwise></c:cases>`),
    ],
    ['if a guard stops it', (item) => yielding(`<c:product>${when(item).replaceAll('eq', 'ne')}${LOOKUP}</c:product>`)],
  ])('%s, though another does', async (_name, body) => {
    expect(await codesAt(withTable(TABLE, body('ROOF_THATCH')))).toEqual([]);
    expect(await codesAt(withTable(TABLE, body('ROOF_TILE')))).toEqual(['missing-row']);
  });
});

describe('a query', () => {
  test('gets the same warnings', async () => {
    expect(await ofQuery('roof,rate|1,1|1,2|3,3', where('eq', 'roof', 'roof'))).toEqual([
      'unreachable-row 3',
      'missing-row',
    ]);
    const band = where('lte', 'low', 'size') + where('gte', 'high', 'size');
    expect(await ofQuery('low,high,rate|0,19,1|25,45,2|40,99,3', band)).toEqual(['band-gap 3', 'band-overlap 4']);
    expect(await ofQuery('low,rate|0,1|10,2', where('lte', 'low', 'size'))).toEqual(['unreachable-row 3']);
  });

  test('finds a repeated key in a table that is written in XML', async () => {
    const table = `<t:create-table name="inline"><t:table-column name="age" index="0" /><t:table-column name="rate" index="1" />
      <t:table-rows data="1,5;1,6" /></t:create-table>`;
    const body = table + yielding(query(where('eq', 'age', 'age')).replace('rates', 'inline'));
    expect(await codesAt(withTable('age,rate\n1,1', body))).toEqual(['unreachable-row']);
  });

  test('that interpolates never uses a row between its steps, unless another query does', async () => {
    const curve = '<t:interpolate-query-field table="rates" field="rate" key="size" step="#100" actual="size" />';
    const withCurve = (body) => {
      const files = withTable('size,rate\n100,1\n150,2\n200,3', body + yielding(curve));
      const imports =
        '<import package="/rater/core/vector/interpolate" /><import package="/rater/core/numeric/round" />';
      return codesAt({ ...files, 'main.xml': files['main.xml'].replace('<import', `${imports}<import`) });
    };
    expect(await withCurve('')).toEqual(['unreachable-row 3']);
    expect(await withCurve(`<rate yields="exact">${query(where('eq', 'size', 'size'))}</rate>`)).toEqual([]);
  });

  test('counts a line of a .csvm as one row, in sorted order', async () => {
    const byAge = where('eq', 'age', 'age');
    expect(await ofQuery('age,rate|7,900|1--9,300', byAge, 'rates.csvm')).toEqual(['unreachable-row 2']);
    expect(await ofQuery('age,rate|7,100|1--9,300', byAge, 'rates.csvm')).toEqual([]);
    expect(await ofQuery('!NOSORT|age,rate|7,900|1--9,300', byAge, 'rates.csvm')).toEqual([]);
  });

  test.each([
    ['a fallback value', 'roof,rate|0,1|1,2', where('eq', 'roof', 'roof', '#0')],
    [
      'bands that leave out their high end',
      'low,high,rate|0,10,1|10,20,2',
      where('lte', 'low', 'age') + where('gt', 'high', 'age'),
    ],
    [
      'bounds on different values',
      'low,high,rate|0,10,1|20,30,2',
      where('lte', 'low', 'age') + where('gte', 'high', 'size'),
    ],
    ['one value in two columns', 'a,b,rate|0,0,1|1,1,2', where('eq', 'a', 'alarm') + where('eq', 'b', 'alarm')],
    ['no condition', 'a,rate|0,1|1,2', ''],
  ])('may have %s', async (_name, table, conditions) => {
    expect(await ofQuery(table, conditions)).toEqual([]);
  });

  test('may take the first of a group of rows that another tells apart', async () => {
    const byAge = where('eq', 'age', 'age');
    const body = `<rate yields="found">${query(byAge + where('eq', 'size', 'size'))}</rate>${yielding(query(byAge))}`;
    expect(await codesAt(withTable('age,size,rate\n1,1,5\n1,2,6\n1,2,7', body))).toEqual(['unreachable-row 4']);
  });
});

test('a lookup may ask for what a group of rows repeats, and no more', async () => {
  const body = `<rate yields="found">${lookup(key('age') + key('size'))}</rate>${yielding(lookup(key('age')))}`;
  expect(await codesAt(withTable('age,size,rate\n1,1,5\n1,2,5\n1,3,6', body))).toEqual(['unreachable-row 4']);
});
