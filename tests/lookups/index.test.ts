// The index and the analysis, held to a plain reading of the rules.
import { emitModule, Project } from '@tame/compiler';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadModule, memoryHost, pkg, ROOT } from '../support/raters.ts';

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 120) };
const NAMES = ['a', 'b', 'c', 'd'];
const DEFAULT = -99;

/** Cells as their text, and what they match. */
const end = fc.integer({ min: -3, max: 6 });
const pointAt = (n) => ({ text: `${n}`, fits: (x) => x === n });
const point = end.map(pointAt);
const band = fc.tuple(end, fc.nat(4), fc.constantFrom('-', ' to ', '–')).map(([low, width, dash]) => ({
  text: `${low}${dash}${low + width}`,
  fits: (x) => x >= low && x <= low + width,
}));
const openBand = end.chain((n) =>
  fc.constantFrom(
    { text: `${n}+`, fits: (x) => x >= n },
    { text: `over ${n}`, fits: (x) => x > n },
    { text: `<=${n}`, fits: (x) => x <= n },
    { text: `under ${n}`, fits: (x) => x < n },
  ),
);
const list = fc.array(fc.oneof(point, band), { minLength: 2, maxLength: 3 }).map((items) => ({
  text: items.map(({ text }) => text).join('; '),
  fits: (x) => items.some(({ fits }) => fits(x)),
}));
const wildcard = fc.constant({ text: '*', fits: () => true });
const pair = fc.tuple(fc.option(end), fc.option(fc.nat(4))).map(([low, width]) => {
  const high = width === null ? null : (low ?? 0) + width;
  return { text: `${low ?? ''},${high ?? ''}`, fits: (x) => x >= (low ?? x) && x <= (high ?? x) };
});
const bound = end.map((n) => ({ text: `${n}`, value: n }));

const FORMS = {
  plain: [point, (name) => `field="${name}"`],
  whole: [fc.nat(6).map(pointAt), (name) => `field="${name}"`],
  field: [fc.oneof(point, band, openBand, list, wildcard), (name) => `field="${name}"`],
  pair: [pair, (name) => `from="${name}" to="${name} high"`],
  from: [bound, (name) => `from="${name}"`],
  to: [bound, (name) => `to="${name}"`],
  along: [bound, (name) => `along="${name}"`],
  held: [bound, (name) => `along="${name}" beyond="hold"`],
};

function tables(forms, mostKeys, mostRows) {
  return fc
    .array(fc.constantFrom(...forms), { minLength: 1, maxLength: mostKeys })
    .filter((keys) => keys.filter((form) => form === 'along' || form === 'held').length < 2)
    .chain((keys) => {
      const row = fc.record({ cells: fc.tuple(...keys.map((form) => FORMS[form][0])), rate: fc.nat(40) });
      return fc.record({
        keys: fc.constant(keys),
        rows: fc.array(row, { minLength: 1, maxLength: mostRows, size: 'max' }),
      });
    });
}

/** A rate of 0 stands for a cell without a value. */
async function build({ keys, rows }, type, attributes) {
  const header = keys.map((form, i) => (form === 'pair' ? `${NAMES[i]},${NAMES[i]} high` : NAMES[i]));
  const lines = rows.map(({ cells, rate }) => [...cells.map(({ text }) => text), rate || 'N/A', 'note']);
  const params = keys.map((_, i) => `<param name="${NAMES[i]}_value" type="${type}" desc="Key" />`);
  const conditions = keys.map((form, i) => `<t:key ${FORMS[form][1](NAMES[i])} name="${NAMES[i]}_value" />`);
  const lookup = `<t:lookup table="rates" field="rate" ${attributes}>${conditions.join('')}</t:lookup>`;
  const files = {
    'rates.csv': [[...header, 'rate', 'notes'], ...lines].join('\n'),
    'main.xml': pkg(`${params.join('')}<rate yields="found">${lookup}</rate>`, { imports: ['/tame/lookup', 'rates'] }),
  };
  return new Project({ root: ROOT, host: memoryHost(files) }).build('main.xml');
}

function scan(keys, rows, values, from = 0) {
  let left = rows.filter(({ cells }) => cells.every(({ fits }, i) => fits?.(values[i]) ?? true));
  for (let i = from; i < keys.length; i++) {
    const x = values[i];
    const cells = left.map((row) => row.cells[i].value);
    const [x0, x1] = [Math.max(...cells.filter((cell) => cell <= x)), Math.min(...cells.filter((cell) => cell >= x))];
    const at = (cell) => left.filter((row) => row.cells[i].value === cell);
    if (keys[i] === 'from') left = at(x0);
    else if (keys[i] === 'to') left = at(x1);
    else if (keys[i] === 'held' && !Number.isFinite(x1 - x0)) left = [...at(x0), ...at(x1)];
    else if ((keys[i] === 'along' || keys[i] === 'held') && x0 === x1) left = at(x0);
    else if (keys[i] === 'along' || keys[i] === 'held') {
      const [y0, y1] = [x0, x1].map((cell) => scan(keys, at(cell), values, i + 1));
      return y0 + ((x - x0) * (y1 - y0)) / (x1 - x0);
    }
  }
  return left[0]?.rate || Number.NaN;
}

test.each([
  ['keys of any form', tables(Object.keys(FORMS), 4, 70)],
  ['small whole keys', tables(['whole'], 2, 70)],
])('a lookup with %s gives what a scan of its rows does', async (_, anyTable) => {
  const value = fc.oneof(
    { arbitrary: end, weight: 4 },
    fc.integer({ min: -20, max: 50 }).map((n) => n / 4),
  );
  const quotes = fc.array(fc.array(value, { minLength: 4, maxLength: 4 }), { minLength: 60, maxLength: 60 });
  let hits = 0;
  const property = fc.asyncProperty(anyTable, quotes, async (table, all) => {
    const { program } = await build(table, 'float', `default="#${DEFAULT}"`);
    const { rater } = await loadModule(emitModule(program, { debug: table.rows.length % 5 === 0 }).code);
    for (const values of all) {
      const found = scan(table.keys, table.rows, values);
      hits += Number(!Number.isNaN(found));
      const input = Object.fromEntries(values.map((each, i) => [`${NAMES[i]}_value`, each]));
      expect(rater(input).vars.found, `${values}`).toBeCloseTo(Number.isNaN(found) ? DEFAULT : found, 7);
    }
  });
  await fc.assert(property, SETTINGS);
  expect(hits).toBeGreaterThan(SETTINGS.numRuns * 20);
});

test('the rows that are called unreachable are those that no quote reaches', async () => {
  // NaN stands for what only a wildcard takes.
  const values = [Number.NaN, ...Array.from({ length: 17 }, (_, i) => i - 5)];
  let found = 0;
  const property = fc.asyncProperty(tables(['plain', 'field'], 3, 14), async (table) => {
    const { keys, rows } = table;
    const quotes = keys.reduce((some) => some.flatMap((quote) => values.map((x) => [...quote, x])), [[]]);
    const reached = new Set(
      quotes.map((quote) => rows.find(({ cells }) => cells.every(({ fits }, i) => fits(quote[i])))),
    );
    const { diagnostics } = await build(table, 'integer', '');
    const lines = diagnostics.filter(({ code }) => code === 'unreachable-row').map(({ labels }) => labels[0].line);
    expect(lines).toEqual(rows.flatMap((row, i) => (reached.has(row) ? [] : i + 2)));
    found += lines.length;
  });
  await fc.assert(property, SETTINGS);
  expect(found).toBeGreaterThan(SETTINGS.numRuns);
});
