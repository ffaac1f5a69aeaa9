import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { compile, formatDiagnostic } from '@tame/compiler';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CASES } from './conformance/cases.ts';
import { randomSource } from './support/programs.ts';
import { errorsOf, loadModule, memoryHost, ROOT } from './support/raters.ts';

const VALID = CASES.filter(({ spec }) => spec.runs);
const ODD_VALUES = [
  '',
  ' ',
  '#',
  '#1',
  '-1',
  '@x@',
  '{@values@}',
  '{',
  '1e999',
  '0/0',
  '__proto__',
  'constructor',
  '_CMATCH_',
  'true',
  'matrix',
  '2',
  'a b',
  '___yield',
];
const ELEMENT = /<[\w:-]+\s[^<>]*\/>|<([\w:-]+)(?:\s[^<>]*)?>(?:(?!<\/?\1[\s>]).)*<\/\1>/gs;

function filesOf(root) {
  const names = readdirSync(root, { recursive: true }).filter((name) => /\.\w+$/.test(name) && name !== 'case.json');
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll(path.sep, '/'), readFileSync(path.join(root, name))]),
  );
}

/** Mostly keeps the XML well-formed, so that the later stages get to see the damage. */
function mutate(text, { pick, int }) {
  const replaceOne = (pattern, replace) => {
    const start = int(0, text.length);
    const all = [...text.matchAll(pattern)].map((match) => ({ index: match.index, text: match[0] }));
    const later = [...text.slice(start).matchAll(pattern)].map((match) => ({
      index: match.index + start,
      text: match[0],
    }));
    const found = [...all, ...later.slice(0, 5)];
    if (found.length === 0) return text;
    const chosen = pick(found);
    return (
      text.slice(0, chosen.index) +
      replace(chosen.text, pick(found).text) +
      text.slice(chosen.index + chosen.text.length)
    );
  };
  const value = /(?<=\s(?!xmlns|version|encoding)[\w-]+=")[^"]*(?=")/g;
  return pick([
    () => replaceOne(value, () => pick(ODD_VALUES)),
    () => replaceOne(value, (_, other) => other),
    () => replaceOne(value, (_, other) => other),
    () => replaceOne(/\s(?!xmlns)[\w-]+="[^"]*"/g, (_, other) => pick(['', other])),
    () => replaceOne(ELEMENT, () => ''),
    () => replaceOne(ELEMENT, (own, other) => pick([other, own + other])),
    () => replaceOne(ELEMENT, (own, other) => `<inline-template>${pick([own, other])}</inline-template>`),
    () => replaceOne(/[^\n]/g, () => pick(['', '<', '&', '"', ';', ',', '\n', '\0', '-', '$', '9'])),
  ])();
}

test('a damaged project gives a rater that loads and runs, or a located error', async () => {
  const outcomes = { raters: 0, refusals: 0 };
  const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
    const random = randomSource(seed);
    const { root, spec } = random.pick(VALID);
    const files = filesOf(root);
    for (let n = random.int(1, 2); n > 0; n--) {
      const name = random.pick(Object.keys(files));
      files[name] = Buffer.from(mutate(files[name].toString('latin1'), random), 'latin1');
    }

    const result = await compile(spec.entry ?? 'src/main.xml', { root: ROOT, host: memoryHost(files), compat: true });
    for (const diagnostic of result.diagnostics) {
      expect(diagnostic.labels[0]).toMatchObject({
        file: expect.any(String),
        line: expect.any(Number),
        column: expect.any(Number),
      });
      expect(formatDiagnostic(diagnostic)).toContain('-->');
    }
    expect(errorsOf(result).length > 0).toBe(result.code === undefined);
    outcomes[result.code ? 'raters' : 'refusals']++;
    if (!result.code) return;

    expect([result.xmle, result.dts, result.map.mappings]).toEqual([
      expect.any(String),
      expect.any(String),
      expect.any(String),
    ]);
    const { rater, quote } = await loadModule(result.code);
    try {
      expect(typeof (spec.runs[0].mapped ? quote : rater)(spec.runs[0].input, false).premium).toBe('number');
    } catch (error) {
      if (error.code !== 'no-row' && !/recurses too deeply/.test(error.message)) throw error;
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) });
  expect(Math.min(outcomes.raters, outcomes.refusals)).toBeGreaterThan(50);
}, 0);
