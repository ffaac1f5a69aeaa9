import { allTerms, emitModule, viewOfProgram } from '@tame/compiler';
import { expect, test } from 'vitest';
import { CASES } from '../../../../../tests/conformance/cases.ts';
import { buildPageData } from '../../model/build.ts';
import { linked, programOf } from '../../testing/programs.ts';
import { SHOP } from '../../testing/shop.ts';
import { OUTSIDE, Trace } from './trace.ts';

function load(program) {
  const { code } = emitModule(program, { format: 'cjs', debug: true });
  const rates = buildPageData(viewOfProgram(program)).definitions.filter(({ kind, body }) => kind === 'rate' && body);
  return { rates, rater: new Function('module', 'console', `${code};return rater`)({}, { log() {} }) };
}

const shop = load(await programOf(SHOP));

/** The values of the first term that `isWanted`, index by index. */
function traced(name, input, isWanted) {
  const { body } = shop.rates.find((rate) => rate.name === name);
  const trace = new Trace(body, shop.rater(input).debug);
  const term = allTerms(body).find(isWanted);
  return Array.from({ length: trace.width }, (_, index) => trace.valuesAt(term, index));
}

test('a case has values only at the indexes where it was chosen', () => {
  const input = { area: [10, 20, 30], roof: [1, 2, 1] };
  expect(traced('premBuildings', input, ({ label }) => label === 'Fire load')).toEqual([[], [1.5], []]);
  expect(traced('premBuildings', input, ({ label }) => label === 'No load')).toEqual([[1], [], [1]]);
});

test('the values of an inner loop go to the index of the outer one', () => {
  const input = { area: [1, 1, 1], losses: [[2, 4], [], [6]] };
  expect(traced('premLosses', input, ({ kind }) => kind === 'call')).toEqual([[1, 2], [], [3]]);
});

test('a rate that does not apply has no values', () => {
  expect(traced('premBuildings', { area: [0] }, () => true)).toEqual([]);
});

const CALCULATING = CASES.filter(({ name, spec }) => /^(calc|classify|tables|vector)\//.test(name) && !spec.error);

test('in the conformance cases, every recorded value is placed once', async () => {
  for (const { name, root, entry, spec } of CALCULATING) {
    const { rates, rater } = load(await linked(entry, { root }));
    const { debug } = rater(spec.runs[0]?.input, false);
    for (const { body } of rates) {
      const trace = new Trace(body, debug);
      const indexes = [OUTSIDE, ...Array(trace.width).keys()];
      const placed = {};
      for (const term of allTerms(body).filter(({ key }) => key)) {
        placed[term.key] = [...(placed[term.key] ?? []), ...indexes.flatMap((index) => trace.valuesAt(term, index))];
      }
      expect(Object.values(placed), name).toEqual(Object.keys(placed).map((key) => debug[key] ?? []));
    }
  }
});
