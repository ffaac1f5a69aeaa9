import { expect, test } from 'vitest';
import { row, workbook } from '../../packages/compiler/src/data/testing/workbook.ts';
import { CASES } from '../conformance/cases.ts';
import { pkg } from '../support/raters.ts';
import { project } from './support.ts';

const explain = (stdin, more = '') => project().tame(`explain suppliers/acme.xml - ${more}`, { stdin });
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];

test('shows the values, the classes, the rows and the places', async () => {
  expect((await explain('{"area":[5,0],"roof":[2,1]}')).stdout).toMatchInlineSnapshot(`
    "Premium: 25.00

    premium = 25  (sum)  suppliers/acme.xml:8
    ├─ premBuilding = 15  suppliers/acme.xml:4
    │  ├─ class built = [1, 0]  (required)  Has a floor  suppliers/acme.xml:2
    │  │  └─ area = [5, 0]  (tested for > 0)  Floor area  common/risk.xml:5
    │  └─ sum over the indexes of the classes = 15  :4
    │     ├─ at k = 0 = 15  (product)
    │     │  ├─ area[0] = 5  Floor area  common/risk.xml:5
    │     │  └─ t:query-first-field table="roofs" field="factor" = 3  :6
    │     │     ├─ t:where-eq field="roof"  :6
    │     │     │  └─ roof[0] = 2  “Metal”  Roof  common/risk.xml:6
    │     │     └─ row 2 of ROOFS_RATE_TABLE  (roof 2, factor 3)  suppliers/roofs.csv:3
    │     └─ at k = 1 = 0  (the classes do not match here)
    ├─ FEE = 10  Policy fee  common/risk.xml:8
    └─ credit = 0  (not given)  Credit  common/risk.xml:7
    "
  `);
});

test('explains a declined quote by the class that declined it', async () => {
  expect((await explain('{"area":[5000]}')).stdout).toMatchInlineSnapshot(`
    "Declined: Too large to insure

    class too-large = [1]  Too large to insure  suppliers/acme.xml:3
    └─ area = [5000]  (tested for > 1000)  Floor area  common/risk.xml:5
    "
  `);
});

test('says which class keeps a rate from applying', async () => {
  const { json } = await explain('{}', 'premBuilding --json');
  expect(json.explanation.children).toMatchObject([
    { kind: 'class', label: 'built', note: expect.stringContaining('does not apply') },
  ]);
});

test('takes a quote of a book by its line, and a value that nothing uses', async () => {
  expect((await explain('credit\n1\n2\n', 'doubleCredit --line 3 --json')).json.explanation.value).toBe(4);
  expect(await explain('credit\n1\n', '--line 9')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('line 9'),
  });
});

test('finds the rows that a function uses', async () => {
  const main = pkg(
    `<function name="factor_of" desc="Factor"><param name="kind" type="integer" desc="Roof" />
<t:query-first-field table="roofs" field="factor"><t:where-eq field="roof"><c:value-of name="kind" /></t:where-eq></t:query-first-field>
</function><yield><c:sum><c:apply name="factor_of" kind="#2" /><c:apply name="factor_of" kind="#7" /></c:sum></yield>`,
    { imports: ['/rater/core/vector/table', '/suppliers/roofs'] },
  );
  const { json } = await project({ 'main.xml': main }).tame('explain main.xml - --json', { stdin: '{}' });
  expect(nodesOf(json.explanation).filter(({ kind }) => kind === 'row')).toMatchObject([
    { label: 'row 2 of ROOFS_RATE_TABLE', value: [2, 3], file: 'suppliers/roofs.csv' },
    { label: 'no row of ROOFS_RATE_TABLE matches' },
  ]);
});

test('keeps the largest terms of a long sum, unless given a depth', async () => {
  const rates = Array.from(
    { length: 300 },
    (_, i) => `<rate yields="part${i}"><c:const value="${i}" desc="Part" /></rate>`,
  );
  const sum = rates.map((_, i) => `<c:value-of name="part${i}" />`).join('');
  const { tame } = project({ 'main.xml': pkg(`${rates.join('')}<yield><c:sum>${sum}</c:sum></yield>`) });
  const termsOf = async (flags) =>
    (await tame(`explain main.xml - --json ${flags}`, { stdin: '{}' })).json.explanation.children[0].children;
  const terms = await termsOf('');
  expect(terms.slice(-2).map(({ label }) => label)).toEqual(['part299', '292 other terms']);
  expect(terms.reduce((total, { value }) => total + value, 0)).toBe(44850);
  expect((await termsOf('--depth 1')).filter(({ folded }) => folded === 'beyond')).toHaveLength(300);
});

