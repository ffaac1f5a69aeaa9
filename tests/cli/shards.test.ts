import { expect, test } from 'vitest';
import { randomSource } from '../support/programs.ts';
import { bookOf, COMPARED, DIFF, shardsOf } from './compared.ts';
import { project } from './support.ts';

/** Writes the partial result of each shard beside it, and gives their names. */
async function partialsOf({ tame, write }, shards, line) {
  for (const [name, text] of Object.entries(shards)) {
    write(name, text);
    write(`${name}.part`, (await tame(`${line} ${name} --partial`)).stdout);
  }
  return Object.keys(shards).map((name) => `${name}.part`);
}

test.each([1, 2, 3])(
  'merged shards give exactly the report of the whole book, wherever it is cut (seed %i)',
  async (seed) => {
    const { list, int } = randomSource(seed);
    const book = bookOf(300, seed);
    const cuts = [0, ...list(1, 3, () => int(0, 300))].sort((a, b) => a - b);
    const sample = project({ ...COMPARED, 'book.csv': book });
    const line = `${DIFF} --keep id --by roof,built --top 25`;
    const parts = await partialsOf(sample, shardsOf(book, cuts), line);
    for (const format of ['', '--json', '--html']) {
      const { status, stdout } = await sample.tame(`${line} book.csv ${format}`);
      expect(await sample.tame(`diff ${format} --merge ${parts.join(' ')}`)).toMatchObject({ status, stdout });
    }
  },
);

test('merged results merge again, and huge or undefined values survive', async () => {
  const quotes = [
    '{"credit":1e18}\n\n',
    '{"id":"\\u00001n","area":[7],"roof":[2]}\n',
    '{"credit":-1e18}\n{"credit":0.01}',
  ];
  const sample = project({ ...COMPARED, 'book.ndjson': quotes.join('') });
  const shards = Object.fromEntries(quotes.map((text, i) => [`${i}.ndjson`, text]));
  const [a, b, c] = await partialsOf(sample, shards, `${DIFF} --keep id`);
  sample.write('bc.part', (await sample.tame(`diff --partial --merge ${b} ${c}`)).stdout);
  const { json } = await sample.tame(`diff --json --merge ${a} bc.part`);
  expect(json).toEqual((await sample.tame(`${DIFF} --keep id book.ndjson --json`)).json);
  expect(json).toMatchObject({ rated: { old: 41.01 }, movers: [{ line: 3, kept: { id: '\u00001n' } }] });
});

test('refuses results that do not belong together', async () => {
  const sample = project(COMPARED);
  const [a] = await partialsOf(sample, { 'a.csv': 'area\n5\n' }, DIFF);
  const [b] = await partialsOf(sample, { 'b.csv': 'area\n6\n' }, `${DIFF} --top 3`);
  const [c] = await partialsOf(sample, { 'c.csv': 'area\n7\n' }, 'diff suppliers/acme.xml suppliers/acme.xml');
  sample.write('cut.part', sample.read(a).slice(0, -20));
  sample.write('edited.part', sample.read(a).replace('"quotes":1', '"quotes":2'));
  for (const [other, message] of [
    [a, 'the same shard'],
    [b, 'another --top'],
    [c, 'other raters'],
    ['cut.part', 'not a whole result'],
    ['edited.part', 'damaged'],
  ]) {
    const stderr = expect.stringMatching(`^error: ${other}: .*${message}`);
    expect(await sample.tame(`diff --merge ${a} ${other}`)).toMatchObject({ status: 1, stdout: '', stderr });
  }
});
