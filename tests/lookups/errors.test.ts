import { expect, test } from 'vitest';
import { pkg } from '../support/raters.ts';
import { codesAt, diagnose, key, lookup, withTable, yielding } from './support.ts';

const TABLE = 'age,rate\n*,1';

test.each([
  ['no table', `<t:lookup field="rate">${key('age')}</t:lookup>`, 'bad-lookup', 'a `table`'],
  ['a table that is not imported', lookup('').replace('rates', 'rate'), 'unknown-name', 'did you mean `rates`'],
  ['no field', lookup(key('age'), ''), 'bad-lookup', 'either a `field`'],
  ['a field and a column', lookup('<t:column name="age" />'), 'bad-lookup', 'either a `field`'],
  ['a misspelt field', lookup(key('age'), 'field="rat"'), 'unknown-column', 'did you mean `rate`'],
  ['a column that is not there', lookup(key('size')), 'unknown-column', '`age` and `rate`'],
  ['a sheet of a .csv', lookup('', 'field="rate" sheet="Two"'), 'unknown-sheet', 'only a workbook'],
  ['a key of two forms', lookup('<t:key field="age" along="age" name="age" />'), 'bad-lookup', 'one of `field`'],
  ['a key without a value', lookup('<t:key field="age" />'), 'bad-lookup', 'either a `name`'],
  ['a key on an unknown name', lookup('<t:key field="age" name="agee" />'), 'unknown-name', 'did you mean `age`'],
  ['a foreign type', lookup('<t:key field="age" name="age" type="string" />'), 'unknown-type', '`integer`, `float`'],
  ['an unknown type', lookup('<t:key field="age" name="age" type="roofTyp" />'), 'unknown-type', '`roofType`'],
  ['another `beyond`', lookup('<t:key along="age" name="age" beyond="extend" />'), 'bad-lookup', '`hold`'],
  ['two curves', lookup(key('age', 'along').repeat(2)), 'bad-lookup', 'only one'],
  ['a curve of words', lookup(key('age', 'along'), 'field="rate" type="roofType"'), 'bad-lookup', 'interpolate'],
  ['a calculation among the keys', lookup('<c:value-of name="age" />'), 'bad-lookup', '`c:value-of`'],
  ['a key outside a lookup', `<c:sum><c:value-of name="age" />${key('age')}</c:sum>`, 'bad-lookup', '`t:key`'],
  ['a default that lacks its #', lookup(key('age'), 'field="rate" default="1"'), 'unknown-name', '`#1`'],
  ['a grid without headings', lookup(`${key('age')}<t:column name="size" />`, ''), 'unknown-column', 'no heading'],
])('%s is one error, in the package', async (_name, calculation, code, words) => {
  const diagnostics = await diagnose(withTable(TABLE, yielding(calculation)));
  expect(diagnostics.map((each) => [each.code, each.labels[0].file])).toEqual([[code, 'main.xml']]);
  expect(`${diagnostics[0].message} ${diagnostics[0].help}`).toContain(words);
});

test.each([
  ['age', '', 'bad-key-cell'],
  ['age', 'about 25', 'bad-key-cell'],
  ['age', '29-25', 'bad-key-cell'],
  ['age', '1;;2', 'bad-key-cell'],
  ['age', '"1,2"', 'ambiguous-number'],
  ['age', 'Tile', 'bad-key-cell'],
  ['roof', '"Tile, Metl"', 'unknown-word'],
])('the key %s cannot be %j', async (name, cell, code) => {
  const table = `${name},rate\n1,1.5\n${cell},2.5\n*,3`;
  expect(await codesAt(withTable(table, yielding(lookup(key(name)))))).toEqual([`${code} 3`]);
});

test('a word that names two items, or one and the value of another, is refused', async () => {
  const type = `<typedef name="band" desc="Band"><enum type="integer">
    <item name="BAND_2" value="1" desc="Low" /><item name="BAND_B" value="2" desc="LOW" /></enum></typedef>`;
  const body = type + yielding(lookup('<t:key field="age" name="age" type="band" />'));
  expect(await codesAt(withTable('age,rate\nLow,1\nlow,2\n2,3', body))).toEqual([
    'ambiguous-word 3',
    'ambiguous-word 4',
  ]);
});

test('two columns of one name are refused only if that is read', async () => {
  expect(await codesAt(withTable('age,rate,note,Note\n*,1,a,b', yielding(lookup(key('age')))))).toEqual([]);
  expect(await codesAt(withTable('age,rate,Rate\n*,1,2', yielding(lookup(key('age')))))).toEqual(['ambiguous-column']);
});

test('a .csvi is no table for a lookup', async () => {
  expect(await codesAt(withTable('age,rate\n1,1\n2,2', yielding(lookup(key('age'))), 'rates.csvi'))).toEqual([
    'bad-lookup',
  ]);
});

test("a column's type that fails is one error, and its users are not blamed", async () => {
  const body = `<t:column-type name="trade" table="rates" field="trad" /><param name="trade_code" type="trade" desc="Trade" />
    ${yielding(lookup('<t:key field="trade" name="trade_code" />'))}`;
  expect(await codesAt(withTable('trade,rate\nBaker,1', body))).toEqual(['unknown-column']);
});

test('the help names the import that is missing', async () => {
  const [template] = await diagnose({
    'rates.csv': TABLE,
    'main.xml': pkg(yielding(lookup('')), { imports: ['rates'] }),
  });
  expect(template.help).toContain('<import package="/tame/lookup" />');
  const files = { 'tables/rates.csv': TABLE, 'main.xml': pkg(yielding(lookup('')), { imports: ['/tame/lookup'] }) };
  expect((await diagnose(files))[0].help).toContain('<import package="/tables/rates" />');
});

test.each([
  ['mode="nearest"', '<c:value-of name="#1" />', '`half-even`'],
  ['places="1.5"', '<c:value-of name="#1" />', 'whole number'],
  ['', '', 'needs a calculation'],
])('t:round-money refuses %s %s', async (attributes, body, words) => {
  const text = pkg(yielding(`<t:round-money ${attributes}>${body}</t:round-money>`), { imports: ['/tame/money'] });
  expect((await diagnose({ 'main.xml': text })).map(({ message }) => message)).toEqual([
    expect.stringContaining(words),
  ]);
});