const explainMain = (files, input = {}, flags = '') =>
  project(typeof files === 'string' ? { 'main.xml': files } : files).tame(`explain main.xml - ${flags}`, {
    stdin: JSON.stringify(input),
  });
const read = (name) => `<c:value-of name="${name}" />`;
const AMOUNT = '<param name="amount" type="float" default="1" desc="Amount" />';
const chainOf = (length, first) =>
  Array.from(
    { length },
    (_, i) => `<rate yields="step${i}"><c:sum>${i ? read(`step${i - 1}`) : first}${read('#1')}</c:sum></rate>`,
  ).join('\n');

test('shows the values inside a function', async () => {
  const { stdout } = await explainMain(
    pkg(`${AMOUNT}<function name="half" desc="Half"><param name="x" type="float" desc="X" />
<c:quotient>${read('x')}${read('#2')}</c:quotient></function><yield><c:apply name="half" x="amount" /></yield>`),
    { amount: 5 },
  );
  expect(stdout).toMatchInlineSnapshot(`
    "Premium: 2.50

    premium = 2.5  (half(x))  main.xml:3
    ├─ amount = 5  Amount  main.xml:2
    └─ inside half = 2.5
       └─ quotient = 2.5  :3
          ├─ x = 5
          └─ 2
    "
  `);
});

test('leads with the warnings, and opens the path to each however deep or small it is', async () => {
  const others = Array.from({ length: 20 }, (_, i) => read(`#${1000 + i}`)).join('');
  const main = pkg(
    `${AMOUNT}\n${chainOf(60, `<c:quotient>${read('#1')}${read('amount')}</c:quotient>`)}<yield><c:sum>${others}${read('step59')}</c:sum></yield>`,
  );
  const { stdout, status } = await explainMain(main, { amount: 0 });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^1 warning:\n {2}⚠ zero-divisor: .* main.xml:3\n\nPremium/),
  ]);
  expect(stdout).toContain('quotient = 0  ⚠ zero-divisor');
  expect((await explainMain(main, { amount: 0 }, '--json')).json.warnings).toMatchObject([
    { code: 'zero-divisor', line: 3 },
  ]);
  expect((await explainMain(main, { amount: 0 }, '--checks off')).stdout).not.toMatch(/zero-divisor|quotient/);
  expect(await explainMain(main, { amount: 0 }, '--checks error')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('No premium'),
  });
});

test('a warning that the premium does not rest on gets a tree of its own', async () => {
  const main = pkg(
    `${AMOUNT}<rate yields="aside"><c:quotient>${read('#1')}${read('amount')}</c:quotient></rate><yield>${read('#5')}</yield>`,
  );
  const { json } = await explainMain(main, { amount: 0 }, '--json');
  expect(json.others).toMatchObject([{ label: 'aside', children: [{ warnings: [{ code: 'zero-divisor' }] }] }]);
  expect((await explainMain(main, { amount: 0 })).stdout).toContain('Also warned of:\naside = 0  ⚠ zero-divisor');
});

test('explains the deepest nesting and long chains of rates', async () => {
  const nested = pkg(`${AMOUNT}<yield>${'<c:ceil>'.repeat(497)}${read('amount')}${'</c:ceil>'.repeat(497)}</yield>`);
  expect((await explainMain(nested)).stdout).toContain('amount = 1');
  const chain = pkg(`${AMOUNT}${chainOf(3000, read('amount'))}<yield>${read('step2999')}</yield>`);
  const { status, stdout } = await explainMain(chain, {}, '--depth 3001 --json');
  expect([status, stdout.includes('"label":"amount"'), JSON.parse(stdout).premium]).toEqual([0, true, 3001]);
});

test('of a wide class, shows the match that held and joins the rest', async () => {
  const matches = Array.from(
    { length: 500 },
    (_, i) => `<match on="amount"><c:gt>${read(`#${500 - i}`)}</c:gt></match>`,
  );
  const main = pkg(`${AMOUNT}<classify as="listed" any="true" desc="Listed">${matches.join('')}</classify>`);
  const { json } = await explainMain(main, { amount: 100.5 }, 'listed --json');
  expect(json.explanation.children[0].children).toMatchObject([
    { note: 'tested for > 100' },
    { label: '499 other tests' },
  ]);
});

