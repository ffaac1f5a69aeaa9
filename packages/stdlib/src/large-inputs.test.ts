import { expect, test } from 'vitest';
import { loadRater, pkg } from '../../../tests/support/raters.ts';

/** Far more than the call stack would allow a function that recursed for each element. */
const SIZE = 200_000;

const LIST = Array.from({ length: SIZE }, (_, i) => i + 1);
const INPUT = { list: LIST, ones: LIST.map(() => 1), pair: [1, 1], rows: LIST.map((n) => [1, n]) };

const PARAMS = `
  <param name="list" type="float" set="vector" desc="Counting from one" />
  <param name="ones" type="float" set="vector" desc="Ones" />
  <param name="pair" type="float" set="vector" desc="Two ones" />
  <param name="rows" type="float" set="matrix" desc="A one and a count" />`;

const PACKAGES = ['arithmetic', 'count', 'length', 'list', 'minmax', 'table'].map(
  (name) => `/rater/core/vector/${name}`,
);

async function resultOf(calculation: string) {
  const { default: rater } = await loadRater(
    pkg(`${PARAMS}<rate yields="result">${calculation}</rate>`, { imports: PACKAGES }),
  );
  return rater(INPUT).vars.result;
}

const RANGE = `matrix="rows" col="#0" val="#1" start="#0" end="#${SIZE - 1}" op="CMP_OP_EQ"`;

test.each([
  ['_vproduct', 'vector_a="list" vector_b="ones"', SIZE],
  ['_mproduct', 'matrix_a="rows" matrix_b="rows"', SIZE],
  ['_vfilter_mask', 'vector="list" mask="ones"', SIZE],
  ['vfilter_lookup', 'vector_pred="ones" vector_src="list" value="#1"', SIZE],
  ['vmerge', 'vector="list" onto="ones"', 2 * SIZE],
  ['mcol', 'matrix="rows" col="#1"', SIZE],
  ['mfilter', 'matrix="rows" col="#0" vals="pair" op="CMP_OP_EQ"', 2 * SIZE],
  ['mrange', RANGE, SIZE],
  ['mrange_accum', `${RANGE} accum="list"`, 2 * SIZE],
  ['_mextract_rows', `matrix="rows" indexes="list" length="#${SIZE}"`, SIZE],
  ['_first_nonempty', `list="list" length="#${SIZE}"`, 0],
])('%s gives a list of the right length', async (name, attributes, length) => {
  expect(await resultOf(`<c:length-of><c:apply name="${name}" ${attributes} /></c:length-of>`)).toBe(length);
});

test.each([
  ['_minreduce', 'vector="list"', 1],
  ['maxreduce', 'maxreduce_set="list"', SIZE],
  ['_maxreduce', `_maxreduce_set="list" _maxreduce_i="#${SIZE - 2}"`, SIZE - 1],
  ['first_index', `vector="list" value="#${SIZE}"`, SIZE - 1],
  ['hasany', 'any_set="ones"', 1],
  ['foremost', `matrix="rows" col="#0" i="#${SIZE - 1}"`, 0],
  ['bisect', `matrix="rows" col="#0" val="#1" start="#0" end="#${SIZE - 1}"`, 0],
])('%s gives the right number', async (name, attributes, value) => {
  expect(await resultOf(`<c:apply name="${name}" ${attributes} />`)).toBe(value);
});

test('a query selects every row', async () => {
  const query = '<t:query-row matrix="rows"><t:where-eq id="0"><c:value-of name="#1" /></t:where-eq></t:query-row>';
  expect(await resultOf(`<c:length-of>${query}</c:length-of>`)).toBe(SIZE);
});
