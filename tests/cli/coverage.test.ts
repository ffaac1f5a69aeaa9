import { expect, test } from 'vitest';
import { pkg } from '../support/raters.ts';
import { project } from './support.ts';

const SHARED = pkg(
  `<param name="area" type="float" set="vector" default="0" desc="Area" />
<param name="zone" type="integer" set="vector" default="1" desc="Zone" />
<classify as="built" desc="Built"><t:match-gt on="area" value="#0" /></classify>
<classify as="huge" terminate="true" desc="Huge"><t:match-gt on="area" value="#999" /></classify>
<function name="band" desc="Band"><param name="x" type="float" desc="Area" /><c:cases>
  <c:case><c:when name="x"><c:gt><c:value-of name="#100" /></c:gt></c:when><c:value-of name="#2" /></c:case>
  <c:case><c:when name="x" /><c:value-of name="#1" /></c:case>
  <c:otherwise><c:value-of name="#9" /></c:otherwise>
</c:cases></function>
<rate-each class="built" index="k" generates="premEach">
  <c:apply name="band"><c:arg name="x"><c:value-of name="area" index="k" /></c:arg></c:apply>
  <t:query-first-field table="zones" field="factor"><t:where-eq field="zone"><c:value-of name="zone" index="k" /></t:where-eq></t:query-first-field>
</rate-each>
<rate class="huge" yields="premHuge"><c:value-of name="#50" /></rate>
<rate yields="credit"><t:lookup table="sizes" field="credit"><t:key field="size"><c:value-of name="area" index="#0" /></t:key></t:lookup></rate>`,
  { imports: ['/rater/core/vector/table', '/rater/core/vector/cmatch', '/tame/lookup', 'zones', 'sizes'] },
);

const program = (...names) =>
  pkg(`<yield><c:sum>${names.map((name) => `<c:value-of name="${name}" />`).join('')}</c:sum></yield>`, {
    imports: ['shared'],
    attributes: 'program="true"',
  });

const FILES = {
  'shared.xml': SHARED,
  'zones.csvm': 'zone,factor\n1--3,1\n4,2\n5,3\n',
  'sizes.csv': 'size,credit\n0-99,-5\n100+,-7\n',
  'a.xml': program('_premEach', 'premHuge', 'credit'),
  'b.xml': program('_premEach'),
};
// The second building is not built, so its zone and its band are worked out but do not count.
const CASE = '- data: { area: [50, 0], zone: [2, 4] }\n';

const MISSED = `Classes never seen both ways
  shared.xml:5  huge never holds

Rates never above 0
  shared.xml:15  premHuge

Cases never taken
  shared.xml:7  in band
  shared.xml:9  in band

Table rows never used
  sizes.csv:3  100+, -7
  zones.csvm:3  4, 2
  zones.csvm:4  5, 3

Coverage
  1 of 2 classes seen both ways
  3 of 4 rates above 0
  1 of 3 cases taken
  2 of 5 table rows used
`;

test('test and run report alike what no quote exercised', async () => {
  const { tame } = project({ 'test/a/all.yml': CASE }, FILES);
  const tested = await tame('test a.xml --coverage');
  expect([tested.status, tested.stdout]).toEqual([0, expect.stringContaining(`failures)\n\n${MISSED}`)]);
  const stdin = '{"area":[50,0],"zone":[2,4]}';
  const { stdout, stderr } = await tame('run a.xml - --coverage', { stdin });
  expect([stdout, stderr]).toEqual([(await tame('run a.xml -', { stdin })).stdout, expect.stringContaining(MISSED)]);
});

test('a declined quote of a book exercises only the class that declines it', async () => {
  const { stderr } = await project({}, FILES).tame('run a.xml - --coverage', { stdin: '{"area":[5000]}' });
  expect(stderr).toContain('built is never evaluated\n  shared.xml:5  huge never fails\n');
  expect(stderr).toContain('0 of 5 table rows used');
});

test('what programs share is counted once, over all their tests, as JSON and as lcov', async () => {
  const other = '- data: { area: [5000], zone: [5] }\n  allow_failures: true\n';
  const { tame, read } = project({ 'test/a/all.yml': CASE + CASE, 'test/b/all.yml': other }, FILES);
  const { coverage } = (await tame('test --json --lcov out/lcov.info')).json;
  expect(coverage).toMatchObject({
    classes: { total: 2, covered: 2 },
    cases: { total: 3, covered: 2, missed: [{ name: 'band', file: 'shared.xml', line: 9 }] },
    rows: { total: 5, covered: 3 },
  });
  const records = read('out/lcov.info').split('end_of_record\n');
  expect(records.find((record) => record.includes('SF:zones.csvm\n'))).toContain(
    'DA:2,2\nDA:3,0\nDA:4,1\nLF:3\nLH:2\n',
  );
  expect(read('out/lcov.info').match(/(?<=^SF:).*/gm)).toEqual([
    'a.xml',
    'b.xml',
    'shared.xml',
    'sizes.csv',
    'zones.csvm',
  ]);
  const shared = records.find((record) => record.includes('SF:shared.xml\n'));
  expect(shared).toContain('FNDA:3,premEach\nFNDA:0,premHuge\n');
  expect(shared.match(/(?<=BRDA:5,\d+,)\d,\d+/g)).toEqual(['0,1', '1,2']);
});

test('a long stretch of unused rows is one line', async () => {
  const zones = `zone,factor\n${Array.from({ length: 500 }, (_, i) => `${i + 1},1\n`).join('')}`;
  const { stderr } = await project({ 'zones.csvm': zones }, FILES).tame('run b.xml - --coverage', {
    stdin: '{"area":[1]}',
  });
  expect(stderr).toContain('zones.csvm:3-501  499 rows');
});