test('a query for the first of many rows names that one, by the line that made it', async () => {
  const query = `<t:query-first-field table="bands" field="factor"><t:where-gte field="top">${read('amount')}</t:where-gte></t:query-first-field>`;
  const { json } = await explainMain(
    {
      'bands.csvm': '# Bands\ntop, factor\n1--5000, 1.50\n',
      'main.xml': pkg(`${AMOUNT}<yield>${query}</yield>`, { imports: ['bands', '/rater/core/vector/table'] }),
    },
    { amount: 7 },
    '--json --depth 1',
  );
  expect(nodesOf(json.explanation).filter(({ kind }) => kind === 'row')).toMatchObject([
    { value: [7, 1.5], note: 'top 1--5000, factor 1.50', file: 'bands.csvm', line: 3 },
  ]);
});

const ALONG = {
  'distance.xlsx': workbook(
    [
      ['Distance factors'],
      ['Zone', 'Miles', 'Factor'],
      ['North', 0, 2],
      ['South', 5, 9],
      ['North', 10, 1],
      ['*', 20, 0.5],
    ]
      .map((cells) => row(...cells))
      .join(''),
  ),
  'main.xml': pkg(
    `${AMOUNT}<t:column-type name="Zone" table="distance" field="zone" /><param name="zone" type="Zone" desc="Zone" />
<yield><t:lookup table="distance" field="factor"><t:key field="zone" name="zone" /><t:key along="miles" name="amount" /></t:lookup></yield>`,
    { imports: ['distance', '/tame/lookup'] },
  ),
};

test('shows the rows of a lookup with their sheet and line, and draws its curve', async () => {
  expect((await explainMain(ALONG, { zone: 'North', amount: 5 })).stdout).toMatchInlineSnapshot(`
    "Premium: 1.50

    premium = 1.5  (t:lookup table="distance" field="factor")  main.xml:3
    │    2 ┤+····
    │      ┤     ······●·
    │      ┤             ········
    │      ┤                     ·+·············
    │  0.5 ┤                                    ·······+
    │       0                                         20  Miles = 5
    ├─ t:key field="zone" name="zone"  :3
    │  └─ zone = 1140347835  “North”  Zone  main.xml:2
    ├─ t:key along="miles" name="amount"  :3
    │  └─ amount = 5  Amount  main.xml:2
    ├─ row 1 of distance  (Zone North, Miles 0, Factor 2)  distance.xlsx:3 (sheet Rates)
    └─ row 3 of distance  (Zone North, Miles 10, Factor 1)  distance.xlsx:5 (sheet Rates)
    "
  `);
});

test('explains a miss', async () => {
  const { status, json } = await explainMain(ALONG, { zone: 'North', amount: 30 }, '--json');
  expect([status, json.error]).toEqual([1, expect.stringContaining('no row for Zone = North, Miles = 30')]);
  const lookup = nodesOf(json.explanation).find(({ warnings }) => warnings);
  expect(lookup.curve).toEqual({
    along: 'Miles',
    points: [
      [0, 2],
      [10, 1],
      [20, 0.5],
    ],
    x: 30,
  });
  expect(lookup.children.at(-1)).toMatchObject({ label: 'no row of distance matches', sheet: 'Rates' });
});

const SAMPLED = CASES.filter(({ spec }, i) => !spec.error && i % 8 === 0).map((each) => [each.name, each]);

test.each(SAMPLED)('gives the expected values of %s', async (_name, { root, entry, spec }) => {
  const { tame } = project({}, {});
  const run = spec.runs.find((each) => !each.mapped && each.expect.vars);
  const named = Object.entries(run?.expect.vars ?? {}).filter(([name]) => !/^(isElig|-)/.test(name));
  for (const [name, value] of named.slice(0, 2)) {
    const stdin = JSON.stringify(run.input ?? {});
    const { json } = await tame(`explain ${entry} - ${name} --json --depth 9`, { stdin, cwd: root });
    expect(json.explanation.value).toEqual(JSON.parse(JSON.stringify(value)));
  }
});
